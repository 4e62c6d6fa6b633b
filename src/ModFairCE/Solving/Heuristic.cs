using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;
using ModFairCE.Search;

namespace ModFairCE.Solving;

/// <summary>
/// The solver for large graphs: ever longer annealing beside the sparse bound, each until it stops paying. It never branches,
/// so it proves a clustering best only if the two meet.
/// </summary>
internal sealed class Heuristic(Conditions conditions, Incumbent incumbent, SolveOptions options) : IStrategy
{
    private readonly Annealing annealing = new(conditions, incumbent, new SplitMix(options.Seed));
    private SparseBound? bound;
    private int passes = Tuning.FirstSparsePasses, fruitless;

    public void Bound(Deadline deadline)
    {
        annealing.Run(incumbent.Labels ?? conditions.Start(), Tuning.PolishTemperature, passes, deadline);
        if (!incumbent.IsProven && !deadline.Passed)
        {
            bound = new SparseBound(conditions, incumbent, annealing, new SplitMix(~options.Seed), deadline);
        }
    }

    public void Close(Deadline deadline)
    {
        if (bound is null)
        {
            Bound(deadline);
        }

        bool IsOpen() => !incumbent.IsProven && !deadline.Passed;
        if (options.Threads > 1)
        {
            Threads.Run(2, thread =>
            {
                while (IsOpen() && (thread == 0 ? Search(deadline) : bound!.Round(deadline)))
                {
                }
            });
            return;
        }

        for (var (searching, bounding) = (true, true); (searching || bounding) && IsOpen();)
        {
            if (searching && (!bounding || annealing.Work < Tuning.SparseSearchShare * bound!.Work))
            {
                searching = Search(deadline);
            }
            else
            {
                bounding = bound!.Round(deadline);
            }
        }
    }

    private bool Search(Deadline deadline)
    {
        var before = incumbent.Value;
        annealing.Run(annealing.Labels, Tuning.SparseTemperature, passes *= 2, deadline);
        fruitless = incumbent.Value < before || incumbent.Labels is null ? 0 : fruitless + 1;
        return fruitless < Tuning.FruitlessRuns && passes < Tuning.MostSparsePasses;
    }
}
