using System.CommandLine;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

/// <summary><c>modfair serve</c>: the local stack, until Ctrl-C.</summary>
internal sealed class ServeCommand : Command
{
    private readonly Option<long?> port;
    private readonly Option<string?> data;
    private readonly Option<Rational?> retention;

    public ServeCommand()
        : base("serve", "Serve the web page and the HTTP routes on this computer, until Ctrl-C.")
    {
        port = Flags.Count("--port", "The port on 127.0.0.1. By default, any that is free.", most: ushort.MaxValue).AddTo(this);
        data = LocalStack.DataOption().AddTo(this);
        retention = Flags.Number("--retention-days", "Erase datasets, sweeps and assessments after X days.").AddTo(this);
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult parse, CancellationToken interruption)
    {
        var days = parse.GetValue(retention);
        await using var stack = days is null || days > 0
            ? await LocalStack.StartAsync(parse.GetValue(data), (int)(parse.GetValue(port) ?? 0), days, interruption)
            : throw new BadInputException("--retention-days takes a number above 0. Leave it out to keep the data for good.");
        Terminal.Note($"The data and the log are in {stack.Folder}. Ctrl-C stops the server.");
        Terminal.Print($"Serving at {stack.Address}");
        try
        {
            await ResumeJobsAsync(stack.Address, interruption);
            await stack.Ended.WaitAsync(interruption);
        }
        catch (OperationCanceledException) when (interruption.IsCancellationRequested)
        {
            // The way to stop a server.
        }

        return Shell.Answered;
    }

    /// <summary>The app takes up an unfinished job when it is asked about it.</summary>
    private static async Task ResumeJobsAsync(Uri address, CancellationToken interruption)
    {
        using var server = new ServerConnection(address, key: null);
        foreach (var (kind, job) in (await new JobClient(server).ListAsync(interruption)).Where(job => !job.State.HasEnded))
        {
            Terminal.Note($"{Wording.Capitalised(kind)} {job.Id} is unfinished, and goes on.");
        }
    }
}
