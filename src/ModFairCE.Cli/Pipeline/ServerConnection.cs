using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Net.Sockets;
using System.Text.Json;

namespace ModFairCE.Cli;

/// <summary>Requests to the Functions app: with the user's key, and tried again while it is busy or away.</summary>
internal sealed class ServerConnection : IDisposable
{
    public const string KeyVariable = "MODFAIR_KEY";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan FirstPause = TimeSpan.FromSeconds(0.25);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(8);

    private readonly HttpClient http;
    private bool reached;

    public ServerConnection(Uri address, string? key, HttpMessageHandler? handler = null)
    {
        // A redirect would carry the key to another server.
        handler ??= new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = !address.IsLoopback };
        http = new HttpClient(handler) { BaseAddress = address, Timeout = Timeout.InfiniteTimeSpan };
        if (key is not null)
        {
            http.DefaultRequestHeaders.Add("x-functions-key", key);
        }
    }

    /// <summary>A server that the user names. The key comes from the environment, which a list of processes hides.</summary>
    public static ServerConnection Remote(string url)
    {
        if (!Uri.TryCreate(url.TrimEnd('/') + "/", UriKind.Absolute, out var address)
            || address is not { Scheme: "http" or "https", Query: "", UserInfo: "", Fragment: "" })
        {
            throw new BadInputException(
                $"--url takes an address such as https://NAME.azurewebsites.net. A key goes in {KeyVariable}.");
        }

        var key = Environment.GetEnvironmentVariable(KeyVariable)?.Trim() is { Length: > 0 } given ? given : null;
        if (key is not null && address is { Scheme: "http", IsLoopback: false })
        {
            throw new BadInputException($"The key in {KeyVariable} would travel unencrypted. Use https in --url.");
        }

        return key?.All(character => char.IsBetween(character, '!', '~')) == false
            ? throw new BadInputException($"{KeyVariable} holds a character that no key has. Copy the key again.")
            : new ServerConnection(address.AbsolutePath == "/api/" ? new Uri(address, "/") : address, key);
    }

    /// <summary>Sends a request until it succeeds. A POST is sent again only when it is certain to have had no effect.</summary>
    public async Task<HttpResponseMessage> SendAsync(
        HttpMethod method, string path, Func<HttpContent>? body, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        for (var pause = FirstPause; ; pause = pause < LongestPause ? 2 * pause : pause)
        {
            var (patient, repeatable) = (clock.Elapsed < Patience, method != HttpMethod.Post);
            using var request = new HttpRequestMessage(method, path) { Content = body?.Invoke() };
            try
            {
                var response = await SendOnceAsync(request, cancellation);
                reached = true;
                if (response.IsSuccessStatusCode)
                {
                    return response;
                }

                using (response)
                {
                    if (!patient || !((int)response.StatusCode is 429 or 503 || (repeatable && (int)response.StatusCode >= 500)))
                    {
                        throw await RefusalAsync(response, cancellation);
                    }

                    var asked = response.Headers.RetryAfter?.Delta ?? (response.Headers.RetryAfter?.Date - DateTimeOffset.UtcNow);
                    await Task.Delay(asked > pause ? (asked < Patience ? asked.Value : Patience) : pause, cancellation);
                }
            }
            catch (HttpRequestException fault) when (!reached)
            {
                throw new BadInputException($"{http.BaseAddress} cannot be reached: {fault.Message}. Check --url.", fault);
            }
            catch (HttpRequestException fault) when (patient && (repeatable || fault.InnerException is SocketException))
            {
                await Task.Delay(pause, cancellation);
            }
        }
    }

    public async Task<T> AskAsync<T>(HttpMethod method, string path, Func<HttpContent>? body, CancellationToken cancellation)
    {
        using var response = await SendAsync(method, path, body, cancellation);
        return await ReadAsync<T>(response, cancellation)
            ?? throw new BadInputException($"{http.BaseAddress} does not answer as a ModFairCE server does. Check --url.");
    }

    public void Dispose() => http.Dispose();

    private static async Task<T?> ReadAsync<T>(HttpResponseMessage response, CancellationToken cancellation)
    {
        try
        {
            return await response.Content.ReadFromJsonAsync<T>(cancellation);
        }
        catch (JsonException)
        {
            return default;
        }
    }

    /// <summary>The client leaves the socket's exception unwrapped when a connection is reset just as it opens.</summary>
    private async Task<HttpResponseMessage> SendOnceAsync(HttpRequestMessage request, CancellationToken cancellation)
    {
        try
        {
            return await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
        }
        catch (SocketException reset)
        {
            throw new HttpRequestException(reset.Message, reset);
        }
    }

    private async Task<Exception> RefusalAsync(HttpResponseMessage response, CancellationToken cancellation)
    {
        var status = (int)response.StatusCode;
        var message = (await ReadAsync<ProblemDetails>(response, cancellation))?.Detail
            ?? (response.StatusCode is HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden
                ? $"{http.BaseAddress} needs a valid function key. Put it in the environment variable {KeyVariable}."
                : $"{http.BaseAddress} answered {status} {response.ReasonPhrase}.");
        return status is < 500 and not 429 ? new BadInputException(message) : new IOException(message);
    }

    private sealed record ProblemDetails(string? Detail);
}
