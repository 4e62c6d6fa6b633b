using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;

namespace ModFairCE.Functions.Http;

/// <summary>The routes' JSON: the dialect of specs, with every field of a reply present even when it is null.</summary>
internal static class Replies
{
    private static readonly JsonSerializerOptions Options =
        new(StoredJson.Options) { DefaultIgnoreCondition = JsonIgnoreCondition.Never };

    public static IResult Json(object body, int status = StatusCodes.Status200OK) =>
        Results.Json(body, Options, statusCode: status);

    public static JsonElement Element(object part) => JsonSerializer.SerializeToElement(part, Options);
}
