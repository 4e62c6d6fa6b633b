using ModFairCE.Proofs;

namespace ModFairCE.Bounds.Clusters;

/// <summary>Turns a master's prices into whole numbers. Any are valid once the exact search has borne them out.</summary>
internal static class PriceRounding
{
    /// <summary>All weights, prices and tolls together stay below 2 to this power, so that no sum overflows.</summary>
    private const int MostBits = 57;
    private const int FinestShift = 24;

    /// <summary>Prices that would prove a bound, or null if the master's are too high or too large for that.</summary>
    /// <param name="pieces">The node.</param>
    /// <param name="master">Just solved.</param>
    /// <param name="bound">In units. What it leaves to spare is spread over the prices, which makes the search easier.</param>
    public static ClusterPrices? For(Pieces pieces, Master master, long bound)
    {
        var rules = pieces.Rules;
        var sizes = master.Prices.Select((price, piece) => Math.Abs(price) * pieces.Copies[piece]).Sum()
            + master.Tolls.Select((toll, cut) => Math.Abs(toll) * pieces.Rules.Size).Sum();
        var magnitude = (2.0 * rules.Magnitude) + (2 * sizes * rules.Typical) + Math.Abs((double)bound) + rules.Size;
        if (!(magnitude < 1L << MostBits))
        {
            return null;
        }

        var shift = Math.Min(FinestShift, MostBits - 1 - Math.ILogB(magnitude));
        var scale = Math.ScaleB(rules.Typical, shift);
        var cuts = master.Cuts.Zip(master.Tolls, (cut, toll) => new PricedCut((long)(toll * scale), cut.Divisor, pieces.Of(cut)));
        var prices = new ClusterPrices(
            shift,
            rules.Groups,
            rules.HasCap,
            Array.ConvertAll(pieces.PieceOf, piece => (long)Math.Ceiling(master.Prices[piece] * scale / pieces.SizeOf(piece))),
            [.. cuts.Where(cut => cut.Toll > 0)]);

        // The cost is at least attraction − total, and that must exceed bound − 1.
        var spare = ((rules.Attraction - bound + 1) << shift) - prices.Total - 1;
        for (var v = 0; v < rules.Size; v++)
        {
            prices.Prices[v] += spare / rules.Size;
        }

        return spare >= 0 ? prices : null;
    }
}
