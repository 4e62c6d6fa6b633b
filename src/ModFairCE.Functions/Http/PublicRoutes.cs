using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using ModFairCE.Functions.Observability;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Http;

/// <summary>The routes that need no key, because they give nothing of any user's.</summary>
internal sealed class PublicRoutes(Containers containers)
{
    // A request only chooses among these, and never becomes part of a path.
    private static readonly Dictionary<string, string> Files =
        new DirectoryInfo(Path.Combine(AppContext.BaseDirectory, "wwwroot")) is { Exists: true } folder
            ? folder.GetFiles().ToDictionary(file => file.Name, file => file.FullName)
            : [];

    [Function(nameof(GetPage))]
    public static IResult GetPage([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "{file?}")] HttpRequest request) =>
        Serve(request.Path.Value?.TrimStart('/') is { Length: > 0 } file ? file : "index.html");

    [Function(nameof(GetOpenApi))]
    public static IResult GetOpenApi(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "api/openapi.json")] HttpRequest request) =>
            Serve("openapi.json");

    [Function(nameof(GetHealth))]
    public async Task<IResult> GetHealth(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "api/health")] HttpRequest request)
    {
        await containers.Datasets.GetPropertiesAsync();
        return Replies.Json(new { status = "healthy", version = Telemetry.Version });
    }

    private static IResult Serve(string name) => Files.TryGetValue(name, out var path)
        ? Results.File(path, MediaTypes.Of(name))
        : throw new RefusalException(StatusCodes.Status404NotFound, "There is no such page. /api/openapi.json lists the routes.");
}
