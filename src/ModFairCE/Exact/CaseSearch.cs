using System.Numerics;
using ModFairCE.Model;
using ModFairCE.Proofs;
using ModFairCE.Search;

namespace ModFairCE.Exact;

/// <summary>
/// Looks for clusterings in cases that the bound has yet to reach. Under a narrow tolerance on many groups, a run finds one far
/// more often if it is told what one group is to bear, since that all but fixes what the others do.
/// </summary>
internal sealed class CaseSearch(Conditions conditions, Incumbent incumbent, SplitMix random)
{
    private long work;
    private uint runs;

    /// <summary>While the incumbent is far above the bound, makes runs until they have had so much work.</summary>
    public void KeepUp(int group, double allowedWork, Deadline deadline)
    {
        while (work < allowedWork && !deadline.Passed && incumbent.Labels is { } labels
            && incumbent.Value - incumbent.LowerBound > Tuning.FarGap * conditions.Grain)
        {
            // The group bears about its share of any cost.
            var cost = incumbent.Value - (random.Fraction() * (incumbent.Value - incumbent.LowerBound));
            var ends = (long)(2 * cost * conditions.Graph.Groups[group].Size / labels.Length);
            var box = conditions.WholeBox().Split(group, ends).Below.Split(group, ends - 1).Above;
            work += Tuning.WorkPerCase;
            if (box.LeastCost < incumbent.Value && conditions.Within(box) is var narrowed)
            {
                var search = new Annealing(narrowed, incumbent.ForCase(narrowed), random);
                var passes = Tuning.CasePasses << BitOperations.TrailingZeroCount(++runs);
                search.Run(labels, Tuning.CaseTemperature, passes, deadline);
                work += search.Work;
            }
        }
    }
}
