using System.Runtime.Intrinsics;

namespace ModFairCE.Bounds.Clusters;

/// <summary>
/// Seeks a cluster that gains more than its pieces' prices: a tabu search that adds, drops or exchanges one piece at a time,
/// keeps the shares where it can, and never drops its seed. It proves nothing.
/// </summary>
internal sealed class ColumnSearch(Pieces pieces, SplitMix random)
{
    private const int None = -1;
    private const double ExcessCost = 1e8, LeastProfit = 1e-9;

    private readonly List<int> members = [];
    private readonly int[] counts = new int[pieces.Rules.Kinds], trial = new int[pieces.Rules.Kinds];
    private readonly int[] left = new int[pieces.Count], frozenUntil = new int[pieces.Count];

    /// <summary>By piece: what one more copy would add to the profit, and the same unless none may be added now.</summary>
    private readonly double[] margins = new double[pieces.Count], offers = new double[pieces.Count];
    private readonly double[] nothing = new double[pieces.Count], bestOffers = new double[pieces.Shapes.Length];
    private readonly double[] relief = [.. Enumerable.Range(0, pieces.Count).Select(piece => Relief(pieces.WeightsAt(piece)))];
    private double[] prices = [];
    private int[] copies = [];
    private Tolls tolls = new(pieces.Count, [], []);
    private int size, clock;
    private double profit;

    public long Work { get; private set; }

    /// <summary>Sets the price of each piece, the tolls, and how many copies there are to take.</summary>
    public void Face(double[] prices, Tolls tolls, int[] copies) =>
        (this.prices, this.tolls, this.copies) = (prices, tolls, copies);

    /// <summary>The most profitable permitted cluster met, if it has a profit.</summary>
    /// <param name="seed">A piece that stays.</param>
    /// <param name="start">The pieces to start from, the seed among them.</param>
    /// <param name="growth">So many pieces are added first, whatever that costs.</param>
    public Column? Run(int seed, ReadOnlySpan<int> start, int growth)
    {
        Reset();
        foreach (var piece in start)
        {
            Change(piece, +1);
        }

        (members[members.IndexOf(seed)], members[0]) = (members[0], seed);
        var (best, record) = ((Column?)null, LeastProfit);
        for (var idle = -growth; idle < ClusterTuning.IdleSteps && clock < ClusterTuning.MostSteps + size; idle++)
        {
            if (profit > record && pieces.Rules.Excess(counts, size) == 0 && pieces.Join([.. members]) is { } column
                && (!pieces.Rules.HasCap || pieces.Rules.IsWithinCap(pieces.VerticesOf(column))))
            {
                (best, record, idle) = (column, profit + LeastProfit, Math.Min(0, idle));
                column.Profit = profit;
            }

            var before = profit;
            if (!Step(mustGrow: idle < 0))
            {
                break;
            }

            idle -= idle >= 0 && profit > before && random.Below(4) > 0 ? 1 : 0;
        }

        return best;
    }

    /// <summary>The most that dropping a piece can add to another's offer, fixed pairs aside.</summary>
    private static double Relief(ReadOnlySpan<double> weights)
    {
        var most = 0.0;
        foreach (var weight in weights)
        {
            most = Math.Max(most, -weight);
        }

        return most;
    }

    private void Reset()
    {
        tolls.Reset();
        members.Clear();
        Array.Clear(counts);
        Array.Clear(frozenUntil);
        copies.CopyTo(left, 0);
        (size, clock, profit) = (0, 0, 0);
        for (var piece = 0; piece < margins.Length; piece++)
        {
            margins[piece] = pieces.Gains[piece] - prices[piece];
        }
    }

