using ModFairCE.Model;

namespace ModFairCE.Ilp;

/// <summary>
/// The paper's integer program: a variable for each pair, which is 1 if the pair shares a cluster; three rows for each triple,
/// which forbid a P3; and the fairness row. Every other condition of a problem is a few more linear rows.
/// </summary>
internal sealed class TriangleProgram
{
    private readonly Graph graph;
    private readonly Edge[] pairs;

    /// <summary>By variable, in units.</summary>
    private readonly long[] weights;

    /// <exception cref="OperationCanceledException">The deadline passed.</exception>
    public TriangleProgram(Instance instance, Deadline deadline)
    {
        graph = instance.Graph;
        pairs = [.. from v in Vertices from u in Enumerable.Range(0, v) select new Edge(u, v)];
        weights = Array.ConvertAll(pairs, pair => graph.Weights.Between(pair.U, pair.V));
        Model = new LinearModel(Array.ConvertAll(weights, weight => (double)-weight), weights.Sum(weight => Math.Max(0, weight)));
        AddTriangles(deadline);
        AddBudgets(instance.Problem);
        foreach (var share in instance.Problem.Shares)
        {
            AddShare(share);
        }

        if (instance.Delta is { } delta)
        {
            LimitImbalance(delta, deadline);
        }
    }

    public LinearModel Model { get; }

    private IEnumerable<int> Vertices => Enumerable.Range(0, graph.VertexCount);

    /// <summary>Puts each vertex with the first vertex that it is paired with.</summary>
    public int[] Labels(bool[] together) =>
        [.. Vertices.Select(v => Enumerable.Range(0, v).FirstOrDefault(u => together[Variable(u, v)], v))];

    /// <summary>The paper's fairness row, multiplied by |R|·|B| to make it whole, for every two groups R and B.</summary>
    public void LimitImbalance(Rational delta, Deadline deadline)
    {
        for (var red = 0; red < graph.Groups.Count; red++)
        {
            for (var blue = 0; blue < red; blue++)
            {
                deadline.ThrowIfPassed();
                var (redSize, blueSize) = ((long)graph.Groups[red].Size, (long)graph.Groups[blue].Size);
                var allowed = Units(delta * (redSize * blueSize));
                AddRow(weights, pair => (Ends(pair, red) * blueSize) - (Ends(pair, blue) * redSize), -allowed, allowed);
            }
        }
    }

    public void LimitCost(Rational most) => AddRow(weights, _ => 1, null, Units(most));

    public void LimitAverages(Rational most)
    {
        foreach (var group in graph.Groups)
        {
            LimitAverage(new AverageBound(group.Name, 0, most));
        }
    }

    public void LimitVertices(Rational most)
    {
        foreach (var v in Vertices)
        {
            AddRow(weights, pair => pair.U == v || pair.V == v ? 1 : 0, null, Units(most));
        }
    }

    public void LimitDistance(Clustering near, long most) =>
        AddRow(Array.ConvertAll(pairs, pair => near.Labels[pair.U] == near.Labels[pair.V] ? 1L : -1), _ => 1, null, most);

    private static int Variable(int u, int v) => u < v ? (v * (v - 1) / 2) + u : Variable(v, u);

    private bool IsEdge(Edge pair) => weights[Variable(pair.U, pair.V)] > 0;

    private long Units(Rational cost) => Whole.AtMost(cost / graph.Weights.Unit);

    private bool IsMono(Edge pair) => graph.GroupOf(pair.U) != Graph.NoGroup && graph.GroupOf(pair.U) == graph.GroupOf(pair.V);

    private int Ends(Edge pair, int group) => (graph.GroupOf(pair.U) == group ? 1 : 0) + (graph.GroupOf(pair.V) == group ? 1 : 0);

