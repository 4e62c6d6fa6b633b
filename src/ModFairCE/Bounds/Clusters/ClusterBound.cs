using ModFairCE.Proofs;

namespace ModFairCE.Bounds.Clusters;

/// <summary>
/// The bound over whole clusters, which knows the shares, the cap at each vertex and the fixed pairs, and no other condition.
/// Floating point finds prices, and only an <see cref="ExactSearch"/> that runs to its end makes them a bound. One thread each.
/// </summary>
/// <param name="ranges">Of the rules.</param>
/// <param name="rules">The problem.</param>
/// <param name="incumbent">Gets the clusterings that are found on the way. Its value must be the cost.</param>
/// <param name="random">For the searches.</param>
internal sealed class ClusterBound(ClusterRules rules, LinkRanges ranges, Incumbent incumbent, SplitMix random) : IBound
{
    private long diveWork, dives;
    private (Pieces Pieces, Master Master, long Cutoff)? last;

    public double Estimate { get; private set; }

    public long Work { get; private set; }

    /// <summary>What the next node starts from, and what it takes further columns from.</summary>
    public Seed? Latest { get; set; }

    /// <inheritdoc cref="Latest"/>
    public Seed? Stock { get; set; }

    /// <summary>The work that one node's exact searches may take.</summary>
    public long SearchBudget { get; set; }

    /// <summary>Whether the last node was left open because its searches used up the budget.</summary>
    public bool IsOverBudget { get; private set; }

    /// <summary>Returns the cutoff plus 1 if it is refuted, and otherwise 0.</summary>
    public long Raise(Relaxation relaxation, long cutoff, ProofNode? proof, Deadline deadline)
    {
        var pieces = new Pieces(rules, relaxation);
        var cover = new ColumnGeneration(pieces, random);
        (Latest ?? Seed.Of(rules, relaxation, incumbent.Labels)).Plant(pieces, cover.Master);
        Stock?.AddColumnsTo(pieces, cover.Master);
        var prices = Refute(pieces, cover, relaxation, cutoff, deadline);
        (Work, Estimate, last) = (Work + cover.Work + (20L * rules.Size * rules.Size), 0, null);
        if (cover.HasConverged)
        {
            last = (pieces, cover.Master, cutoff);
            (Latest, Estimate) = (Seed.Of(pieces, cover.Master), rules.Attraction - (cover.Master.Value * rules.Typical));
            new SplitChoice(pieces, cover.Master).Steer(relaxation);
        }

        proof?.Clusters = prices;
        return prices is null ? 0 : cutoff + 1;
    }

    /// <summary>The pair to split the last node on, if any is in doubt.</summary>
    public Doubt? Choose(Deadline deadline)
    {
        if (last is not var (pieces, master, cutoff) || deadline.Passed || incumbent.Value <= cutoff)
        {
            return null;
        }

        var choice = new SplitChoice(pieces, master);
        var doubt = choice.Choose(Goal(cutoff), deadline);
        Work += choice.Work;
        return doubt;
    }

    /// <summary>A cover whose value is below this refutes the cutoff, with a little room for rounding.</summary>
    private double Goal(long cutoff) => (rules.Attraction - cutoff - ClusterTuning.Clearance) / rules.Typical;

    private ClusterPrices? Refute(Pieces pieces, ColumnGeneration cover, Relaxation relaxation, long cutoff, Deadline deadline)
    {
        var (goal, master, budget) = (Goal(cutoff), cover.Master, SearchBudget);
        var (progress, leisure) = (new Progress(ClusterTuning.CutWindow), deadline.Share(ClusterTuning.CutTimeShare));
        IsOverBudget = false;
        while (true)
        {
            if (!cover.Converge(goal, ClusterTuning.QuietSearches, deadline))
            {
                return null;
            }

            if (master.Value >= goal)
            {
                Dive(pieces, cover, relaxation, leisure);
                if (incumbent.Value <= cutoff || leisure.Passed
                    || !progress.Promises(-master.Value, -goal, ClusterTuning.CutPatience) || !cover.Separate())
                {
                    return null;
                }

                continue;
            }

            if (PriceRounding.For(pieces, master, cutoff + 1) is not { } prices)
            {
                return null;
            }

            var search = new ExactSearch(pieces, ranges, prices, deadline);
            var holds = search.Refutes(budget);
            (budget, Work) = (budget - search.Work, Work + search.Work);
            var known = master.Columns.Count;
            search.Found.ForEach(cluster => master.Add(pieces.ColumnOf(cluster)));
            if (master.Columns.Count == known)
            {
                IsOverBudget = !holds && budget < 0;
                return holds ? prices : null;
            }
        }
    }

    /// <summary>Looks for a better clustering, with a share of the work.</summary>
    private void Dive(Pieces pieces, ColumnGeneration cover, Relaxation relaxation, Deadline deadline)
    {
        if (diveWork > ClusterTuning.DiveShare * (Work + cover.Work))
        {
            return;
        }

        var fork = cover.Fork();
        var dive = new Dive(pieces, fork, isHasty: dives++ % 2 == 0, random);
        if (dive.Run(Goal(incumbent.Cutoff), deadline) is { } labels)
        {
            incumbent.Consider(new Clustering(relaxation.Conditions.Graph, labels));
        }

        (diveWork, Work) = (diveWork + fork.Work, Work + fork.Work);
    }
}
