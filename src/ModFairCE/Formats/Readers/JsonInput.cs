using System.Text;
using System.Text.Json;

namespace ModFairCE.Formats;

/// <summary>
/// Parses JSON in any encoding, with the comments and last commas of people and the NaN and Infinity of Python.
/// </summary>
internal static class JsonInput
{
    public const string HalfCharacter = "a text in it escapes half of a Unicode character. Export the file again.";

    private const int MaxLength = 500_000_000;

    public static JsonDocument Parse(TextInput input)
    {
        var options = new JsonDocumentOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = input.Reading.Limits.MaxNesting,
        };
        try
        {
            return JsonDocument.Parse(WithoutNonNumbers(ReadAll(input)), options);
        }
        catch (JsonException error)
        {
            var detail = Wording.Shorten(error.Message.Split(" LineNumber")[0], longest: 150);
            var cause = detail.Contains("maximum configured depth", StringComparison.Ordinal)
                ? $"it is nested deeper than the limit of {options.MaxDepth} levels."
                : $"it is not valid JSON. {detail} Export it again, or give its --format.";
            throw Wording.Error(input.Name, (error.LineNumber ?? 0) + 1, cause, error);
        }
    }

    public static bool IsHalfCharacter(InvalidOperationException error) =>
        error.InnerException is not null || error.Message.Contains("UTF-16", StringComparison.Ordinal);

    /// <summary>The items of a list; anything else has none.</summary>
    public static JsonElement[] Items(this JsonElement list) =>
        list.ValueKind == JsonValueKind.Array ? [.. list.EnumerateArray()] : [];

    /// <summary>The members of an object; anything else has none.</summary>
    public static JsonProperty[] Members(this JsonElement map) =>
        map.ValueKind == JsonValueKind.Object ? [.. map.EnumerateObject()] : [];

    /// <summary>A member of an object by any of these names, perhaps capitalised, unless it is null.</summary>
    public static JsonElement? Member(this JsonElement element, params ReadOnlySpan<string> names)
    {
        foreach (var name in element.ValueKind == JsonValueKind.Object ? names : [])
        {
            if (element.TryGetProperty(name, out var value)
                || element.TryGetProperty(char.ToUpperInvariant(name[0]) + name[1..], out value))
            {
                return value.ValueKind == JsonValueKind.Null ? null : value;
            }
        }

        return null;
    }

    /// <summary>
    /// A value as text. A number keeps its spelling, and a list, which is a tuple to networkx, loses its spaces.
    /// </summary>
    public static string? AsText(this JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.String => value.GetString(),
        JsonValueKind.Array => $"[{string.Join(',', value.EnumerateArray().Select(AsText))}]",
        JsonValueKind.Null or JsonValueKind.Object or JsonValueKind.Undefined => null,
        _ => value.GetRawText(),
    };

    private static Memory<byte> ReadAll(TextInput input)
    {
        var bytes = new MemoryStream();
        using (var writer = new StreamWriter(bytes, new UTF8Encoding(false), leaveOpen: true))
        {
            var chunk = new char[1 << 14];
            for (int count; (count = input.Read(chunk, 0, chunk.Length)) > 0; input.BeginValue())
            {
                writer.Write(chunk, 0, count);
                if (bytes.Length > MaxLength)
                {
                    throw Wording.Error(
                        input.Name,
                        $"it is larger than the limit of {Wording.Number(MaxLength)} bytes for JSON. Use an edge list.");
                }
            }
        }

        return bytes.GetBuffer().AsMemory(0, (int)bytes.Length);
    }

    /// <summary>Overwrites NaN and Infinity with an empty object, which stands for no value.</summary>
    private static Memory<byte> WithoutNonNumbers(Memory<byte> json)
    {
        var text = json.Span;
        var inString = false;
        for (var at = 0; at < text.Length; at++)
        {
            inString ^= text[at] == '"';
            var rest = text[at..];
            at += inString && text[at] == '\\' ? 1 : 0;
            var length = inString ? 0
                : rest.StartsWith("NaN"u8) ? "NaN".Length
                : rest.StartsWith("Infinity"u8) ? "Infinity".Length
                : rest.StartsWith("-Infinity"u8) ? "-Infinity".Length
                : 0;
            "{}       "u8[..length].CopyTo(rest);
        }

        return json;
    }
}
