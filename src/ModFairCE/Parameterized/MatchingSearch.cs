using System.Numerics;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Parameterized;

/// <summary>
/// One run of <see cref="MatchingMethod"/>. A matching that is found is certain, but "none has this cost" is only very likely.
/// So the bound, and with it any claim of optimality or infeasibility, stops at the least cost that was dismissed by chance.
/// </summary>
internal sealed class MatchingSearch(Instance instance, SolveOptions options, Deadline deadline)
{
    private readonly MonoGuesses first = new(instance, 0, deadline);
    private readonly MonoGuesses second = new(instance, 1, deadline);
    private readonly ExactMatching exactMatching = new(options.ErrorProbability, new Random(options.Seed), deadline);
    private readonly ProgressReporter progress = new(options.Progress, instance.Graph);
    private Clustering? best;

    /// <summary>The same-colour edits being guessed. Clusterings not yet looked at have at least so many edits.</summary>
    private long mono;

    /// <summary>The fewest edits that only a randomised test has ruled out.</summary>
    private long leastInDoubt = long.MaxValue;

    /// <summary>The most edits that a better clustering can have.</summary>
    private long Budget => best?.Edits - 1 ?? Math.Min(instance.Problem.MaxEdits ?? int.MaxValue, int.MaxValue);

    private long LowerBound => Math.Min(Math.Min(mono, leastInDoubt), best?.Edits ?? long.MaxValue);

    public Outcome Run()
    {
        try
        {
            Search();
            mono = long.MaxValue;
        }
        catch (OperationCanceledException)
        {
            return new Outcome(best?.Labels.ToArray(), LowerBound, Finished: false);
        }

        var isCertain = leastInDoubt > Budget;
        return new Outcome(best?.Labels.ToArray(), best is null && isCertain ? 0 : LowerBound, isCertain);
    }

    private void Search()
    {
        var limit = Math.Min(instance.Problem.MaxMonoEdits.GetValueOrDefault(), first.MostEdits + second.MostEdits);
        if (first.FewestEdits(limit) is not { } firstLeast || second.FewestEdits(limit - firstLeast) is not { } secondLeast)
        {
            return;
        }

        for (mono = firstLeast + secondLeast; mono <= Math.Min(limit, Budget); mono++)
        {
            progress.Report(best?.Edits, LowerBound);
            for (var edits = Math.Max(firstLeast, mono - second.MostEdits); edits <= mono - secondLeast; edits++)
            {
                var (least, most) = FairRange(edits, mono - edits);
                if (!IsSettled() && edits <= first.MostEdits)
                {
                    first.Search(edits, firsts => second.Search(mono - edits, seconds =>
                    {
                        Match(new ClusterPairing(instance.Graph, instance.Problem.Variant, firsts, seconds), least, most);
                        return IsSettled();
                    }));
                }

                bool IsSettled() => least > Math.Min(most, Budget - mono);
            }
        }
    }

    /// <summary>The numbers t of edits between the groups that are fair beside these edits inside them; maybe none.</summary>
    private (long Least, long Most) FairRange(long firstEdits, long secondEdits)
    {
        if (instance.Delta is not { } delta)
        {
            return (0, Budget);
        }

        // |(2·firstEdits + t)·|second| − (2·secondEdits + t)·|first|| ≤ D is |offset + slope·t| ≤ D.
        var allowed = (delta * (first.Size * second.Size)).Floor();
        var (offset, slope) = (2 * ((firstEdits * second.Size) - (secondEdits * first.Size)), second.Size - first.Size);
        if (slope == 0)
        {
            return (0, Math.Abs(offset) <= allowed ? Budget : -1);
        }

        (offset, slope) = (offset * Math.Sign(slope), Math.Abs(slope));
        var (least, most) = (-new Rational(allowed + offset, slope).Floor(), new Rational(allowed - offset, slope).Floor());
        return ((long)BigInteger.Max(0, least), (long)BigInteger.Min(Budget, most));
    }

    /// <summary>Budgeted matching: keeps the cheapest pairing whose edits between the groups lie in a range.</summary>
    private void Match(ClusterPairing pairing, long least, long most)
    {
        (least, most) = (least - pairing.CrossingEdges, Math.Min(most, Budget - mono) - pairing.CrossingEdges);
        if (Assignment.Cheapest(pairing.Costs) is not { } cheapest || cheapest.Cost > most)
        {
            return;
        }

        if (cheapest.Cost >= least)
        {
            Keep(pairing.Labels(cheapest.Columns));
        }
        else if (Assignment.Dearest(pairing.Costs)?.Cost >= least)
        {
            var cost = exactMatching.LeastCost(pairing.Costs, least, most);
            leastInDoubt = cost == least ? leastInDoubt : Math.Min(leastInDoubt, mono + pairing.CrossingEdges + least);
            if (cost is not null)
            {
                Keep(pairing.Labels(exactMatching.Find(pairing.Costs, cost.Value)));
            }
        }
    }

    private void Keep(int[] labels)
    {
        best = new Clustering(instance.Graph, labels);
        progress.Report(best.Edits, LowerBound);
    }
}
