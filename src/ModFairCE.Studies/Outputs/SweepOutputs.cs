using System.Text;
using System.Text.Json;

namespace ModFairCE.Studies;

/// <summary>The files that a sweep leaves.</summary>
public sealed class SweepOutputs(SweepResults results)
{
    public SweepSummary Summary { get; } = Aggregator.Summarise(results);

    /// <summary>What writes each file, by its name. It only writes forward, and leaves the stream open.</summary>
    public IReadOnlyDictionary<string, Action<Stream>> Files => new Dictionary<string, Action<Stream>>
    {
        ["results.csv"] = stream => ResultsCsv.Write(results, stream),
        ["summary.json"] = stream => JsonSerializer.Serialize(stream, Summary, StoredJson.Indented),
        ["report.html"] = stream => stream.Write(Encoding.UTF8.GetBytes(new ReportPage(results, Summary).Render())),
    };

    /// <summary>The content of each file, by its name, for a sweep whose files fit in memory.</summary>
    public static IReadOnlyDictionary<string, byte[]> Write(SweepResults results) =>
        new SweepOutputs(results).Files.ToDictionary(file => file.Key, file =>
        {
            using var content = new MemoryStream();
            file.Value(content);
            return content.ToArray();
        });
}
