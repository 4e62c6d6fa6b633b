using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;
using ModFairCE.Search;

namespace ModFairCE.Exact;

/// <summary>The work on one <see cref="RegionProblem"/>, and what it has gained.</summary>
internal sealed class RegionSolve
{
    private readonly Conditions conditions;
    private readonly Incumbent incumbent;
    private readonly int[] given;
    private readonly long unit;
    private readonly double typicalTicks, ticksOfRows;

    /// <summary>The part of the large graph's gap that lies in it, in typical edits.</summary>
    private readonly double gap;
    private BranchAndCut? solve;

    /// <param name="region">Its vertices and rows.</param>
    /// <param name="problem">Its weights.</param>
    /// <param name="labels">The best clustering of the large graph.</param>
    /// <param name="options">For one thread.</param>
    public RegionSolve(Region region, RegionProblem problem, int[] labels, SolveOptions options)
    {
        (Region, unit, typicalTicks, ticksOfRows) = (region, problem.Unit, problem.TypicalTicks, problem.TicksOfRows);
        var slack = (long)(SparseTuning.RegionSlack * typicalTicks / unit);
        conditions = new Conditions(new Instance(Graph.Of(problem.Weights), Problem.ColourBlind) { Slack = slack });
        var start = new Clustering(conditions.Graph, Array.ConvertAll(region.Vertices, v => labels[v]));
        (incumbent = new Incumbent(conditions, options.Certify)).Consider(start);
        (given, gap) = ([.. start.Labels], Promise);
        var warm = new WarmStart { Seed = problem.Seed };
        solve = new BranchAndCut(conditions, incumbent, options, warm) { IsFutile = () => IsFutile };
    }

    public Region Region { get; }

    /// <summary>What it adds to the bound of the relaxation without its rows, in ticks.</summary>
    public long Ticks => incumbent.LowerBound * unit;

    /// <summary>How much more that is than its rows added, as far as floats can tell.</summary>
    public double Gain => Ticks - Math.Max(0, ticksOfRows);

    /// <summary>Whether it gains nearly all of the gap that lies in it.</summary>
    public bool IsFull => Gain > SparseTuning.FullShare * gap * typicalTicks;

    /// <summary>Whether the region is to stay as it is, and so to give what it can.</summary>
    public bool IsFinal { get; set; }

    /// <summary>Whether a clustering of its own shows that it holds much less of the gap than it seemed to.</summary>
    public bool Leaks => !IsFinal && gap > SparseTuning.LeastRegionGain && Promise < SparseTuning.LeakyShare * gap;

    public bool IsOpen => !HasEnded && !incumbent.IsProven && !IsFutile;

    public bool HasEnded => solve is null;

    public int[] Labels => incumbent.Labels!;

    public RegionProof Proof =>
        new(Region.Vertices, unit, new PartProof(null, conditions, incumbent.Floor, new CaseProof([.. incumbent.Trees])));

    /// <summary>The most that it can gain, in typical edits.</summary>
    private double Promise => ((incumbent.Value * unit) - ticksOfRows) / typicalTicks;

    private bool IsFutile => Leaks || Promise < SparseTuning.LeastRegionGain;

    /// <summary>Searches and, unless the region then leaks, bounds and branches.</summary>
    public void Advance(long turns, Deadline deadline)
    {
        if (IsOpen)
        {
            solve!.Close(turns, deadline);
        }
    }

    /// <summary>The vertices at which the region's best clustering is better than the one that it was given.</summary>
    public int[] Changed() =>
    [
        .. Crossover.WhereBetter(conditions.Cost.Weights, given, Labels, _ => 1).SelectMany(piece => piece)
            .Select(place => Region.Vertices[place]),
    ];

    /// <summary>Lets go of all but its proof, and returns the work that it has done.</summary>
    public long End()
    {
        (var work, solve) = (solve!.Work + (SparseTuning.WorkPerRegionPair * (long)given.Length * given.Length), null);
        return work;
    }
}
