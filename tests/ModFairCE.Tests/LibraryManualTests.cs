using System.Text.RegularExpressions;
using ModFairCE.Analysis;
using ModFairCE.Formats;

namespace ModFairCE.Tests;

/// <summary>The snippets of docs/library.md, word for word.</summary>
public sealed partial class LibraryManualTests
{
    [Fact]
    public void Every_snippet_of_the_manual_is_in_this_file()
    {
        var manual = File.ReadAllText(Path.Combine(Repository.Root, "docs", "library.md"));
        var code = File.ReadAllText(Path.Combine(Repository.Root, "tests", "ModFairCE.Tests", "LibraryManualTests.cs"));

        var snippets = Snippet().Matches(manual).Select(match => Spaces().Replace(match.Groups[1].Value, " ")).ToList();

        Assert.Equal(5, snippets.Count);
        Assert.All(snippets, snippet => Assert.Contains(snippet, Spaces().Replace(code, " ")));
    }

    [Fact]
    public void Solve()
    {
        using var output = new StringWriter();

        var graph = Graph.Create(["ann", "bo", "cy", "di"], [new(0, 1), new(1, 2), new(0, 2), new(2, 3)])
            .WithGroups(["red", "red", "blue", "blue"]);
        var problem = new Problem { Tolerance = Tolerance.Absolute(Rational.Parse("0.5")) };

        var result = Solver.Solve(graph, problem, new SolveOptions { TimeLimit = TimeSpan.FromSeconds(10) });

        output.WriteLine(result); // Optimal: 2 edits, lower bound 2
        foreach (var cluster in result.Clustering!.Clusters)
        {
            output.WriteLine(string.Join(", ", cluster.Select(vertex => graph.Ids[vertex])));
        }

        Assert.StartsWith($"Optimal: 2 edits, lower bound 2{Environment.NewLine}ann, bo", output.ToString());
    }

    [Fact]
    public void Weights()
    {
        var graph = TestGraphs.Parse("b1 b2 r1 r2", "b1-b2 r1-r2");
        using var output = new StringWriter { NewLine = "\n" };

        var signed = Graph.CreateWeighted(["ann", "bo", "cy"], [new(0, 1, 3), new(1, 2, Rational.Parse("1.5")), new(0, 2, -2)]);
        output.WriteLine(Solver.Solve(signed)); // Optimal: cost 3/2 in 1 edit, lower bound 3/2

        var communities = Solver.Solve(graph.WithWeighting(new Weighting { Modularity = true }));
        output.WriteLine(communities.Clustering!.Modularity);

        Assert.Equal("Optimal: cost 3/2 in 1 edit, lower bound 3/2\n1/2\n", output.ToString());
    }

    [Fact]
    public void Read_and_write_files()
    {
        var (edgesPath, groupsPath) = (Repository.Example("figure1.edges"), Repository.Example("figure1.groups"));
        using var output = new StringWriter();
        using var stream = new MemoryStream();

        var network = GraphReader.Read(edgesPath, new ReadOptions { Groups = InputFile.FromPath(groupsPath) });
        output.WriteLine(string.Join('\n', network.Notes)); // what was merged, dropped or assumed

        var blind = Solver.Solve(network.Graph);
        ClusteringWriter.WriteGraphMl(blind.Clustering!, stream);

        Assert.Equal(5, blind.Edits);
        Assert.Equal(9, GraphReader.Read(InputFile.FromBytes("out.graphml", stream.ToArray())).Graph.VertexCount);
    }

    [Fact]
    public void Several_tolerances()
    {
        var graph = TestGraphs.Figure1;

        List<SolveResult> results = [];
        foreach (var deltaNorm in new[] { "0.2", "0.05", "0" })
        {
            var problem = new Problem { Tolerance = Tolerance.Normalised(Rational.Parse(deltaNorm)) };
            results.Add(Solver.Solve(graph, problem, new SolveOptions { Earlier = results }));
        }

        var frontier = Frontier.Trace(graph); // or every best trade of edits against imbalance

        Assert.Equal([6, 7, 9], results.Select(result => result.Edits));
        Assert.Equal([5, 6, 7, 8, 9], frontier.Points.Select(point => point.Edits));
    }

    [Fact]
    public void Prove_it()
    {
        var (graph, problem) = (TestGraphs.Figure1, new Problem { Tolerance = Tolerance.Absolute(0) });

        var result = Solver.Solve(graph, problem, new SolveOptions { Certify = true });
        using var proof = new MemoryStream();
        result.Certificate!.WriteTo(proof);

        var verdict = CertificateChecker.Verify(graph, proof.ToArray());

        Assert.Equal((true, SolveStatus.Optimal, 9), (verdict.Holds, verdict.Status, verdict.Edits));
    }

    [GeneratedRegex("```csharp(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Snippet();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
