using System.Runtime.Intrinsics;
using static ModFairCE.Bounds.Clusters.TrialCluster;

namespace ModFairCE.Bounds.Clusters;

/// <summary>
/// Seeks a cluster with a profit at a master's last prices: a tabu search that adds, drops or exchanges one piece at a time,
/// keeps the shares where it can, and never drops its seed. It proves nothing.
/// </summary>
internal sealed class ColumnSearch(Pieces pieces, Master master, SplitMix random)
{
    private const double ExcessCost = 1e8, LeastProfit = 1e-9;

    private readonly TrialCluster cluster = new(pieces, master);
    private readonly int[] frozenUntil = new int[pieces.Count];

    /// <summary>By piece: its margin if it may be added now. By shape: the best of those.</summary>
    private readonly double[] offers = new double[pieces.Count], bestOffers = new double[pieces.Shapes.Length];
    private readonly double[] nothing = new double[pieces.Count];
    private int clock;

    public long Work { get; private set; }

    /// <summary>The most profitable permitted cluster met, if it has a profit.</summary>
    /// <param name="seed">A piece that stays.</param>
    /// <param name="start">The pieces to start from, the seed among them.</param>
    /// <param name="growth">So many pieces are added first, whatever that costs.</param>
    public Column? Run(int seed, ReadOnlySpan<int> start, int growth)
    {
        cluster.Load(start, seed);
        Array.Clear(frozenUntil);
        Work += start.Length * offers.Length / 2;
        var (best, idle) = ((Column?)null, -growth);
        for (clock = 1; idle < ClusterTuning.IdleSteps && clock < ClusterTuning.MostSteps + cluster.Members.Count; clock++)
        {
            var before = cluster.Profit;
            if (before > (best?.Profit ?? 0) + LeastProfit && cluster.ToColumn() is { } column)
            {
                (best, idle) = (column, Math.Min(0, idle));
            }

            if (!Step(mustGrow: idle < 0))
            {
                break;
            }

            // Most steps that climb are not counted.
            idle += idle >= 0 && cluster.Profit > before && random.Below(4) > 0 ? 0 : 1;
        }

        return best;
    }

    private bool Step(bool mustGrow)
    {
        ListOffers();
        var (best, dropped, added) = (Pieces.Repulsion / 2, None, None);
        for (var shape = 0; shape < bestOffers.Length; shape++)
        {
            bestOffers[shape] = BestOffer(shape, nothing);
            Consider(bestOffers[shape] - (ExcessCost * cluster.Excess(None, shape)), None, shape);
        }

        for (var i = 1; i < cluster.Members.Count && !mustGrow; i++)
        {
            if (cluster.Members[i] is var piece && frozenUntil[piece] < clock)
            {
                ConsiderDropping(piece, cluster.Loss(piece));
            }
        }

        Work += (5 * offers.Length) + (20 * cluster.Members.Count);
        Move(dropped, added, mustGrow);
        return dropped != None || added != None;

        void Consider(double score, int piece, int shape) =>
            (best, dropped, added) = score > best ? (score, piece, shape) : (best, dropped, added);

        void ConsiderDropping(int piece, double loss)
        {
            Consider(-loss - (ExcessCost * cluster.Excess(piece, None)), piece, None);
            for (var shape = 0; shape < bestOffers.Length; shape++)
            {
                var hope = bestOffers[shape] + pieces.MostRepulsion[piece] + cluster.Tolls.Most[piece] - loss;
                if (hope > best && ExcessCost * cluster.Excess(piece, shape) is var fine && hope - fine > best)
                {
                    cluster.Tolls.Change(piece, -1, offers);
                    Consider(BestOffer(shape, pieces.WeightsAt(piece)) - loss - fine, piece, shape);
                    cluster.Tolls.Change(piece, +1, offers);
                }
            }
        }
    }

    private void Move(int dropped, int shape, bool isForced)
    {
        if (dropped != None)
        {
            cluster.Drop(dropped);
            frozenUntil[dropped] = clock + 1 + random.Below(2 * ClusterTuning.Tenure);
            ListOffers();
        }

        // The offer that was chosen is gone if it was another copy of the piece just dropped.
        if (shape != None && BestOffer(shape, nothing) is var best and > Pieces.Repulsion / 2)
        {
            var added = Array.IndexOf(offers, best, pieces.ShapeStarts[shape]);
            cluster.Add(added);
            frozenUntil[added] = isForced ? 0 : clock + 1 + random.Below(ClusterTuning.Tenure);
        }
    }

    private void ListOffers()
    {
        var (left, margins) = (cluster.Left, cluster.Margins);
        for (var piece = 0; piece < offers.Length; piece++)
        {
            offers[piece] = left[piece] > 0 && frozenUntil[piece] < clock ? margins[piece] : double.NegativeInfinity;
        }
    }

    /// <summary>The best offer of a shape, once each has lost its weight to a piece that is dropped.</summary>
    private double BestOffer(int shape, ReadOnlySpan<double> lost)
    {
        var (piece, end) = (pieces.ShapeStarts[shape], pieces.ShapeStarts[shape + 1]);
        var lanes = Vector256.Create(double.NegativeInfinity);
        Work += (end - piece) / 2;
        for (; piece + 4 <= end; piece += 4)
        {
            lanes = Vector256.MaxNative(lanes, Vector256.LoadUnsafe(ref offers[piece]) - Vector256.LoadUnsafe(in lost[piece]));
        }

        var best = double.MaxNative(double.MaxNative(lanes[0], lanes[1]), double.MaxNative(lanes[2], lanes[3]));
        for (; piece < end; piece++)
        {
            best = double.MaxNative(best, offers[piece] - lost[piece]);
        }

        return best;
    }
}
