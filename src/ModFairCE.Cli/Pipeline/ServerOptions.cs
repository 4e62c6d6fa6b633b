using System.CommandLine;

namespace ModFairCE.Cli;

/// <summary>Where a command's pipeline is: on a server, or in a local stack of its own.</summary>
internal sealed class ServerOptions(Command command)
{
    private readonly Option<string?> url =
        Flags.Text("--url", "URL", $"Run on this server, with the key in {ServerConnection.KeyVariable}.").AddTo(command);

    private readonly Option<string?> data = LocalStack.DataOption().AddTo(command);

    /// <summary>The server that is named, if any.</summary>
    public ServerConnection? Remote(ParseResult parse) =>
        parse.GetValue(url) is not { } address ? null
        : parse.GetValue(data) is null ? ServerConnection.Remote(address)
        : throw new BadInputException("--data is for the local stack, and --url names another server. Give one of them.");

    public Task<LocalStack> StartLocalAsync(ParseResult parse, CancellationToken cancellation) =>
        LocalStack.StartAsync(parse.GetValue(data), port: 0, retentionDays: null, cancellation);
}
