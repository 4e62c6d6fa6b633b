using System.Text.Json;
using System.Text.Json.Serialization;
using static ModFairCE.Certificates.Checking.RejectionException;

namespace ModFairCE.Certificates.Checking;

/// <summary>Turns a certificate's JSON into a <see cref="Document"/>. It judges the form, and no claim.</summary>
internal static class DocumentReader
{
    private const int LatestVersion = 2, LongestPlace = 200;

    private static readonly JsonReaderOptions Options = new() { MaxDepth = Checksum.MostDepth };

    /// <exception cref="BadInputException">It is no certificate, or one of a later format.</exception>
    public static Document Read(ReadOnlySpan<byte> json)
    {
        Scan(json);
        try
        {
            var document = JsonSerializer.Deserialize(json, DocumentContext.Default.Document)!;
            Require(FitsItsVersion(document), $"The certificate's members are not those of version {document.FormatVersion}.");
            return document;
        }
        catch (JsonException fault)
        {
            var place = fault.Path is { Length: <= LongestPlace } path ? $" at {JsonEncodedText.Encode(path)}" : "";
            throw new RejectionException(
                $"The certificate is damaged{place}: a member is missing, unknown, repeated or of the wrong kind.");
        }
    }

    /// <summary>The member "weights" alone.</summary>
    public static WeightsSection? ReadWeights(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json, Options);
        for (reader.Read(); reader.Read() && reader.TokenType == JsonTokenType.PropertyName; reader.Skip())
        {
            if (reader.ValueTextEquals("weights"))
            {
                return JsonSerializer.Deserialize(ref reader, DocumentContext.Default.WeightsSection);
            }
        }

        return null;
    }

    public static TEnum Choice<TEnum>(string name)
        where TEnum : struct, Enum =>
        Enum.GetValues<TEnum>().First(value => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString()) == name);

    /// <summary>Sees that the text is whole JSON of a known format, and that no list holds a null.</summary>
    private static void Scan(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json, Options);
        var (isCertificate, version, listsNull) = (false, (int?)null, false);
        try
        {
            for (var previous = JsonTokenType.None; reader.Read(); previous = reader.TokenType)
            {
                listsNull |= reader.TokenType == JsonTokenType.Null && previous != JsonTokenType.PropertyName;
                if (reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 })
                {
                    var value = reader;
                    value.Read();
                    isCertificate |= reader.ValueTextEquals("format") && value.ValueTextEquals("modfair-certificate");
                    version = reader.ValueTextEquals("formatVersion") ? value.GetInt32() : version;
                }
            }
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or FormatException)
        {
            isCertificate = false;
        }

        if (!isCertificate || version is not (>= 1 and <= LatestVersion))
        {
            throw new BadInputException(isCertificate && version > LatestVersion
                ? $"The certificate has format version {version}, which is newer than this release. Upgrade ModFairCE."
                : "This is not a certificate, or it is cut short. 'modfair solve --certificate FILE' writes one.");
        }

        Require(!listsNull, "The certificate is damaged: a list holds null.");
    }

    private static bool FitsItsVersion(Document document) => document.FormatVersion > 1
        ? document is { LowerBound: null, CostBound: not null, Problem.MaxVertexEdits: null }
        : document is { LowerBound: not null, Weights: null, CostBound: null, ObjectiveBound: null, Cost: null }
            && document.ColourBlind?.Cost is null
            && document.Problem is { MaxVertexCost: null, MaxCost: null, MaxAverage: null, GroupLimits: null }
                and { Near: null, MaxDistance: null, Objective: not ("worst-vertex" or "nearest") };
}

[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Metadata,
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    AllowDuplicateProperties = false,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    MaxDepth = Checksum.MostDepth)]
[JsonSerializable(typeof(Document))]
internal sealed partial class DocumentContext : JsonSerializerContext;
