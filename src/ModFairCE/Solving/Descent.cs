using ModFairCE.Proofs;

namespace ModFairCE.Solving;

/// <summary>
/// Lowers what the worst-off bear. Each attempt asks for any clustering just below the best so far, and goes on from the
/// multipliers of the last. If one stays open, lower limits are refuted instead, so that there is a bound to show.
/// </summary>
internal sealed class Descent
{
    /// <summary>The shares of the time left: for an attempt, then for the probes, then for the attempt again.</summary>
    private const double AttemptShare = 0.5, ProbingShare = 0.4, RetryShare = 0.6;

    private const int Probes = 8;

    private readonly IWorstOff measure;
    private readonly SolveOptions options;
    private readonly HeadStart head;
    private (Rational Limit, Attempt Solve)? attempt;

    /// <param name="measure">What to lower.</param>
    /// <param name="start">A permitted clustering.</param>
    /// <param name="options">How to solve.</param>
    /// <param name="head">With a bound on the cost.</param>
    public Descent(IWorstOff measure, Clustering start, SolveOptions options, HeadStart head)
    {
        (this.measure, Best, this.options, this.head) = (measure, start, options, head);
        Bound = measure.BoundFrom(head.Known.LowerBound);
        Proof = Bound > 0 ? head.Known.Proof : [];
    }

    public Clustering Best { get; private set; }

    /// <summary>Nothing is lower.</summary>
    public Rational Bound { get; private set; }

    public IReadOnlyList<PartProof> Proof { get; private set; }

    public bool IsProven => Bound >= measure.Of(Best);

    /// <summary>Told the best clustering's value and the bound as they improve.</summary>
    public required Action<Rational?, Rational> Report { get; init; }

    /// <summary>Takes a permitted clustering, unless it is worse.</summary>
    public void Take(Clustering clustering) => Best = measure.Of(clustering) <= measure.Of(Best) ? clustering : Best;

    /// <summary>Leaves some of the time unless it ends with a proof. May be called again.</summary>
    public void Run(Deadline deadline)
    {
        while (!IsProven && !deadline.Passed)
        {
            var (limit, until) = (measure.Below(measure.Of(Best)), deadline.Share(AttemptShare));
            var isNew = attempt?.Limit != limit;
            var solve = (attempt = isNew ? (limit, Ask(limit)) : attempt)!.Value.Solve;
            if (!Settles(limit, solve.Close(until))
                && !(isNew && Probe(deadline.Share(ProbingShare)))
                && !Settles(limit, solve.Close(deadline.Share(RetryShare))))
            {
                return;
            }
        }
    }

    private Attempt Ask(Rational limit)
    {
        Report(measure.Of(Best), Bound);
        head.Warm.Labels = Best.Labels.ToArray();
        return new Attempt(measure.Within(limit), options, head.With(Best));
    }

    /// <summary>Takes what an attempt has found or proven, and says whether it has done either.</summary>
    private bool Settles(Rational limit, Outcome outcome)
    {
        if (outcome.Labels is not null)
        {
            Take(new Clustering(Best.Graph, outcome.Labels));
        }
        else if (outcome.Finished && measure.Above(limit) > Bound)
        {
            (Bound, Proof) = (measure.Above(limit), outcome.Proof);
        }

        Report(measure.Of(Best), Bound);
        return outcome.Finished;
    }

    /// <summary>
    /// Bisects for the highest limit that is refuted without branching. True if it comes on a better clustering.
    /// </summary>
    private bool Probe(Deadline deadline)
    {
        var (best, known, open) = (Best, Bound, measure.Below(measure.Of(Best)));
        for (var probe = 0; probe < Probes && open > Bound && Best == best && !deadline.Passed; probe++)
        {
            // The bound is usually near, so the probes start near the top, and stride further until one is refuted.
            var limit = measure.Below(open - ((open - Bound) / (Bound > known ? 2 : Math.Max(2, 16 >> probe))));
            open = Settles(limit, Ask(limit).Bound(deadline.Share(0.3))) ? open : limit;
        }

        return Best != best;
    }
}
