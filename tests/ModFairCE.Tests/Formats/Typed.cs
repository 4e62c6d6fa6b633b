using System.IO.Compression;
using System.Text;
using ModFairCE.Formats;

namespace ModFairCE.Tests.Formats;

/// <summary>Reads files that a test types in, and spells out what was read.</summary>
internal static class Typed
{
    public static InputFile File(string text, string name = "graph") => InputFile.FromBytes(name, Encoding.UTF8.GetBytes(text));

    public static Network Read(string graph, string? groups = null, ReadOptions? options = null, string name = "graph") =>
        GraphReader.Read(
            File(graph, name), (options ?? new ReadOptions()) with { Groups = groups is null ? null : File(groups, "groups") });

    /// <summary>The message with which the files are refused.</summary>
    public static string Refusal(string graph, string? groups = null, ReadOptions? options = null, string name = "graph") =>
        Assert.Throws<BadInputException>(() => Read(graph, groups, options, name)).Message;

    /// <summary>The edges and the isolated vertices in a fixed order, such as <c>a-b, b-c, d</c>.</summary>
    public static string Shape(this Graph graph) => string.Join(", ", graph.Edges
        .Select(edge => string.Join('-', new[] { graph.Ids[edge.U], graph.Ids[edge.V] }.Order(StringComparer.Ordinal)))
        .Concat(graph.Ids.Where((_, v) => graph.Neighbours(v).IsEmpty))
        .Order(StringComparer.Ordinal));

    /// <summary>The listed pairs with their values, such as <c>a-b 1/2, b-c -1</c>.</summary>
    public static string Values(this Graph graph) => string.Join(", ", graph.ListedPairs
        .Select(pair =>
            $"{string.Join('-', new[] { graph.Ids[pair.U], graph.Ids[pair.V] }.Order(StringComparer.Ordinal))} {pair.Weight}")
        .Order(StringComparer.Ordinal));

    /// <summary>Each vertex with its group, such as <c>a=red, b=blue, c=</c>.</summary>
    public static string Labels(this Graph graph) =>
        string.Join(", ", graph.Ids.Select((id, v) => $"{id}={graph.GroupNameOf(v)}").Order(StringComparer.Ordinal));

    public static void AssertNote(this Network network, string part) =>
        Assert.Contains(network.Notes, note => note.Contains(part, StringComparison.Ordinal));

    public static byte[] Bytes(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return stream.ToArray();
    }

    public static byte[] Gzip(byte[] bytes) => Bytes(stream =>
    {
        using var gzip = new GZipStream(stream, CompressionLevel.Optimal);
        gzip.Write(bytes);
    });
}
