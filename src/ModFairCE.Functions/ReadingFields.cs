using System.Globalization;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using ModFairCE.Formats;

namespace ModFairCE.Functions;

/// <summary>The fields of a sweep spec that say how to read a graph. A preview and an assessment take the very same.</summary>
internal static class ReadingFields
{
    public static IReadOnlyList<string> Names { get; } =
    [
        "groupBy", "compare", "ungrouped", "isolated", "format", "separator", "header", "groupsHeader", "edgeColumns", "idColumn",
        "minWeight", "encoding", "weights", "absentWeight", "resolution", "modularity", "weightDecimals",
    ];

    /// <exception cref="BadInputException">A field is of the wrong kind, or out of range.</exception>
    public static ReadOptions Read<T>(IReadOnlyDictionary<string, T> fields)
    {
        try
        {
            return SweepSpec.Parse(JsonSerializer.Serialize(fields)).ToReadOptions() with { RequireGroups = false };
        }
        catch (BadInputException refusal)
        {
            throw new BadInputException(refusal.Message.Replace("sweep spec", "request"), refusal);
        }
    }

    /// <summary>In an address all values are text, a list is a repeated parameter, and an empty value is none.</summary>
    public static ReadOptions Read(IQueryCollection query) => Read((
        from field in StoredJson.Options.GetTypeInfo(typeof(SweepSpec)).Properties
        let values = query[field.Name].OfType<string>().Where(value => value.Length > 0).ToArray()
        where Names.Contains(field.Name) && values.Length > 0
        select (field.Name, Typed(values, Nullable.GetUnderlyingType(field.PropertyType) ?? field.PropertyType))).ToDictionary());

    private static object Typed(string[] values, Type type) =>
        type == typeof(IReadOnlyList<string>) ? values
        : type == typeof(bool) && bool.TryParse(values[0], out var truth) ? truth
        : (type == typeof(double) || type == typeof(int))
            && double.TryParse(values[0], NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number) ? number
        : values[0];
}
