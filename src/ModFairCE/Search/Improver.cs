using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Search;

/// <summary>
/// The whole search for clusterings. A run anneals single vertices. Where no condition ties them together, it then anneals ever
/// larger blocks of them as the vertices of a smaller graph, which merges and divides clusters, and crosses the result with the
/// incumbent. One thread each.
/// </summary>
internal sealed class Improver(Conditions conditions, Incumbent incumbent, SplitMix random)
{
    private readonly Annealing annealing = new(conditions, incumbent, random)
    {
        Displaces = conditions.Cost.HasWalls,
        Warmth = conditions.Cost.HasWalls ? Tuning.WallWarmth : 1,
    };

    private long blockWork;

    /// <inheritdoc cref="Annealing.Labels"/>
    public int[] Labels => annealing.Labels;

    /// <inheritdoc cref="Annealing.Prices"/>
    public ReadOnlySpan<double> Prices => annealing.Prices;

    /// <inheritdoc cref="Annealing.Work"/>
    public long Work => annealing.Work + blockWork;

    /// <inheritdoc cref="Annealing.Run"/>
    public void Anneal(ReadOnlySpan<int> start, double temperature, int passes, Deadline deadline) =>
        annealing.Run(start, temperature, passes, deadline);

    /// <summary>Makes the most of where the last run ended.</summary>
    public void Refine(Deadline deadline)
    {
        if (conditions.GoalMeasure != 0 || conditions.ForbidsEdits || conditions.HasVertexLimits || incumbent.IsProven
            || deadline.Passed)
        {
            return;
        }

        var (weights, labels) = (conditions.Cost.Weights, (int[])[.. annealing.Labels]);
        for (var cycle = 0; !conditions.IsCoupled && cycle < (conditions.IsClassic ? 1 : Tuning.BlockCycles); cycle++)
        {
            Polish(MoveBlocks(weights, labels, null, deadline), deadline);
            labels = [.. annealing.Labels];
        }

        if (incumbent.Labels is { } best && !deadline.Passed)
        {
            labels = Crossover.Of(weights, labels, best, annealing.PriceAt);
            blockWork += Tuning.ContractionWork * (labels.Length + weights.Pairs.Targets.Length) / 4;
            Polish(conditions.IsCoupled ? labels : MoveBlocks(weights, labels, Blocks.Shared(labels, best), deadline), deadline);
        }
    }

    private void Polish(int[] labels, Deadline deadline) =>
        annealing.Run(labels, Tuning.FinalTemperature, conditions.IsCoupled ? Tuning.PolishPasses : 2, deadline);

    /// <summary>Anneals blocks within the clusters, and then blocks of those, until each cluster is one.</summary>
    private int[] MoveBlocks(PairWeights weights, int[] labels, int[]? given, Deadline deadline)
    {
        var (n, blocks) = (labels.Length, given ?? Blocks.Within(weights, labels, random));
        var count = Blocks.Renumber(blocks, n);
        if (count > Tuning.LeastContraction * n)
        {
            count = Blocks.Renumber(blocks = [.. labels], n);
        }

        if (count > Tuning.LeastContraction * n || count < 2 || deadline.Passed)
        {
            return labels;
        }

        var start = new int[count];
        for (var v = 0; v < n; v++)
        {
            start[blocks[v]] = labels[v];
        }

        Blocks.Renumber(start, n);
        var coarse = new Conditions(new Instance(Graph.Of(Blocks.Contract(weights, blocks, count)), Problem.ColourBlind));
        var best = new Incumbent(coarse);
        var run = new Annealing(coarse, best, random) { Warmth = conditions.Cost.Typical / coarse.Cost.Typical };
        run.Run(start, Tuning.BlockTemperature, Tuning.BlockPasses, deadline);
        blockWork += run.Work + (Tuning.ContractionWork * (n + weights.Pairs.Targets.Length));
        var moved = MoveBlocks(coarse.Cost.Weights, best.Labels ?? start, null, deadline);
        return Array.ConvertAll(blocks, block => moved[block]);
    }
}
