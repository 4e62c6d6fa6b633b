namespace ModFairCE.Assessments;

/// <summary>
/// Two permutation tests of a clustering's imbalance. The clustering stays fixed while the groups are dealt out anew among the
/// vertices that have one. The groups as they are count as one more deal, so no p-value is 0.
/// </summary>
/// <param name="Shuffles">The deals of each test.</param>
/// <param name="PValue">The share of the deals whose imbalance is at least as large.</param>
/// <param name="PValueGivenDegree">The same when groups are swapped only among vertices of like degree.</param>
public sealed record Chance(int Shuffles, double PValue, double PValueGivenDegree)
{
    /// <summary>The findings call an imbalance more than chance at this p-value or below.</summary>
    public const double Level = 0.05;

    /// <summary>Each test moves about so many labels, within the limits on its shuffles.</summary>
    private const long Moves = 50_000_000;

    private const int FewestShuffles = 199, MostShuffles = 9999;

    /// <summary>Imbalances that differ by less than this share of the largest average may be equal but for rounding.</summary>
    private const double Rounding = 1e-12;

    /// <summary>Tests a clustering, which must have been made without the groups.</summary>
    public static Chance Of(Clustering clustering, int seed = 0) => Of(clustering, new Degrees(clustering.Graph), seed);

    internal static Chance Of(Clustering clustering, Degrees degrees, int seed)
    {
        var graph = clustering.Graph;
        List<int> grouped = [.. Enumerable.Range(0, graph.VertexCount).Where(v => graph.GroupOf(v) != Graph.NoGroup)];
        var shuffles = (int)Math.Clamp((Moves / Math.Max(1, grouped.Count) / 100 * 100) - 1, FewestShuffles, MostShuffles);
        var random = new SplitMix(~seed);
        return new(
            shuffles, Test(clustering, [grouped], shuffles, random), Test(clustering, degrees.Alike(grouped), shuffles, random));
    }

    private static double Test(Clustering clustering, List<List<int>> classes, int shuffles, SplitMix random)
    {
        var graph = clustering.Graph;
        int[] vertices = [.. classes.SelectMany(members => members)];
        var (groups, burdens) = (Array.ConvertAll(vertices, graph.GroupOf), Array.ConvertAll(vertices, clustering.UnitsAt));
        var sums = new long[graph.Groups.Count];
        var (least, most) = Extremes();
        var (observed, asLarge) = (most - least - (Rounding * most), 0);
        for (var shuffle = 0; shuffle < shuffles; shuffle++)
        {
            var start = 0;
            foreach (var members in classes)
            {
                random.Shuffle(groups.AsSpan(start, members.Count));
                start += members.Count;
            }

            (least, most) = Extremes();
            asLarge += most - least >= observed ? 1 : 0;
        }

        return (asLarge + 1.0) / (shuffles + 1);

        (double Least, double Most) Extremes()
        {
            Array.Clear(sums);
            for (var i = 0; i < groups.Length; i++)
            {
                sums[groups[i]] += burdens[i];
            }

            var (low, high) = (double.MaxValue, 0.0);
            for (var g = 0; g < sums.Length; g++)
            {
                var average = (double)sums[g] / graph.Groups[g].Size;
                (low, high) = (Math.Min(low, average), Math.Max(high, average));
            }

            return (Math.Min(low, high), high);
        }
    }
}
