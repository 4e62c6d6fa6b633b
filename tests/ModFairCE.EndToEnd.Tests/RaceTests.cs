using System.Net;
using System.Net.Sockets;
using System.Text;
using ModFairCE.Cli;

namespace ModFairCE.EndToEnd.Tests;

/// <summary>The moments in which the stack comes up or goes down.</summary>
public sealed class RaceTests(Server server) : IClassFixture<Server>
{
    [Fact]
    public async Task No_request_is_answered_with_a_fault_of_the_server_as_a_host_goes_down()
    {
        // On a hub of its own, it takes no partition with it.
        server.Settings[$"{Server.Hub}hubName"] = "Other";
        await using var host = server.AddHost();
        server.Settings.Remove($"{Server.Hub}hubName");
        var port = (await host.AddressAsync()).Port;
        var answered = 0;
        var callers = Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Task.Run(CallUntilCutOffAsync)));
        await Wait.UntilAsync(() => Volatile.Read(ref answered) > 1000);

        Signals.Send("TERM", host.Id);

        Assert.Equal(["HTTP/1.1 404 Not Found"], (await callers.WaitAsync(Wait.Patience)).SelectMany(lines => lines).Distinct());
        Assert.Equal(0, await host.Exit);
        Assert.DoesNotContain("ObjectDisposedException", host.Errors);

        // Requests are sent well ahead of the answers, so that the host is at work on one at every moment.
        async Task<HashSet<string>> CallUntilCutOffAsync()
        {
            const int Ahead = 200;
            var requests = string.Concat(Enumerable.Repeat("GET /api/no/route HTTP/1.1\r\nHost: localhost\r\n\r\n", Ahead));
            using var client = new TcpClient("127.0.0.1", port);
            using var replies = new StreamReader(client.GetStream());
            var (statuses, count) = (new HashSet<string>(), 0);
            try
            {
                await replies.BaseStream.WriteAsync(Encoding.ASCII.GetBytes(requests));
                while (await replies.ReadLineAsync() is { } line)
                {
                    if (line.StartsWith("HTTP/1.1 ", StringComparison.Ordinal))
                    {
                        statuses.Add(line);
                        Interlocked.Increment(ref answered);
                        await replies.BaseStream.WriteAsync(count++ % Ahead == 0 ? Encoding.ASCII.GetBytes(requests) : []);
                    }
                }
            }
            catch (IOException)
            {
                // The way for a server to go.
            }

            return statuses;
        }
    }

    /// <summary>The durable client's service fails on one without any, when the warm-up's activity asks about it early.</summary>
    [Fact]
    public async Task The_warm_up_has_tags_while_it_is_pending()
    {
        // The hub's one partition is the first host's, so the second host's warm-up waits for a worker that stands still.
        await Wait.UntilAsync(() => server.Tables.Statuses("WarmUp").Contains("Completed"));
        Signals.Send("STOP", server.Data.Process("Worker"));
        try
        {
            await using var second = server.AddHost();
            await second.AddressAsync();

            Assert.Equal(["{}"], server.Tables.PendingTags("WarmUp").Distinct());
        }
        finally
        {
            Signals.Send("CONT", server.Data.Process("Worker"));
        }
    }

    [Fact]
    public async Task The_tool_tries_again_when_a_connection_is_reset_as_it_opens()
    {
        using var connection = new ServerConnection(server.Api.Http.BaseAddress!, key: null, new SecondIsReset());
        (await connection.SendAsync(HttpMethod.Get, "api/health", null, CancellationToken.None)).Dispose();

        using var reply = await connection.SendAsync(HttpMethod.Get, "api/health", null, CancellationToken.None);

        Assert.Equal(HttpStatusCode.OK, reply.StatusCode);
    }

    /// <summary>The client throws this bare only within a few microseconds of connecting, which no server can aim at.</summary>
    private sealed class SecondIsReset() : DelegatingHandler(new SocketsHttpHandler { UseProxy = false })
    {
        private int requests;

        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            ++requests == 2 ? throw new SocketException((int)SocketError.NotConnected)
            : base.SendAsync(request, cancellationToken);
    }
}
