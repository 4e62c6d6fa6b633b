using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;
using ModFairCE.Search;

namespace ModFairCE.Exact;

/// <summary>
/// Branches on a large graph. Its gap lies in many places that hardly touch, and one tree would multiply their sizes. So each
/// gets a region with a tree of its own, and their bounds add up. The multipliers stand still, so the best regions of all series
/// can be put together. Each series allows larger regions and longer trees.
/// </summary>
internal sealed class Regions
{
    private const int MostSeries = 20, Selections = 8;

    private readonly Incumbent incumbent;
    private readonly SolveOptions options;
    private readonly Relaxation relaxation;
    private readonly ExactBound bound;
    private readonly SplitMix random;
    private readonly List<RegionSolve> solved = [];
    private List<RegionSolve> chosen = [];
    private long treeWork;

    /// <param name="source">Over a sparse table. It is copied.</param>
    /// <param name="incumbent">It must have a clustering.</param>
    /// <param name="options">How to solve.</param>
    /// <param name="series">How many series others have made.</param>
    public Regions(Relaxation source, Incumbent incumbent, SolveOptions options, int series)
    {
        (this.incumbent, this.options, Series) = (incumbent, options, series);
        (relaxation, bound) = (new Relaxation(source.Table, source.Conditions), new ExactBound(source.Table, options.Threads));
        random = new SplitMix(options.Seed + 1L + series);
        relaxation.CopyFrom(source);
        bound.Evaluate(relaxation);
        Base = bound.Estimate;
    }

    /// <summary>The bound without regions.</summary>
    public double Base { get; }

    public int Series { get; private set; }

    public long Work => treeWork + bound.Work;

    /// <summary>A region knows only weights, and those must be exactly the checker's.</summary>
    public static bool Apply(Conditions conditions) =>
        conditions is { GoalMeasure: 0, ForbidsEdits: false, HasVertexLimits: false } && new Ticks(conditions.Cost).Shift == 0;

    /// <summary>Makes a series of passes, in which regions that leak grow. The search gets their clusterings.</summary>
    public void Raise(Improver search, Deadline deadline)
    {
        bound.Evaluate(relaxation);
        var (choice, active) = (new RegionChoice(relaxation, bound, incumbent.Labels!), new List<RegionSolve>());
        foreach (var solve in chosen.Where(solve => solve.IsFull && random.Fraction() < SparseTuning.KeptRegions))
        {
            choice.Spare(solve.Region);
        }

        var fresh = choice.Choose(SparseTuning.FirstRegionSize << (Series % 2), random);
        var turns = SparseTuning.RegionTurns << Series;
        for (var passes = SparseTuning.RegionPasses + Series; passes > 0 && fresh.Count + active.Count > 0; passes--)
        {
            active.AddRange(Begin(fresh, areFinal: passes <= 2, deadline));
            Each(active.Count, i => active[i].Advance(1 + (turns / active[i].Region.Vertices.Length), deadline), deadline);
            Prove();
            if (incumbent.IsProven || deadline.Passed)
            {
                break;
            }

            search.Anneal(Splice(incumbent.Labels!, active), Tuning.FinalTemperature, 2, deadline);
            search.Refine(deadline);
            var leaky = active.FindAll(solve => solve.Leaks);
            var most = Math.Min(Tuning.MostExactVertices, SparseTuning.MostRegionSize * (1 + Series));
            fresh = choice.Widen(leaky.ConvertAll(solve => (solve.Region, solve.Changed())), most);
            leaky.ForEach(solve => solve.IsFinal = true);
            Retire(active, solve => !solve.IsOpen || !choice.Stands(solve.Region));
        }

        Retire(active, _ => true);
        Series = Math.Min(Series + 1, MostSeries);
    }

