using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Json;

namespace ModFairCE.Studies;

/// <summary>
/// Writes the objects that a page's script reads as JSON. The serialiser would do so with code made at run time, which the
/// native library cannot run.
/// </summary>
internal static class PageData
{
    /// <summary>Members are named in camel case, and left out where they are null. &lt; is written as an escape.</summary>
    public static string ToJson(object data)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes))
        {
            Write(json, data);
        }

        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    private static void Write(Utf8JsonWriter json, object? value)
    {
        Action write = value switch
        {
            null => json.WriteNullValue,
            string text => () => json.WriteStringValue(text),
            bool truth => () => json.WriteBooleanValue(truth),
            int number => () => json.WriteNumberValue(number),
            long number => () => json.WriteNumberValue(number),
            double number => () => json.WriteNumberValue(number),
            Enum member => () => json.WriteStringValue(Wording.Hyphenated(member.ToString())),
            ValueType or IDictionary => throw new NotSupportedException($"A page's data cannot hold a {value.GetType().Name}."),
            IEnumerable items => () => WriteItems(json, items),
            _ => () => WriteMembers(json, value),
        };
        write();
    }

    private static void WriteItems(Utf8JsonWriter json, IEnumerable items)
    {
        json.WriteStartArray();
        foreach (var item in items)
        {
            Write(json, item);
        }

        json.WriteEndArray();
    }

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The native library keeps the anonymous types whole.")]
    private static void WriteMembers(Utf8JsonWriter json, object value)
    {
        json.WriteStartObject();
        foreach (var property in value.GetType().GetProperties())
        {
            if (property.GetValue(value) is { } member)
            {
                json.WritePropertyName(JsonNamingPolicy.CamelCase.ConvertName(property.Name));
                Write(json, member);
            }
        }

        json.WriteEndObject();
    }
}
