namespace ModFairCE.Tests;

/// <summary>Small random instances with any mix of conditions, a good part of them infeasible.</summary>
internal static class RandomProblems
{
    public static Graph Graph(Random random, int mostVertices = 8)
    {
        var groups = random.Next(3) == 0 ? random.Next(3, 5) : 2;
        return TestGraphs.Random(random, random.Next(groups, mostVertices + 1), groups, ungrouped: random.Next(4) == 0);
    }

    public static Tolerance Tolerance(Random random) =>
        ModFairCE.Tolerance.Absolute(random.Next(3) == 0 ? 0 : new Rational(random.Next(12), random.Next(5, 13)));

    public static Problem Any(Random random, Graph graph) => new()
    {
        Variant = random.Next(3) == 0 ? (Variant)random.Next(3) : Variant.Editing,
        Tolerance = random.Next(3) > 0 ? Tolerance(random) : null,
        MaxEdits = random.Next(6) == 0 ? random.Next(12) : null,
        MaxMonoEdits = random.Next(6) == 0 ? random.Next(4) : null,
        MonoOnly = random.Next(10) == 0,
        MaxVertexEdits = random.Next(5) == 0 ? random.Next(1, 5) : null,
        Shares = random.Next(5) == 0 ? [Share(random, graph)] : [],
    };

    /// <summary>A graph under any weighting, with zeros, fractions and, unless it is to be mild, very uneven sizes.</summary>
    public static Graph Weighted(Random random, int mostVertices = 7, bool isMild = false)
    {
        var plain = Graph(random, mostVertices);
        var kind = random.Next(6);
        var (least, scale) = (kind < 3 ? -4 : 0, isMild || kind == 5 ? 0 : random.Next(4));
        Rational Value() => scale switch
        {
            0 => random.Next(least, 6),
            1 => new Rational(random.Next(least * 5, 30), random.Next(1, 7)),
            2 => random.Next(least, 6) * (long)Math.Pow(10, random.Next(3) * 5),
            _ => new Rational(random.NextInt64(least * 100_000_000_000, 600_000_000_000), 100_000_000_000),
        };
        WeightedPair[] pairs =
        [
            .. from u in Enumerable.Range(0, plain.VertexCount)
               from v in Enumerable.Range(0, u)
               where plain.HasEdge(u, v) || random.Next(3) == 0
               select new WeightedPair(u, v, Value()),
        ];
        var weighting = kind switch
        {
            1 => new Weighting { UsesValues = true, AbsentWeight = new Rational(-random.Next(5), 2) },
            2 or 4 => new Weighting { UsesValues = kind == 2, Resolution = new Rational(random.Next(7), 5) },
            5 => new Weighting
            {
                UsesValues = random.Next(2) == 0,
                Modularity = true,
                Resolution = new Rational(random.Next(1, 4), 2)
            },
            _ => new Weighting { UsesValues = true },
        };
        return ModFairCE.Graph.CreateWeighted(plain.Ids, pairs, weighting)
            .WithGroups([.. Enumerable.Range(0, plain.VertexCount).Select(plain.GroupNameOf)]);
    }

    /// <summary>Any mix of all conditions and objectives, with limits near what some clustering of the graph has.</summary>
    public static Problem Wide(Random random, Graph graph)
    {
        Clustering Some() => new(graph, [.. Enumerable.Range(0, graph.VertexCount).Select(_ => random.Next(3))]);
        Rational About(Rational value) => value * new Rational(random.Next(2, 6), 4);
        Objective[] objectives = [Objective.WorstGroup, Objective.WorstVertex, Objective.Nearest, Objective.FairestOptimum];
        var (problem, model, group) = (Any(random, graph), Some(), random.Next(graph.Groups.Count));
        var objective = random.Next(2) == 0 ? objectives[random.Next(objectives.Length)] : Objective.FewestEdits;
        long? maxDistance = random.Next(6) == 0 ? random.Next(10) : null;
        var least = About(model.Groups[group].Average) / 2;
        return problem with
        {
            Objective = objective,
            Tolerance = problem.Tolerance is { } tolerance && tolerance.Value > 0
                ? ModFairCE.Tolerance.Absolute(About(model.Imbalance) / 2)
                : problem.Tolerance,
            MaxVertexEdits = graph.Weighting is null ? problem.MaxVertexEdits : null,
            MaxVertexCost = random.Next(6) == 0 ? About(model.WorstVertexCost) : null,
            MaxCost = random.Next(8) == 0 ? About(model.Cost) : null,
            MaxAverage = random.Next(8) == 0 ? About(model.WorstAverage) : null,
            GroupLimits = random.Next(8) == 0 ? [new AverageBound(graph.Groups[group].Name, least, least * 3)] : [],
            MaxDistance = maxDistance,
            Near = objective == Objective.Nearest || maxDistance is not null ? Some() : null,
        };
    }

    private static ShareBound Share(Random random, Graph graph) => new(
        graph.Groups[random.Next(graph.Groups.Count)].Name,
        new Rational(random.Next(5), 11),
        new Rational(random.Next(6, 14), 13));
}
