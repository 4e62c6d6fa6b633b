using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;
using ModFairCE.Search;

namespace ModFairCE.Exact;

/// <summary>
/// Branches on a large graph. Its gap lies in many places that hardly touch, and one tree would multiply their sizes. So each gets
/// a region with a tree of its own, and their bounds add up. Each pass has larger regions or longer trees than the last.
/// </summary>
internal sealed class Regions(Conditions conditions, Incumbent incumbent, SolveOptions options)
{
    private readonly SplitMix random = new(options.Seed + 1L);
    private int size = Tuning.FirstRegionSize;
    private long turns = 1;

    /// <summary>A region knows only weights, and those must be exactly the checker's.</summary>
    public bool Apply => conditions is { GoalMeasure: 0, ForbidsEdits: false, HasVertexLimits: false } && new Ticks(conditions.Cost).Shift == 0
        && incumbent.Labels is not null && options.Method == Method.Auto;

    /// <summary>Whether the last pass raised the bound, or there was none yet.</summary>
    public bool Pay { get; private set; } = true;

    /// <summary>Raises the bound, and returns the best clustering with the regions' own put in, as a start for the search.</summary>
    public int[] Pass(Relaxation relaxation, ExactBound bound, Deadline deadline)
    {
        var (labels, before, next) = (incumbent.Labels!, incumbent.LowerBound, -1);
        bound.Evaluate(relaxation);
        var solves = new RegionChoice(relaxation, bound, labels).Choose(size, random).ConvertAll(region => new RegionSolve(region, relaxation, bound));
        bound.Evaluate(relaxation);
        Threads.Run(options.Threads, _ =>
        {
            while (!deadline.Passed && Interlocked.Increment(ref next) is var i && i < solves.Count)
            {
                solves[i].Solve(bound, labels, options with { Threads = 1 }, turns, deadline);
            }
        });

        // The rows of one region touch no pair of another, so those that did better than their solve can go back.
        var gaining = solves.FindAll(solve => solve.Ticks > Math.Max(0, solve.TicksOfRows));
        solves.Except(gaining).ToList().ForEach(solve => solve.Restore());
        bound.Evaluate(relaxation);
        var total = gaining.Aggregate(bound.Value, (sum, solve) => sum + solve.Ticks);
        incumbent.Raise(
            Math.Min(incumbent.Value, Whole.AtLeast(new Rational(total, bound.Tick))),
            () => bound.Record(new ProofNode { Regions = gaining.ConvertAll(solve => solve.Proof) }));
        gaining.ForEach(solve => solve.Restore());
        Pay = incumbent.LowerBound > before;
        (size, turns) = 2 * size <= Tuning.MostExactVertices ? (2 * size, turns) : (Tuning.FirstRegionSize * 2, 4 * turns);
        return Splice(labels, solves);
    }

    /// <summary>Each cluster of a region that holds a vertex of its core replaces those that its vertices were in.</summary>
    private static int[] Splice(int[] labels, List<RegionSolve> solves)
    {
        var (spliced, n) = ((int[])[.. labels], labels.Length);
        foreach (var solve in solves.Where(solve => solve.Labels is not null))
        {
            var (vertices, own) = (solve.Region.Vertices, solve.Labels!);
            for (var i = 0; i < vertices.Length; i++)
            {
                if (Array.IndexOf(own, own[i], 0, solve.Region.Core) is var first and >= 0)
                {
                    spliced[vertices[i]] = n + 1 + vertices[first];
                }
            }
        }

        Blocks.Renumber(spliced, 2 * n);
        return spliced;
    }
}
