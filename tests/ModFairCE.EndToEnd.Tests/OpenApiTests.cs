using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Microsoft.Azure.Functions.Worker;
using Microsoft.OpenApi;

namespace ModFairCE.EndToEnd.Tests;

[Collection<SharedServer>]
public sealed class OpenApiTests(Server server)
{
    private readonly HashSet<string> called = [];
    private JsonNode document = null!;

    [Fact]
    public async Task The_document_is_valid_and_has_exactly_the_app_s_routes()
    {
        await LoadAsync();
        var routes =
            from function in DeclaredFunctions.All
            let trigger = function.Trigger as HttpTriggerAttribute
            where trigger?.Route?.StartsWith("api/", StringComparison.Ordinal) == true
            from method in trigger.Methods!
            select $"{function.Name} {method} /{trigger.Route} {trigger.AuthLevel}".Replace("*", "");

        Assert.Empty(OpenApiDocument.Parse(document.ToJsonString(), "json").Diagnostic!.Errors);
        Assert.Equal(
            routes.Order(),
            Operations()
                .Select(o => $"{o.Id} {o.Method} {o.Path} {(o.Node["security"] is null ? "Function" : "Anonymous")}")
                .Order());
    }

    [Fact]
    public async Task The_spec_s_fields_are_those_of_the_schema_that_it_links()
    {
        await LoadAsync();
        var spec = document["components"]!["schemas"]!["SweepSpec"]!;

        var schema = await server.Api.Http.GetFromJsonAsync<JsonNode>($"{spec["externalDocs"]!["url"]}");

        Assert.All(spec["properties"]!.AsObject(), field => Assert.NotNull(schema!["properties"]![field.Key]));
    }

    [Fact]
    public async Task Every_operation_answers_as_the_document_says()
    {
        await LoadAsync();
        foreach (var (file, text) in Networks.Figure1().Append(("broken.gr", "p cep 2 1\n1 7\n")))
        {
            await CallAsync("UploadFile", 201, ["documented", file], new StringContent(text));
        }

        await CallAsync("UploadFile", 400, ["no good", "x"], new StringContent(""));
        await CallAsync("ListDatasets", 200, []);
        await CallAsync("DescribeDataset", 200, ["documented"]);
        await CallAsync("DescribeDataset", 404, ["absent"]);
        await CallAsync("ListPresets", 200, []);
        await CallAsync("StartSweep", 400, [], JsonContent.Create(new { dataset = "documented", seed = "x" }));
        await CallAsync("StartSweep", 404, [], JsonContent.Create(new { dataset = "absent" }));
        var id = $"{(await CallAsync("StartSweep", 202, [], JsonContent.Create(new { dataset = "documented" })))!["id"]}";
        foreach (var output in (await server.Api.WatchAsync(id)).Outputs)
        {
            Assert.Contains($"\"{output}\"", document.ToJsonString());
            await CallAsync("GetOutput", 200, [id, output]);
        }

        await CallAsync("GetSweep", 200, [id]);
        await CallAsync("GetSweep", 404, ["absent"]);
        await CallAsync("ListSweeps", 200, []);
        await CallAsync("CancelSweep", 202, [id]);
        await CallAsync("EraseSweep", 204, [id]);
        await CallAsync("EraseSweep", 404, ["absent"]);

        await CallAsync("StartAssessment", 400, [], JsonContent.Create(new { dataset = "documented" }));
        var request = JsonContent.Create(new { dataset = "documented", graph = "figure1.gr" });
        id = $"{(await CallAsync("StartAssessment", 202, [], request))!["id"]}";
        foreach (var output in (await server.Api.Assessments.WatchAsync(id)).Outputs)
        {
            Assert.Contains($"\"{output}\"", document.ToJsonString());
            await CallAsync("GetAssessmentOutput", 200, [id, output]);
        }

        await CallAsync("GetAssessment", 200, [id]);
        await CallAsync("ListAssessments", 200, []);
        await CallAsync("CancelAssessment", 202, [id]);
        await CallAsync("EraseAssessment", 204, [id]);
        await CallAsync("DeleteDataset", 204, ["documented"]);
        await CallAsync("GetHealth", 200, []);
        await CallAsync("GetOpenApi", 200, []);

        Assert.Equal(Operations().Select(operation => operation.Id).Order(), called.Order());
    }

    private async Task LoadAsync() => document = (await server.Api.Http.GetFromJsonAsync<JsonNode>("api/openapi.json"))!;

    private IEnumerable<(string Id, string Method, string Path, JsonNode Node)> Operations() =>
        from path in document["paths"]!.AsObject()
        from method in path.Value!.AsObject()
        where method.Key != "parameters"
        select ($"{method.Value!["operationId"]}", method.Key, path.Key, method.Value);

    /// <summary>Calls an operation by the document's own method and path, and holds the reply to its description.</summary>
    private async Task<JsonNode?> CallAsync(string id, int status, string[] parameters, HttpContent? body = null)
    {
        var (_, method, path, operation) = Operations().Single(one => one.Id == id);
        var values = new Queue<string>(parameters);
        var address = string.Join('/', path.Split('/').Select(part => part.StartsWith('{') ? values.Dequeue() : part));
        using var reply = await server.Api.Http.SendAsync(new(HttpMethod.Parse(method), address) { Content = body });
        called.Add(id);

        Assert.Equal(status, (int)reply.StatusCode);
        var content = Resolve(operation["responses"]![$"{status}"])!["content"];
        var type = reply.Content.Headers.ContentType?.MediaType;
        Assert.True(type is null ? content is null : content?[type] is not null, $"{id} answers {type}.");
        if (type is null || content![type]!["schema"] is not { } schema)
        {
            return null;
        }

        var json = await reply.Content.ReadAsStringAsync();
        Assert.True(JsonSchema.FromText(schema.ToJsonString()).Evaluate(JsonElement.Parse(json)).IsValid, $"{id} answers {json}");
        return JsonNode.Parse(json);
    }

    /// <summary>
    /// Puts references in place and closes every object, so that a field which the document lacks is a fault too.
    /// </summary>
    private JsonNode? Resolve(JsonNode? node)
    {
        if (node is not JsonObject fields)
        {
            return node?.DeepClone();
        }

        if ((string?)fields["$ref"] is { } target)
        {
            return Resolve(target.Split('/')[1..].Aggregate(document, (parent, name) => parent[name]!));
        }

        var resolved = new JsonObject(fields.Select(field => KeyValuePair.Create(field.Key, Resolve(field.Value))));
        resolved.Remove("externalDocs");
        if (fields.ContainsKey("properties"))
        {
            resolved["additionalProperties"] ??= false;
        }

        return resolved;
    }
}
