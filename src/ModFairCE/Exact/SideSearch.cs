using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;
using ModFairCE.Search;

namespace ModFairCE.Exact;

/// <summary>
/// The search beside the bound of a large graph. With several threads its runs go on in the background, where they fill the time
/// in which the bound can use only one.
/// </summary>
internal sealed class SideSearch(Conditions conditions, Incumbent incumbent, SolveOptions options)
{
    private readonly Rounding rounding = new(conditions, incumbent, new SplitMix(options.Seed));
    private readonly Support point = new(conditions.Graph.VertexCount);
    private Task running = Task.CompletedTask;
    private int fruitless;

    /// <summary>Whether one of the last few runs has found something.</summary>
    public bool Pays => fruitless < SparseTuning.FruitlessRuns;

    /// <summary>Waits for any run to end, so that the caller has the search to itself.</summary>
    public Improver Finish()
    {
        running.GetAwaiter().GetResult();
        return rounding.Improver;
    }

    /// <summary>Makes or starts a run if the search is behind its share of the bound's work. True if that took time.</summary>
    public bool KeepUp(SparseBound bound, Deadline deadline)
    {
        if (!running.IsCompleted || Finish().Work > (Pays ? SparseTuning.SearchShare : SparseTuning.IdleSearchShare) * bound.Work)
        {
            return false;
        }

        if (options.Threads == 1)
        {
            Run(bound.Relaxation, deadline);
            return true;
        }

        point.Load(bound.Relaxation);
        var allowed = SparseTuning.SearchShare * bound.Work;
        running = Task.Factory.StartNew(
            () =>
            {
                do
                {
                    RunFromPoint(deadline);
                }
                while (rounding.Improver.Work < allowed && !incumbent.IsProven && !deadline.Passed);
            },
            CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        return false;
    }

    /// <summary>One run, from a rounding of a relaxation's point.</summary>
    public void Run(Relaxation relaxation, Deadline deadline)
    {
        Finish();
        point.Load(relaxation);
        RunFromPoint(deadline);
    }

    private void RunFromPoint(Deadline deadline)
    {
        var before = incumbent.Value;
        rounding.Run(point, deadline);
        fruitless = incumbent.Value < before ? 0 : fruitless + 1;
    }
}