    private bool Step(bool mustGrow)
    {
        clock++;
        ListOffers();
        var (best, dropped, added) = (Pieces.Repulsion / 2, None, None);
        for (var shape = 0; shape < bestOffers.Length; shape++)
        {
            bestOffers[shape] = BestOffer(shape, nothing);
            Consider(bestOffers[shape] - Breach(None, shape), None, shape);
        }

        for (var i = 1; i < members.Count && !mustGrow; i++)
        {
            var piece = members[i];
            if (frozenUntil[piece] >= clock)
            {
                continue;
            }

            var loss = Loss(piece);
            Consider(-loss - Breach(piece, None), piece, None);
            for (var shape = 0; shape < bestOffers.Length; shape++)
            {
                if (bestOffers[shape] + relief[piece] + tolls.Most[piece] - loss is var hope && hope > best
                    && Breach(piece, shape) is var breach && hope - breach > best)
                {
                    tolls.Change(piece, -1, offers);
                    Consider(BestOffer(shape, pieces.WeightsAt(piece)) - loss - breach, piece, shape);
                    tolls.Change(piece, +1, offers);
                }
            }
        }

        Work += (4 * offers.Length) + (20 * members.Count);
        Move(dropped, added, mustGrow);
        return dropped != None || added != None;

        void Consider(double score, int piece, int shape) =>
            (best, dropped, added) = score > best ? (score, piece, shape) : (best, dropped, added);
    }

    private void ListOffers()
    {
        for (var piece = 0; piece < offers.Length; piece++)
        {
            offers[piece] = left[piece] > 0 && frozenUntil[piece] < clock ? margins[piece] : double.NegativeInfinity;
        }
    }

    /// <summary>What dropping a copy would take from the profit.</summary>
    private double Loss(int piece) => margins[piece] - pieces.WeightsAt(piece)[piece] + tolls.Turn(piece);

    private void Move(int dropped, int shape, bool isForced)
    {
        if (dropped != None)
        {
            Change(dropped, -1);
            frozenUntil[dropped] = clock + 1 + random.Below(2 * ClusterTuning.Tenure);
        }

        // The offer that was chosen is gone if it was another copy of the piece just dropped.
        ListOffers();
        if (shape != None && BestOffer(shape, nothing) is var best and > Pieces.Repulsion / 2)
        {
            var added = pieces.ShapeStarts[shape];
            while (offers[added] < best)
            {
                added++;
            }

            Change(added, +1);
            frozenUntil[added] = isForced ? 0 : clock + 1 + random.Below(ClusterTuning.Tenure);
        }
    }

    /// <summary>The fine on the shares after dropping a piece and adding one of a shape.</summary>
    private double Breach(int dropped, int shape)
    {
        var total = 0;
        for (var kind = 0; kind < trial.Length; kind++)
        {
            total += trial[kind] = counts[kind] + (shape == None ? 0 : pieces.Shapes[shape][kind])
                - (dropped == None ? 0 : pieces.Shapes[pieces.ShapeOfPiece[dropped]][kind]);
        }

        return total > pieces.Rules.Size ? double.PositiveInfinity : ExcessCost * pieces.Rules.Excess(trial, total);
    }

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

    private void Change(int piece, int sign)
    {
        var weights = pieces.WeightsAt(piece);
        profit += sign > 0 ? margins[piece] : -Loss(piece);
        tolls.Change(piece, sign, margins);
        (left[piece], size) = (left[piece] - sign, size + (sign * pieces.SizeOf(piece)));
        var other = 0;
        for (; other + 4 <= margins.Length; other += 4)
        {
            var change = Vector256.LoadUnsafe(in weights[other]) * sign;
            (Vector256.LoadUnsafe(ref margins[other]) + change).StoreUnsafe(ref margins[other]);
        }

        for (; other < margins.Length; other++)
        {
            margins[other] += sign * weights[other];
        }

        for (var kind = 0; kind < counts.Length; kind++)
        {
            counts[kind] += sign * pieces.Shapes[pieces.ShapeOfPiece[piece]][kind];
        }

        if (sign > 0)
        {
            members.Add(piece);
        }
        else
        {
            members.RemoveAt(members.LastIndexOf(piece));
        }

        Work += margins.Length / 2;
    }
}
