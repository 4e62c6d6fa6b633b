using System.Globalization;
using ModFairCE.Formats;

namespace ModFairCE.Assessments;

/// <summary>The parts of an assessment's sentences.</summary>
internal static class Phrases
{
    private const int MostDecimals = 9, MostListed = 4;

    public static string Name(Group group) => Wording.Quote(group.Name);

    /// <summary>Numbers that are to be compared: to three digits, or as many more as it takes to tell them apart.</summary>
    public static string[] Figures(params Rational[] values)
    {
        var largest = values.Max(value => Math.Abs(value.ToDouble()));
        var decimals = largest == 0 ? 0 : Math.Clamp(2 - (int)Math.Floor(Math.Log10(largest)), 0, MostDecimals);
        string[] Shown() =>
            Array.ConvertAll(values, value => value.ToDouble().ToString($"N{decimals}", CultureInfo.InvariantCulture));
        while (decimals < MostDecimals && Shown().Distinct().Count() < values.Distinct().Count())
        {
            decimals++;
        }

        return Shown();
    }

    public static string Figure(Rational value) => value.Denominator.IsOne
        ? value.Numerator.ToString("N0", CultureInfo.InvariantCulture)
        : Figures(value)[0];

    /// <summary>Such as "12 edits" or, with weights, "12.5 in cost".</summary>
    public static string Cost(Graph graph, Rational cost) =>
        $"{Figure(cost)} {(cost == 1 && graph.Weighting is null ? "edit" : Unit(graph))}";

    /// <summary>A bound holds only as it is, so one that is rounded says so.</summary>
    public static string Bound(Graph graph, Rational cost) => (cost.Denominator.IsOne ? "" : "about ") + Cost(graph, cost);

    public static string Unit(Graph graph) => graph.Weighting is null ? "edits" : "in cost";

    public static string Percent(double share) => share is > 0 and < 0.001
        ? "under 0.1%"
        : (100 * share).ToString(share < 0.0995 ? "0.#" : "N0", CultureInfo.InvariantCulture) + "%";

    /// <summary>"a, b and c", cut short if it is long.</summary>
    public static string And(IEnumerable<string> items) => items.ToArray() switch
    {
        [var only] => only,
        { Length: > MostListed + 1 } all => $"{string.Join(", ", all[..MostListed])} and {all.Length - MostListed} others",
        var all => $"{string.Join(", ", all[..^1])} and {all[^1]}",
    };
}
