using System.Diagnostics;
using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;
using ModFairCE.Search;

namespace ModFairCE.Exact;

/// <summary>
/// The solver for a large graph: the search beside the sparse bound, whose point it rounds. With a time limit it goes on until
/// the two meet. Without one, and as the method heuristic, it stops when neither pays any more.
/// </summary>
internal sealed class SparseSearch(Conditions conditions, Incumbent incumbent, SolveOptions options, WarmStart warm) : IStrategy
{
    private readonly Rounding rounding = new(conditions, incumbent, new SplitMix(options.Seed));
    private readonly Support point = new(conditions.Graph.VertexCount);
    private readonly Regions regions = new(conditions, incumbent, options);
    private SparseBound? bound;
    private TimeSpan roundTime;
    private int fruitless;
    private bool isStalled;

    private bool UsesAllTime => options is { TimeLimit: not null, Method: Method.Auto };

    private bool SearchPays => fruitless < Tuning.FruitlessRuns;

    /// <summary>Goes on until the bound first stalls.</summary>
    public void Bound(Deadline deadline)
    {
        if (bound is null)
        {
            Begin(deadline);
        }

        while (!isStalled && IsOpen(deadline))
        {
            Advance(deadline);
        }

        bound?.Prove();
    }

    public void Close(long turns, Deadline deadline)
    {
        Bound(deadline);
        while ((UsesAllTime || SearchPays || (regions.Apply && regions.Pay)) && IsOpen(deadline))
        {
            if (regions.Apply && (UsesAllTime || regions.Pay))
            {
                regions.Raise(bound!.Relaxation, bound.Exact, rounding.Improver, deadline);
                isStalled = !UsesAllTime;
                Bound(deadline);
            }
            else
            {
                Advance(deadline);
            }
        }

        bound?.Prove();
    }

    private bool IsOpen(Deadline deadline) => !incumbent.IsProven && !deadline.Passed;

    private void Begin(Deadline deadline)
    {
        var search = rounding.Improver;
        var start = (conditions.GoalMeasure < 0 ? warm.Labels : null) ?? incumbent.Labels ?? warm.Labels ?? conditions.Start();
        search.Anneal(start, Tuning.PolishTemperature, Tuning.FirstSparsePasses, deadline);
        if (conditions.IsCoupled)
        {
            SettlePrices(search, deadline.Share(Tuning.PricingShare));
        }
        else
        {
            search.Refine(deadline);
        }

        bound = IsOpen(deadline) ? new SparseBound(conditions, incumbent, search, warm, options, deadline) : null;
    }

    /// <summary>
    /// Prices take long to settle on a large graph. So runs go on from the last, and double while that gains much.
    /// </summary>
    private void SettlePrices(Improver search, Deadline deadline)
    {
        var (elapsed, before) = (TimeSpan.Zero, long.MaxValue);
        for (var passes = 2 * Tuning.FirstSparsePasses; passes <= Tuning.MostSparsePasses && IsOpen(deadline); passes *= 2)
        {
            var gainedMuch = incumbent.Labels is null || before - incumbent.Value > Tuning.SettledGain * incumbent.Value;
            if (!gainedMuch || deadline.Remaining < 2 * elapsed)
            {
                return;
            }

            (var start, before) = (Stopwatch.GetTimestamp(), incumbent.Value);
            search.Anneal(search.Labels, Tuning.SparseTemperature, passes, deadline);
            elapsed = Stopwatch.GetElapsedTime(start);
        }
    }

    /// <summary>A round of the bound, and the runs of the search that are due.</summary>
    private void Advance(Deadline deadline)
    {
        var allowed = (SearchPays ? Tuning.SparseSearchShare : Tuning.IdleSearchShare) * bound!.Work;
        if (deadline.Remaining < roundTime * Tuning.SettlingTime && incumbent.Labels is not null)
        {
            bound.Settle(deadline);
        }
        else if (rounding.Improver.Work <= allowed || (isStalled && !UsesAllTime))
        {
            var before = incumbent.Value;
            rounding.Run(point.Load(bound.Relaxation), deadline);
            fruitless = incumbent.Value < before ? 0 : fruitless + 1;
        }
        else
        {
            var start = Stopwatch.GetTimestamp();
            isStalled |= !bound.Round(deadline) && !deadline.Passed;
            roundTime = Stopwatch.GetElapsedTime(start);
        }
    }
}