    /// <summary>Each cluster of a region that holds a vertex of its core replaces those that its vertices were in.</summary>
    private static int[] Splice(int[] labels, List<RegionSolve> solves)
    {
        var (spliced, n) = ((int[])[.. labels], labels.Length);
        foreach (var solve in solves)
        {
            var (vertices, own) = (solve.Region.Vertices, solve.Labels);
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

    private List<RegionSolve> Begin(List<Region> regions, bool areFinal, Deadline deadline)
    {
        var (labels, solves) = (incumbent.Labels!, new RegionSolve?[regions.Count]);
        if (regions.Count > 0)
        {
            Without(regions, multipliers => Each(regions.Count, i => solves[i] = NewSolve(i, multipliers[i]), deadline));
        }

        List<RegionSolve> begun = [.. solves.OfType<RegionSolve>()];
        solved.AddRange(begun);
        return begun;

        RegionSolve NewSolve(int i, float[] multipliers) =>
            new(regions[i], new RegionProblem(regions[i], multipliers, relaxation, bound), labels, options with { Threads = 1 })
            {
                IsFinal = areFinal,
            };
    }

    /// <summary>Does something while the bound is evaluated without the rows of some regions, given what those had.</summary>
    private void Without(List<Region> regions, Action<List<float[]>> work)
    {
        var multipliers = regions.ConvertAll(region => region.Rows.Select(row => relaxation.Pool.Rows[row].Multiplier).ToArray());
        regions.ForEach(region => region.Rows.ForEach(row => relaxation.Pool.Rows[row].Multiplier = 0));
        bound.Evaluate(relaxation);
        work(multipliers);
        foreach (var (row, multiplier) in regions.SelectMany((region, i) => region.Rows.Zip(multipliers[i])))
        {
            relaxation.Pool.Rows[row].Multiplier = multiplier;
        }
    }

    private void Each(int count, Action<int> work, Deadline deadline)
    {
        var next = -1;
        Threads.Run(Math.Clamp(count, 1, options.Threads), _ =>
        {
            while (!deadline.Passed && Interlocked.Increment(ref next) is var i && i < count)
            {
                work(i);
            }
        });
    }

    private void Retire(List<RegionSolve> active, Predicate<RegionSolve> isDone)
    {
        active.FindAll(isDone).ForEach(solve => treeWork += solve.End());
        active.RemoveAll(solve => solve.HasEnded);
        solved.RemoveAll(solve => solve.HasEnded && solve.Gain <= 0);
    }

    /// <summary>The rows of one region touch no pair of a disjoint one, so any disjoint regions can be put together.</summary>
    private void Prove()
    {
        chosen = Enumerable.Range(0, Selections).Select(_ => Disjoint()).Append(chosen).MaxBy(GainOf)!;
        if (Base + (GainOf(chosen) / bound.Tick) > incumbent.Floor)
        {
            Without(chosen.ConvertAll(solve => solve.Region), _ =>
            {
                var total = chosen.Aggregate(bound.Value, (sum, solve) => sum + solve.Ticks);
                incumbent.Raise(
                    Math.Min(incumbent.Value, Whole.AtLeast(new Rational(total, bound.Tick))),
                    () => bound.Record(new ProofNode { Regions = chosen.ConvertAll(solve => solve.Proof) }));
            });
        }

        static double GainOf(List<RegionSolve> some) => some.Sum(solve => solve.Gain);
    }

    /// <summary>Regions that gain much for their size, in a somewhat random order, as long as they share no vertex.</summary>
    private List<RegionSolve> Disjoint()
    {
        var (taken, some, power) = (new HashSet<int>(), new List<RegionSolve>(), random.Fraction());
        foreach (var solve in solved.FindAll(solve => solve.Gain > 0)
            .OrderByDescending(solve => solve.Gain * (4 + random.Fraction()) / Math.Pow(solve.Region.Vertices.Length, power)))
        {
            if (!taken.Overlaps(solve.Region.Vertices))
            {
                taken.UnionWith(solve.Region.Vertices);
                some.Add(solve);
            }
        }

        return some;
    }
}
