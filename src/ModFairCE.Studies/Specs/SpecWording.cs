using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using static ModFairCE.Studies.Wording;

namespace ModFairCE.Studies;

/// <summary>
/// A spec in one line. Every field that is not at its default is in it, under its own name if it has no phrase, so two specs
/// that differ in more than their dataset never read alike.
/// </summary>
internal static class SpecWording
{
    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
    private static readonly JsonNode Defaults = JsonSerializer.SerializeToNode(new SweepSpec(), StoredJson.Options)!;

    private static readonly Dictionary<string, string> Phrases = new()
    {
        ["groupBy"] = "by {0}",
        ["compare"] = "comparing {0}",
        ["ungrouped"] = "without vertices of no group",
        ["isolated"] = "without isolated vertices",
        ["weights"] = "with the files’ weights",
        ["absentWeight"] = "unlisted pairs weigh {0}",
        ["sizes"] = "samples of {0}",
        ["redShares"] = "red shares {0}",
        ["redGroup"] = "{0} as red",
        ["protocol"] = "{0} protocol",
        ["repeats"] = "{0} repeats",
        ["deltaNorms"] = "δnorm {0}",
        ["logGridTo"] = "a log grid to {0}",
        ["deltas"] = "δ {0}",
        ["variant"] = "{0} only",
        ["timeLimitSeconds"] = "{0} s limit",
    };

    public static string Describe(SweepSpec spec)
    {
        var changed =
            from field in JsonSerializer.SerializeToNode(spec with { Dataset = null }, StoredJson.Options)!.AsObject()
            where field.Key == "timeLimitSeconds" || !JsonNode.DeepEquals(field.Value, Defaults[field.Key])
            select Phrases.TryGetValue(field.Key, out var phrase) ? phrase.Replace("{0}", Show(field.Value))
                : field.Value?.GetValueKind() == JsonValueKind.True ? Hyphenated(field.Key)
                : $"{Hyphenated(field.Key)} {Show(field.Value)}";
        return string.Join(" · ", spec.Sizes.Count == 0 ? changed.Prepend("whole graphs") : changed);
    }

    /// <summary>Text goes without quotes only if it is one word, which cannot pass for a list or another field.</summary>
    private static string Show(JsonNode? value) => value switch
    {
        JsonArray items => items.Count == 0 ? "(none)" : string.Join(", ", items.Select(Show)),
        JsonValue when $"{value}" is [_, ..] word
            && word.All(c => char.IsLetterOrDigit(c) || c is '.' or '-' or '/' or '_') => word,
        _ => value?.ToJsonString(Readable) ?? "",
    };
}
