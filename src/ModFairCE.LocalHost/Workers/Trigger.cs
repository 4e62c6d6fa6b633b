using System.Text.Json;
using ModFairCE.LocalHost.Protocol;

namespace ModFairCE.LocalHost.Workers;

/// <summary>What starts a function, as the worker declares it.</summary>
internal sealed record Trigger(string Type, string? Route, string[]? Methods, string? QueueName)
{
    public string Function { get; private init; } = "";

    public static IEnumerable<Trigger> Of(IEnumerable<FunctionMetadata> functions, string type) =>
        from function in functions
        from json in function.RawBindings
        let binding = JsonSerializer.Deserialize<Trigger>(json, JsonSerializerOptions.Web)
        where binding.Type == type
        select binding with { Function = function.Name };
}
