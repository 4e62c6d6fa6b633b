using System.Text.Encodings.Web;
using System.Text.Json;

namespace ModFairCE.Cli;

/// <summary>How every command writes JSON. This and the other JSON writers use neither the terminal nor reflection.</summary>
internal static class JsonOutput
{
    /// <summary>Writes one JSON value, which <paramref name="write"/> writes, and a line end.</summary>
    public static void Write(Stream stream, Action<Utf8JsonWriter> write)
    {
        // This encoder leaves letters of all scripts readable, and still escapes control characters.
        var options =
            new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var json = new Utf8JsonWriter(stream, options))
        {
            write(json);
        }

        stream.WriteByte((byte)'\n');
    }

    public static void WriteNumberOrNull(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number && double.IsFinite(number))
        {
            json.WriteNumber(name, number);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    public static void WriteBooleanOrNull(this Utf8JsonWriter json, string name, bool? value)
    {
        if (value is { } truth)
        {
            json.WriteBoolean(name, truth);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    /// <summary>Two fields: a number, and under the name with "Exact" the fraction in text.</summary>
    public static void WriteWithExact(this Utf8JsonWriter json, string name, Rational? value)
    {
        json.WriteNumberOrNull(name, value?.ToDouble());
        json.WriteString(name + "Exact", value?.ToString());
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (var value in values)
        {
            json.WriteStringValue(value);
        }

        json.WriteEndArray();
    }
}
