using System.Numerics;
using static ModFairCE.Certificates.Checking.RejectionException;

namespace ModFairCE.Certificates.Checking;

/// <summary>Reads what a certificate is about, and holds it to the graph in hand. Vertices are matched by id.</summary>
internal static class StatementReader
{
    public static (Problem Problem, Statement Statement) Read(Document document, Graph graph)
    {
        var places = Places(document.Vertices, graph);
        var (weights, unit) = WeightsReader.Read(document, graph, places);
        var problem = ProblemReader.Read(document.Problem, graph, places);
        var (names, colour) = UsesGroups(problem) ? Groups(document, graph, places) : ([], new int[places.Length]);
        var statement = new Statement(weights, colour, names.Length)
        {
            Version = document.FormatVersion,
            Unit = unit,
            Variant = problem.Variant,
            MonoOnly = problem.MonoOnly,
            Delta = InUnits(problem.Tolerance?.Value),
            MaxEdits = problem.MaxEdits,
            MaxMonoEdits = problem.MaxMonoEdits,
            MaxCost = Statement.Least(InUnits(problem.MaxCost)?.Floor, document.Weights is null ? problem.MaxEdits : null),
            MaxVertexCost = (BigInteger?)problem.MaxVertexEdits ?? InUnits(problem.MaxVertexCost)?.Floor,
            Near = document.Problem.Near,
            MaxDistance = problem.MaxDistance,
            Shares = [.. problem.Shares.SelectMany(share => ShareLimit.Of(Number(share.Group), share, places.Length))],
        };
        if (InUnits(problem.MaxAverage) is { } average)
        {
            statement = statement.WithAverages(size => (average * size).Floor);
        }

        foreach (var limit in problem.GroupLimits)
        {
            var (g, min, max) = (Number(limit.Group), Fraction.Of(limit.Min) / unit, Fraction.Of(limit.Max) / unit);
            statement = statement.With(new EndLimit(g, (min * statement.Sizes[g]).Ceiling, (max * statement.Sizes[g]).Floor));
        }

        return (problem, statement);

        Fraction? InUnits(Rational? cost) => cost is { } value ? Fraction.Of(value) / unit : null;

        int Number(string group) => Array.IndexOf(names, group) is >= 0 and var g
            ? g
            : throw new RejectionException("The problem names a group that the graph does not have.");
    }

    /// <summary>The certificate's number for each vertex of the graph.</summary>
    private static int[] Places(string[] ids, Graph graph)
    {
        var placeOf = ids.Index().DistinctBy(id => id.Item).ToDictionary(id => id.Item, id => id.Index);
        var places = graph.Ids.Select(id => placeOf.GetValueOrDefault(id, -1)).ToArray();
        Require(
            places.Order().SequenceEqual(Enumerable.Range(0, ids.Length)), "The certificate is for a graph with other vertices.");
        return places;
    }

    private static bool UsesGroups(Problem problem) => problem is not
    {
        Objective: Objective.FewestEdits or Objective.WorstVertex or Objective.Nearest,
        Tolerance: null, MaxAverage: null, MaxMonoEdits: null, MonoOnly: false, Shares.Count: 0, GroupLimits.Count: 0,
    };

    private static (string[] Names, int[] Colour) Groups(Document document, Graph graph, int[] places)
    {
        var (names, groupOf) = (document.Groups ?? [], document.GroupOf ?? []);
        Require(graph.Groups.Count > 0, "The certificate is about groups, but the graph has none.");
        Require(
            names.SequenceEqual(graph.Groups.Select(group => group.Name)) && groupOf.Length == places.Length
                && places.Index().All(vertex => groupOf[vertex.Item] == graph.GroupOf(vertex.Index)),
            "The certificate is for other groups.");
        return (names, Array.ConvertAll(groupOf, g => g < 0 ? names.Length : g));
    }
}
