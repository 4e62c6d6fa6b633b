using System.Text.Json;
using System.Text.Json.Serialization;
using ModFairCE.Formats;

namespace ModFairCE.Functions.Storage;

/// <summary>Everything that decides an assessment.</summary>
internal sealed record AssessmentSpec
{
    private const double ShortestTimeLimit = 0.001;

    private static readonly JsonSerializerOptions Lenient = new(StoredJson.Options)
    {
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
        AllowDuplicateProperties = false,
    };

    /// <summary>What each field takes, in words.</summary>
    private static readonly Dictionary<string, string> Fields = new()
    {
        ["dataset"] = "the name of a dataset",
        ["graph"] = "the name of one of the dataset's graphs",
        ["clusters"] = "the name of one of the dataset's files",
        ["clustersBy"] = "the name of an attribute or a column",
        ["timeLimitSeconds"] = FormattableString.Invariant($"from {ShortestTimeLimit} to {SweepLimits.TimeLimitSeconds} seconds"),
        ["seed"] = "a whole number",
        ["withoutIndividuals"] = "true or false",
    };

    public string? Dataset { get; init; }

    /// <summary>Which graph, if the dataset has several.</summary>
    public string? Graph { get; init; }

    /// <summary>The file that holds the clustering to assess. It is taken neither for a graph nor for groups.</summary>
    public string? Clusters { get; init; }

    /// <summary>The column of that file, or else the attribute of the vertices, that holds the clustering.</summary>
    public string? ClustersBy { get; init; }

    /// <summary>For all its solves together; by default, what suits the graph's size.</summary>
    public double? TimeLimitSeconds { get; init; }

    public int? Seed { get; init; }

    public bool? WithoutIndividuals { get; init; }

    /// <summary>Those of the <see cref="ReadingFields"/> that were given.</summary>
    [JsonExtensionData]
    public Dictionary<string, JsonElement> Reading { get; init; } = [];

    /// <exception cref="BadInputException">It is no JSON, or a field is unknown or out of range.</exception>
    public static AssessmentSpec Parse(string json)
    {
        var spec = Deserialize(json);
        if (spec.Reading.Keys.Except(ReadingFields.Names).FirstOrDefault() is { } unknown)
        {
            var known = string.Join(", ", Fields.Keys.Concat(ReadingFields.Names));
            throw new BadInputException($"An assessment has no field '{Wording.Clip(unknown)}'. It has {known}.");
        }

        _ = spec.ToReadOptions();
        return spec.TimeLimitSeconds is < ShortestTimeLimit or > SweepLimits.TimeLimitSeconds ? throw Wrong("timeLimitSeconds")
            : spec.Dataset is null ? throw new BadInputException("The request names no 'dataset'.")
            : spec;
    }

    public ReadOptions ToReadOptions() => ReadingFields.Read(Reading) with { RequireGroups = true, MissingIsUngrouped = true };

    private static AssessmentSpec Deserialize(string json)
    {
        try
        {
            // Writing the fields out again finds text that is no Unicode, which could never be stored.
            var spec = JsonSerializer.Deserialize<AssessmentSpec>(json, Lenient) ?? throw new JsonException();
            _ = JsonSerializer.Serialize(spec.Reading);
            return spec;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw error is JsonException { Path: ['$', '.', .. var field], InnerException: not JsonException }
                && Fields.ContainsKey(field)
                ? Wrong(field)
                : new BadInputException(
                    """The request is not valid JSON, or no object such as { "dataset": "school" }.""", error);
        }
    }

    private static BadInputException Wrong(string field) =>
        new($"In the request, '{field}' must be {Fields[field]}, and given once.");
}
