using System.CommandLine;
using System.Diagnostics;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

/// <summary><c>modfair sweep</c>: a whole study, through the pipeline on this computer or on a server.</summary>
internal sealed class SweepCommand : Command
{
    private const string Samples = "samples.zip";
    private const string Clusters = ClustersCsv.FileName;

    private readonly Argument<string> dataset = new("DATASET") { Description = "A graph's file, a folder or an archive." };
    private readonly Option<string?> output;
    private readonly SpecOptions spec;
    private readonly Option<bool> dryRun;
    private readonly Option<bool> samples;
    private readonly Option<bool> clusters;
    private readonly Option<bool> stored;
    private readonly ServerOptions where;

    public SweepCommand()
        : base("sweep", "Sample a dataset, solve every sample at every tolerance, and write tables and a report.")
    {
        Add(dataset);
        output = Flags.Text("--out", "DIR", "The folder for results.csv, summary.json and report.html.").AddTo(this);
        spec = new SpecOptions(this);
        dryRun = new Option<bool>("--dry-run") { Description = "Only list the solves and their worst-case time." }.AddTo(this);
        samples = new Option<bool>("--samples") { Description = $"Also download the samples, as {Samples}." }.AddTo(this);
        clusters = new Option<bool>("--clusters") { Description = $"Also download the clusterings, as {Clusters}." }.AddTo(this);
        stored = new Option<bool>("--stored") { Description = "DATASET names one that the server holds already." }.AddTo(this);
        where = new ServerOptions(this);
        SetAction(RunAsync);
    }

    private static string Summarise(JobState sweep, TimeSpan time) =>
        $"Sweep {sweep.Id} {sweep.Status} in {time.TotalSeconds:N0} s: {sweep.SolvesDone:N0} of {sweep.SolvesTotal:N0} solves"
        + (sweep.SolvesReused > 0 ? $", {sweep.SolvesReused:N0} reused" : "")
        + (sweep.SolvesFailed > 0 ? $", {sweep.SolvesFailed:N0} failed." : ".");

    private async Task<int> RunAsync(ParseResult parse, CancellationToken interruption)
    {
        var clock = Stopwatch.StartNew();
        var request = spec.Read(parse);
        var named = parse.GetRequiredValue(dataset);
        var local = !parse.GetValue(stored) ? LocalDataset.Open(named, spec.GroupsPath(parse), interruption)
            : spec.GroupsPath(parse) is null && !parse.GetValue(dryRun) ? null
            : throw new BadInputException("--groups and --dry-run read files on this computer, so they do not go with --stored.");
        if (local is not null && parse.GetValue(dryRun))
        {
            DryRun.Print(local.Dataset, request, interruption);
            return Shell.Answered;
        }

        foreach (var note in local?.Dataset.Notes ?? [])
        {
            Terminal.Note(note);
        }

        using var remote = where.Remote(parse);
        var folder = parse.GetValue(output) ?? throw new BadInputException("Name a folder for the outputs with --out DIR.");
        OutputFolder.Create(folder);
        AtomicFile.CheckWritable(Path.Join(folder, "results.csv"));
        await using var stack = remote is null ? await where.StartLocalAsync(parse, interruption) : null;
        using var server = remote ?? new ServerConnection(stack!.Address, key: null);
        var client = new JobClient(server);

        named = local is null ? named : await new DatasetClient(server).UploadAsync(local, interruption);
        request = request with { Dataset = named };
        var sweep = await FollowAsync(client, await client.StartAsync(request, interruption), stack, interruption);
        if (sweep.Outputs.Count > 0)
        {
            Terminal.Print(Summarise(sweep, clock.Elapsed));
        }

        foreach (var name in sweep.Outputs.Where(IsWanted))
        {
            Terminal.Print(await client.DownloadAsync(sweep.Id, name, folder, interruption));
        }

        if (sweep.Error is { } error)
        {
            Terminal.Error(error);
        }

        return sweep.Status == "completed" ? Shell.Answered : sweep.BadInput ? Shell.BadInput : Shell.Failed;

        bool IsWanted(string name) =>
            (name != Samples || parse.GetValue(samples)) && (name != Clusters || parse.GetValue(clusters));
    }

    private static async Task<JobState> FollowAsync(
        JobClient client, JobState sweep, LocalStack? stack, CancellationToken interruption)
    {
        try
        {
            var ended = await SweepProgressBar.ShowAsync(report => client.WaitAsync(sweep, report, interruption));
            foreach (var note in ended.Notes)
            {
                Terminal.Note(note);
            }

            return ended;
        }
        catch (OperationCanceledException) when (interruption.IsCancellationRequested)
        {
            Terminal.Note(stack is null
                ? $"Sweep {sweep.Id} goes on at the server. Its web page can follow or cancel it."
                : "The finished solves are kept. Run the same command again to go on from them.");
            throw;
        }
        catch (HttpRequestException) when (stack is { Ended.IsFaulted: true })
        {
            // Why the stack gave up says more than a refused connection.
            await stack.Ended;
            throw;
        }
    }
}