    private void AddTriangles(Deadline deadline)
    {
        foreach (var (v, w) in pairs)
        {
            deadline.ThrowIfPassed();
            for (var u = 0; u < v; u++)
            {
                for (var missing = 0; missing < 3; missing++)
                {
                    Model.AddTerm(Variable(u, v), missing == 0 ? -1 : 1);
                    Model.AddTerm(Variable(u, w), missing == 1 ? -1 : 1);
                    Model.AddTerm(Variable(v, w), missing == 2 ? -1 : 1);
                    Model.EndRow(null, 1);
                }
            }
        }
    }

    private void AddBudgets(Problem problem)
    {
        LimitEdits(pair => IsEdge(pair) != (problem.Variant == Variant.Deletion), problem.Variant == Variant.Editing ? null : 0);
        LimitEdits(pair => !IsMono(pair), problem.MonoOnly ? 0 : null);
        LimitEdits(IsMono, problem.MaxMonoEdits);
        LimitEdits(_ => true, problem.MaxEdits);
        problem.GroupLimits.ToList().ForEach(LimitAverage);
        foreach (var (limit, add) in new (Rational?, Action<Rational>)[]
        {
            (problem.MaxCost, LimitCost),
            (problem.MaxAverage, LimitAverages),
            (problem.VertexCap, LimitVertices),
            (problem.MaxDistance, _ => LimitDistance(problem.Near!, problem.MaxDistance!.Value)),
        })
        {
            if (limit is { } most)
            {
                add(most);
            }
        }
    }

    private void LimitAverage(AverageBound bound)
    {
        var (g, group) = graph.Groups.Index().First(group => group.Item.Name == bound.Group);
        AddRow(weights, pair => Ends(pair, g), -Units(bound.Min * -group.Size), Units(bound.Max * group.Size));
    }

    private void AddShare(ShareBound share)
    {
        // A cluster has at most n vertices. Moving each limit inwards to the nearest share it can have keeps the numbers small.
        var sizes = Enumerable.Range(1, graph.VertexCount).ToArray();
        var min = sizes.Min(size => new Rational(Whole.AtLeast(share.Min * size), size));
        var max = sizes.Max(size => new Rational((share.Max * size).Floor(), size));
        foreach (var v in Vertices)
        {
            AddShareRow(v, share.Group, min, sign: -1);
            AddShareRow(v, share.Group, max, sign: 1);
        }
    }

    /// <summary>sign · (the group's members in v's cluster − limit · the cluster's size) ≤ 0.</summary>
    private void AddShareRow(int v, string group, Rational limit, int sign)
    {
        foreach (var u in Vertices.Where(u => u != v))
        {
            Model.AddTerm(Variable(u, v), Weight(u));
        }

        Model.EndRow(null, -Weight(v));

        long Weight(int u) => sign * (long)((graph.GroupNameOf(u) == group ? limit.Denominator : 0) - limit.Numerator);
    }

    private void LimitEdits(Func<Edge, bool> counts, long? most)
    {
        if (most < pairs.Length)
        {
            AddRow(Array.ConvertAll(weights, weight => (long)Math.Sign(weight)), pair => counts(pair) ? 1 : 0, null, most);
        }
    }

    /// <summary>
    /// Limits Σ factor · |weight| over the edited pairs. One of positive weight is edited by 1 − x, and any other by x. A limit
    /// is kept within what the sum can reach, since the solvers take huge numbers for infinite.
    /// </summary>
    private void AddRow(long[] signed, Func<Edge, long> factorOf, long? lower, long? upper)
    {
        var (constant, reach) = (0L, 1L);
        for (var variable = 0; variable < pairs.Length; variable++)
        {
            var term = factorOf(pairs[variable]) * signed[variable];
            Model.AddTerm(variable, -term);
            (constant, reach) = (constant + (signed[variable] > 0 ? term : 0), reach + Math.Abs(term));
        }

        Model.EndRow(Shifted(lower), Shifted(upper));

        long? Shifted(long? limit) => limit is { } value ? Math.Clamp(value, -reach, reach) - constant : null;
    }
}
