using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Solving;

/// <summary>
/// Minimises the goal of an instance with the library's own methods, one connected component at a time where that is valid.
/// </summary>
internal sealed class Minimiser
{
    private readonly List<Part> parts = [];
    private readonly Outcome known;
    private readonly Action<long?, long>? report;

    /// <summary>Each component as one cluster, which is best for those that are no part.</summary>
    private readonly int[] components;

    /// <param name="instance">What to solve.</param>
    /// <param name="options">How.</param>
    /// <param name="head">What it may go on from.</param>
    /// <param name="report">Told the value and the bound as they improve.</param>
    public Minimiser(Instance instance, SolveOptions options, HeadStart head, Action<long?, long>? report = null)
    {
        (known, components) = (head.Known, new int[instance.Graph.VertexCount]);
        var conditions = new Conditions(instance);
        if (conditions.IsSeparable)
        {
            AddComponents(conditions, options, head.Warm);
        }
        else
        {
            parts.Add(new Part(null, conditions, options, head.Warm, Report));
        }

        parts.ForEach(part => part.Begin(head.Starts));
        if (parts is [var only])
        {
            only.Incumbent.Raise(known.LowerBound);
        }

        this.report = report;
        Report();
    }

    /// <summary>Whether every part gets a tree of its own.</summary>
    public bool Branches => parts.TrueForAll(part => !part.IsSparse);

    /// <summary>What is established so far.</summary>
    public Outcome Outcome
    {
        get
        {
            var (value, bound) = Totals();
            var isInfeasible = parts.Exists(part => part.IsInfeasible);
            bound = Math.Max(bound, known.LowerBound);
            var isFinished = isInfeasible || bound >= value;
            return new Outcome(value is null ? null : Labels(), bound, isFinished) { Proof = StrongerProof() };
        }
    }

    /// <summary>Gives every part a clustering and a bound, without branching.</summary>
    public Minimiser Bound(Deadline deadline)
    {
        // Small parts come first and leave their time to the rest.
        var pairsLeft = parts.Sum(part => (double)part.Size);
        foreach (var part in parts.TakeWhile(_ => !parts[0].IsInfeasible))
        {
            part.Bound(part.IsSparse ? deadline.Share(part.Size / pairsLeft) : deadline);
            pairsLeft -= part.Size;
        }

        return this;
    }

    /// <summary>
    /// Narrows the gap until it closes, the deadline passes or the trees have had so many turns. May be called again.
    /// </summary>
    public Minimiser Close(Deadline deadline, long turns = long.MaxValue)
    {
        var open = Bound(deadline).parts.FindAll(part => !part.Incumbent.IsProven);
        for (var i = 0; i < 2 * open.Count && !open.Exists(part => part.IsInfeasible); i++)
        {
            // Each part first gets half of the time left, so that a hard one cannot starve the rest.
            open[i % open.Count].Close(turns, i + 1 < open.Count ? deadline.Share(0.5) : deadline);
        }

        return this;
    }

    private void AddComponents(Conditions conditions, SolveOptions options, WarmStart warm)
    {
        var (graph, all) = (conditions.Graph, conditions.Graph.Weights.Attractions().Components());
        foreach (var component in all)
        {
            Array.ForEach(component, v => components[v] = component[0]);
        }

        var (joined, _) = graph.Weights.Burdens(components);
        foreach (var component in all.Where(component => Array.Exists(component, v => joined[v] > 0)))
        {
            if (component.Length == graph.VertexCount)
            {
                // The proof of a part that names its vertices assumes no condition, and so can serve other problems.
                parts.Add(new Part(conditions.IsCoupled ? null : component, conditions, options, warm, Report));
                return;
            }

            var problem = conditions.Instance.Problem with { Near = null };
            var piece = conditions.Instance with { Graph = graph.Piece(component), Problem = problem };
            parts.Add(new Part(component, new Conditions(piece), options, warm.For(component), () => Report(component.Length)));
        }

        parts.Sort((a, b) => a.Size.CompareTo(b.Size));
    }

    private (long? Value, long Bound) Totals()
    {
        var (value, bound) = ((long?)0, 0L);
        foreach (var part in parts)
        {
            value += part.Incumbent.Labels is null ? null : part.Incumbent.Value;
            bound = Math.Min(Whole.Infinite, bound + part.Incumbent.LowerBound);
        }

        return (value, bound);
    }

    /// <summary>The parts' own proofs if they show more than was known: that nothing is permitted, or a higher bound.</summary>
    private IReadOnlyList<PartProof> StrongerProof()
    {
        var own = parts.ConvertAll(part => part.Proof);
        return own.Find(proof => proof.Bound > proof.Conditions.MostValue) is { } infeasible ? [infeasible]
            : own.Sum(proof => proof.Bound) > known.LowerBound ? own
            : known.Proof;
    }

    private int[] Labels()
    {
        int[] labels = [.. components];
        parts.ForEach(part => part.Label(labels));
        return labels;
    }

    private void Report() => Report(components.Length);

    /// <summary>Adding up takes a step for each part, so a part with fewer vertices than that reports nothing.</summary>
    private void Report(int size)
    {
        if (report is not null && size >= parts.Count && Totals() is var (value, bound))
        {
            report(value, bound);
        }
    }
}
