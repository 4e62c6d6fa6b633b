namespace ModFairCE.Studies;

/// <summary>How some values are distributed. Quantiles are interpolated linearly, as in R and NumPy.</summary>
public sealed record Spread(int Count, double Min, double Median, double UpperQuartile, double Max, double Mean)
{
    /// <summary>Passes over nulls, and is null if nothing else is there.</summary>
    internal static Spread? Of(IEnumerable<double?> values)
    {
        var all = new Observations();
        foreach (var value in values)
        {
            all.Add(value);
        }

        return all.Spread();
    }
}
