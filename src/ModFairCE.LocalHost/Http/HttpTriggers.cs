using System.Net;
using ModFairCE.LocalHost.Protocol;
using ModFairCE.LocalHost.Workers;
using Yarp.ReverseProxy.Forwarder;

namespace ModFairCE.LocalHost.Http;

/// <summary>Serves the routes that the worker declares: each request is forwarded to it beside its invocation.</summary>
internal sealed class HttpTriggers(WorkerSupervisor workers, FunctionInvoker invoker, IHttpForwarder forwarder) : IDisposable
{
    // Azure's load balancer allows a silent request this long.
    private static readonly ForwarderRequestConfig Patience = new()
    {
        ActivityTimeout = TimeSpan.FromSeconds(230),
        Version = HttpVersion.Version11,
    };

    private readonly HttpMessageInvoker client = new(new SocketsHttpHandler { UseProxy = false, UseCookies = false });

    /// <summary>Gives words to the replies that no function made.</summary>
    public static void Explain(ProblemDetailsOptions options) => options.CustomizeProblemDetails = context =>
        context.ProblemDetails.Detail ??= context.ProblemDetails.Status switch
        {
            StatusCodes.Status404NotFound => "There is no such route.",
            StatusCodes.Status405MethodNotAllowed => $"This route takes {context.HttpContext.Response.Headers.Allow} only.",
            _ => "The request was cut short, or the worker is restarting. Try again.",
        };

    public void Map(IEndpointRouteBuilder routes, string prefix, IEnumerable<FunctionMetadata> functions)
    {
        foreach (var trigger in Trigger.Of(functions, "httpTrigger"))
        {
            var (name, methods) = (trigger.Function, trigger.Methods!.Select(method => method.ToUpperInvariant()));
            routes.MapMethods($"{prefix}/{trigger.Route ?? name}", methods, context => ForwardAsync(context, name));
        }
    }

    public void Dispose() => client.Dispose();

    private async Task ForwardAsync(HttpContext context, string function)
    {
        var worker = await workers.CurrentAsync().WaitAsync(context.RequestAborted);
        var invocation = new Invocation(function, new() { Http = new() }, context.Request.RouteValues);
        context.Request.Headers["x-ms-invocation-id"] = invocation.Id;

        // The forwarded request carries the outcome, and turns a lost worker into 502.
        _ = invoker.InvokeAsync(worker, invocation);
        await forwarder.SendAsync(context, worker.HttpAddress, client, Patience);
    }
}
