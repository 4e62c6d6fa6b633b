using System.Globalization;

namespace ModFairCE.Formats;

internal enum FieldType
{
    Text,
    Whole,
    Long,
    Real,
    Truth,
}

/// <summary>An attribute of the vertices or the edges, as it is written.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Type">The narrowest type that holds all its values as they are spelt.</param>
/// <param name="ValueAt">The value of a vertex or an edge record, if it has one.</param>
internal sealed record Field(string Name, FieldType Type, Func<int, string?> ValueAt)
{
    /// <param name="attribute">An attribute of the input.</param>
    /// <param name="count">The number of its vertices or edges.</param>
    /// <param name="place">Where the input has a vertex or an edge of the output.</param>
    public static Field Of(AttributeColumn attribute, int count, Func<int, int> place)
    {
        var values = attribute.CountSpellings(count).Keys;
        var type = values.Count == 0 ? FieldType.Text
            : values.All(
                value => long.TryParse(value, CultureInfo.InvariantCulture, out var whole) && Numerals.Text(whole) == value)
                ? FieldType.Long
            : values.All(IsReal) ? FieldType.Real
            : values.All(value => value is "true" or "false" or "True" or "False") ? FieldType.Truth
            : FieldType.Text;
        return new Field(attribute.Name, type, i => place(i) is var at and >= 0 && attribute[at] is { } value
            ? type == FieldType.Truth ? value.ToLowerInvariant() : value
            : null);
    }

    /// <summary>Ours, then the input's. One of those whose name is taken gets a prefix, unless it says the same.</summary>
    public static List<Field> Join(List<Field> own, List<Field> input, int count)
    {
        var all = new List<Field>(own);
        foreach (var field in input)
        {
            var name = field.Name;
            while (all.Find(other => other.Name == name) is { } other
                && (count < 0 || Enumerable.Range(0, count).Any(i => other.ValueAt(i) != field.ValueAt(i))))
            {
                name = "input_" + name;
            }

            if (!all.Exists(other => other.Name == name))
            {
                all.Add(field with { Name = name });
            }
        }

        return all;
    }

    // Codes such as 007, and ids longer than a double holds, stay text.
    private static bool IsReal(string value) => Numerals.IsNumber(value) && !value.Contains(',')
        && value is not ['0', >= '0' and <= '9', ..] and not ['+', ..] && !(value.Length > 15 && Numerals.TryCount(value, out _));
}
