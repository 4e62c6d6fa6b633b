using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Solving;

/// <summary>
/// The question whether any clustering is within a limit on the worst-off. Asked with nothing to minimise, it is usually settled
/// at once. But then pairs away from the worst-off are free, and none of them can be fixed. So where the limit also bounds the
/// cost, a solve that minimises the cost takes turns with it, each turn twice as long as the last.
/// </summary>
internal sealed class Attempt(Instance question, SolveOptions options, HeadStart head)
{
    private readonly Minimiser direct = new(question, options, head.WithoutBound());
    private Minimiser? byCost;
    private long turns = Tuning.FirstAttemptTurns;

    private bool BoundsCost => question.Goal == Goal.WithinAverage && direct.Branches
        && question.Graph.Groups.Sum(group => group.Size) == question.Graph.VertexCount;

    /// <summary>Tries without branching.</summary>
    public Outcome Bound(Deadline deadline) => direct.Bound(deadline).Outcome;

    /// <summary>May be called again if the deadline cut it short.</summary>
    public Outcome Close(Deadline deadline)
    {
        for (; BoundsCost && !deadline.Passed && !direct.Close(deadline, turns).Outcome.Finished; turns *= 2)
        {
            byCost ??= new Minimiser(question with { Goal = Goal.Cost }, options, head with { Warm = new WarmStart() });
            if (byCost.Close(deadline, Tuning.TurnsByCost * turns).Outcome is var outcome
                && (outcome.Finished || outcome.Labels is not null))
            {
                return outcome with { Finished = true };
            }
        }

        return direct.Close(deadline).Outcome;
    }
}
