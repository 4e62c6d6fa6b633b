using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;
using ModFairCE.Search;

namespace ModFairCE.Exact;

/// <summary>
/// Branches on a large graph. Its gap lies in many places that hardly touch, and one tree would multiply their sizes. So each
/// gets a region with a tree of its own, and their bounds add up. Each series of passes has larger regions and longer trees.
/// </summary>
internal sealed class Regions(Conditions conditions, Incumbent incumbent, SolveOptions options)
{
    private const int MostSeries = 20;

    private readonly SplitMix random = new(options.Seed + 1L);
    private int series;

    /// <summary>A region knows only weights, and those must be exactly the checker's.</summary>
    public bool Apply =>
        conditions is { GoalMeasure: 0, ForbidsEdits: false, HasVertexLimits: false } && new Ticks(conditions.Cost).Shift == 0
        && incumbent.Labels is not null && options.Method == Method.Auto;

    /// <summary>Whether the last series of passes closed a fair share of the gap, or there was none yet.</summary>
    public bool Pay { get; private set; } = true;

    /// <summary>Makes a series of passes, and hands the search the best clustering with the regions' own put in.</summary>
    public void Raise(Relaxation relaxation, ExactBound bound, Improver search, Deadline deadline)
    {
        var (before, solved) = (incumbent.LowerBound, new List<RegionSolve>());
        for (var pass = 0; pass < Tuning.RegionPasses && !incumbent.IsProven && !deadline.Passed; pass++)
        {
            var size = Math.Min(Tuning.MostExactVertices, Tuning.FirstRegionSize << ((pass + series) % (3 + series)));
            var solves = Pass(relaxation, bound, size, deadline);
            solved.AddRange(solves.Where(solve => solve.Gain > 0));
            Prove(relaxation, bound, Disjoint(solved));
            search.Anneal(Splice(incumbent.Labels!, solves), Tuning.FinalTemperature, 2, deadline);
            search.Refine(deadline);
        }

        (Pay, series) = (incumbent.LowerBound - before > Tuning.WorthwhileRise * (incumbent.Value - before),
            Math.Min(series + 1, MostSeries));
    }

    /// <summary>The regions that gain most, as long as they share no vertex.</summary>
    private static List<RegionSolve> Disjoint(List<RegionSolve> solved)
    {
        var (taken, chosen) = (new HashSet<int>(), new List<RegionSolve>());
        foreach (var solve in solved.OrderByDescending(solve => solve.Gain / Math.Sqrt(Math.Sqrt(solve.Region.Vertices.Length))))
        {
            if (!taken.Overlaps(solve.Region.Vertices))
            {
                taken.UnionWith(solve.Region.Vertices);
                chosen.Add(solve);
            }
        }

        return chosen;
    }

    private List<RegionSolve> Pass(Relaxation relaxation, ExactBound bound, int size, Deadline deadline)
    {
        var (labels, next) = (incumbent.Labels!, -1);
        bound.Evaluate(relaxation);
        var solves = new RegionChoice(relaxation, bound, labels).Choose(size, random)
            .ConvertAll(region => new RegionSolve(region, relaxation, bound));
        solves.ForEach(solve => solve.TakeRowsOut());
        bound.Evaluate(relaxation);
        Threads.Run(options.Threads, _ =>
        {
            while (!deadline.Passed && Interlocked.Increment(ref next) is var i && i < solves.Count)
            {
                solves[i].Solve(bound, labels, options with { Threads = 1 }, turns: 1L << series, deadline);
            }
        });
        solves.ForEach(solve => solve.PutRowsBack());
        return solves;
    }

    /// <summary>
    /// The rows of one region touch no pair of a disjoint one, so regions of different passes can be put together.
    /// </summary>
    private void Prove(Relaxation relaxation, ExactBound bound, List<RegionSolve> solves)
    {
        solves.ForEach(solve => solve.TakeRowsOut());
        bound.Evaluate(relaxation);
        var total = solves.Aggregate(bound.Value, (sum, solve) => sum + solve.Ticks);
        incumbent.Raise(
            Math.Min(incumbent.Value, Whole.AtLeast(new Rational(total, bound.Tick))),
            () => bound.Record(new ProofNode { Regions = solves.ConvertAll(solve => solve.Proof) }));
        solves.ForEach(solve => solve.PutRowsBack());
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
