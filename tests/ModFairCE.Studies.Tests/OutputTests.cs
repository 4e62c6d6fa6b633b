using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CsvHelper;

namespace ModFairCE.Studies.Tests;

public sealed class OutputTests
{
    private const string Hostile = "=1+1,\"</script><img src=x>\n\\input{x}$&%#_^~[*";

    [Fact]
    public void Results_have_a_row_for_each_finished_solve()
    {
        var rows = ReadCsv(SweepOutputs.Write(WorkedSweep.Results())["results.csv"]);
        string[] columns =
            ["instance", "vertices", "edges", "deltaNorm", "status", "edits", "lowerBound", "gap", "price", "seconds"];

        Assert.Equal(15, rows.Count);
        Assert.Equal("g-a 10 30 1 optimal 10 10 0 0 1", string.Join(' ', columns.Select(column => rows[0][column])));
        Assert.Equal("g-c 20 60 0.01 feasible 50 44 0.12 0.25 60", string.Join(' ', columns.Select(column => rows[10][column])));
        Assert.Equal(("failed", "", "false"), (rows[^1]["status"], rows[^1]["edits"], rows[^1]["colourBlindProven"]));
    }

    [Fact]
    public void A_hostile_name_stays_text_in_the_results()
    {
        var row = ReadCsv(SweepOutputs.Write(WorkedSweep.Results(Hostile))["results.csv"])[^1];

        Assert.Equal([$"'{Hostile}-d", $"'{Hostile}", $"'{Hostile}"], [row["instance"], row["redGroup"], row["error"]]);
    }

    [Fact]
    public void A_formula_after_a_semicolon_is_quoted() =>
        Assert.Contains(
            ",\"x;=1+1\",", Encoding.UTF8.GetString(SweepOutputs.Write(WorkedSweep.Results("x;=1+1"))["results.csv"]));

    [Fact]
    public void A_hostile_name_stays_text_in_the_report_and_in_what_it_exports()
    {
        var report = Encoding.UTF8.GetString(SweepOutputs.Write(WorkedSweep.Results(Hostile))["report.html"]);

        Assert.DoesNotContain("<img", report);
        Assert.Equal(2, Regex.Count(report, "</script>"));
        Assert.Contains("&lt;/script&gt;&lt;img src=x&gt;", report);
        Assert.Equal($"{Hostile}-a", (string?)Data(report)["colourBlind"]![0]!["instance"]);
        Assert.Equal($"'{Hostile}", ReadCsv(Export(report, "skipped.csv"))[0]["graph"]);
        Assert.Contains(
            """=1+1,"\textless{}/script\textgreater{}\textless{}img src=x\textgreater{} \textbackslash{}input\{x\}"""
            + @"\$\&\%\#\_\textasciicircum{}\textasciitilde{}{[}{*} & 20 & 0.5",
            Encoding.UTF8.GetString(Export(report, "skipped.tex")));
    }

    [Fact]
    public void An_exported_table_keeps_its_marks()
    {
        var report = Encoding.UTF8.GetString(SweepOutputs.Write(WorkedSweep.Results())["report.html"]);
        var latex = Encoding.UTF8.GetString(Export(report, "price.tex"));

        Assert.Contains(@"$\delta_{\mathrm{norm}}$ & n = 10 & n = 20 & all \\", latex);
        Assert.Contains(@"0.01 & 10.0\% & 25.0\%\textsuperscript{\dag{}1 \S{}1} &", latex);
        Assert.Contains(@"\dag{}n: includes n solves without proof", latex);
        Assert.Contains("n = 20,0.01,0.25,0,1,0,0,1,0", Encoding.UTF8.GetString(Export(report, "price.csv")));
    }

    [Fact]
    public void A_sweep_that_was_cancelled_before_any_result_still_has_its_outputs()
    {
        var worked = WorkedSweep.Results();

        Assert.All([worked.Graphs, []], graphs =>
        {
            var outputs = SweepOutputs.Write(new SweepResults(worked.Spec, graphs, new Dictionary<string, SolveRecord>()));
            Assert.Empty(ReadCsv(outputs["results.csv"]));
            Assert.Equal(graphs.Count == 0 ? 0 : 16, StoredJson.Read<SweepSummary>(outputs["summary.json"]).Solves.NotRun);
            Assert.DoesNotContain("id=\"heat-map\"", Encoding.UTF8.GetString(outputs["report.html"]));
        });
    }

    [Fact]
    public void The_report_of_a_huge_sweep_stays_small_and_says_what_it_left_out()
    {
        var worked = WorkedSweep.Results();
        var instances = Enumerable.Range(0, 10_000).Select(number => WorkedSweep.Entry("g", $"{number}", 20)).ToList();
        var records = instances.SelectMany(
            instance => worked.Rows.Skip(8).Take(4).Select(row => (row.Solve.Key(instance.Hash), row.Record)));

        var results = new SweepResults(worked.Spec, [new() { Name = "g", Instances = instances }], records.ToDictionary());
        var report = Encoding.UTF8.GetString(SweepOutputs.Write(results)["report.html"]);

        Assert.InRange(report.Length, 0, 2_500_000);
        Assert.Contains("About 10,000 of the 20,000 are drawn.", report);
        Assert.Contains("The first 200 of 20,000. results.csv has them all.", report);
        Assert.All(
            Data(report)["fair"]!.AsArray().CountBy(dot => $"{dot!["tolerance"]}"),
            dots => Assert.InRange(dots.Value, 4900, 5100));
    }

    [Fact]
    public void The_clusters_have_a_row_a_vertex_and_a_column_a_solve()
    {
        var graph =
            TestGraphs.Figure1.WithGroups([.. Enumerable.Range(0, 9).Select(v => "=" + TestGraphs.Figure1.GroupNameOf(v))]);
        var sweep = new SolvedSweep(graph, "{ 'variant': 'deletion', 'deltaNorms': [0], 'deltas': [0.1] }");
        var csv = new ClustersCsv(sweep.Spec);

        var rows = ReadCsv([.. csv.Header(), .. csv.Rows(sweep.Samples[0].Entry, graph, sweep.Records)]);

        Assert.Equal(["instance", "vertex", "group", "colour-blind", "deltaNorm 0", "delta 0.1"], rows[0].Keys);
        Assert.Equal(graph.Ids, rows.Select(row => row["vertex"]));
        Assert.Equal(5, rows.Count(row => row["group"] == "'=red"));
        Assert.All(rows, row => Assert.Equal("", row["deltaNorm 0"]));
        Assert.Equal(sweep.Results.Rows.Select(row => row.Record.Edits), [Edits("colour-blind"), null, Edits("delta 0.1")]);

        long? Edits(string column) =>
            Enumeration.Judge(graph, Problem.ColourBlind, [.. rows.Select(row => int.Parse(row[column], null))])?.Edits;
    }

    internal static JsonNode Data(string page) =>
        JsonNode.Parse(Regex.Match(page, "id=\"data\">(.*?)</script>").Groups[1].Value)!;

    private static byte[] Export(string report, string name) =>
        Convert.FromBase64String(Regex.Match(report, $"download=\"{name}\"[^>]*base64,([^\"]*)").Groups[1].Value);

    internal static List<Dictionary<string, string>> ReadCsv(byte[] bytes)
    {
        using var csv = new CsvReader(new StreamReader(new MemoryStream(bytes)), CultureInfo.InvariantCulture);
        var rows = csv.GetRecords<dynamic>().Cast<IDictionary<string, object>>();
        return [.. rows.Select(row => row.ToDictionary(x => x.Key, x => $"{x.Value}"))];
    }
}
