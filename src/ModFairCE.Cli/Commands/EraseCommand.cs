using System.CommandLine;
using System.Net;

namespace ModFairCE.Cli;

/// <summary><c>modfair erase</c>: removes personal data from the local stack or from a server, for good.</summary>
internal sealed class EraseCommand : Command
{
    private readonly Option<string[]> datasets = Repeated("--dataset", "NAME", "A dataset, with all that was made from it.");
    private readonly Option<string[]> sweeps = Repeated("--sweep", "ID", "A sweep, with whatever it alone used.");
    private readonly Option<string[]> assessments = Repeated("--assessment", "ID", "An assessment, with whatever it alone used.");
    private readonly Option<bool> list = new("--list") { Description = "List what is stored, and erase nothing." };
    private readonly ServerOptions where;

    public EraseCommand()
        : base("erase", "Erase stored datasets, sweeps and assessments for good, running ones too.")
    {
        Array.ForEach<Option>([datasets, sweeps, assessments, list], Add);
        where = new ServerOptions(this);
        SetAction(RunAsync);
    }

    private static Option<string[]> Repeated(string name, string valueName, string description) =>
        new(name) { Description = $"{description} May be repeated.", HelpName = valueName };

    private static async Task<List<Stored>> ListAsync(ServerConnection server, CancellationToken interruption) =>
    [
        .. (await new DatasetClient(server).NamesAsync(interruption)).Select(name => new Stored("dataset", name, name)),
        .. (await new JobClient(server).ListAsync(interruption))
            .Select(job => new Stored(job.Kind, job.State.Id, job.State.Dataset)),
    ];

    private async Task<int> RunAsync(ParseResult parse, CancellationToken interruption)
    {
        List<(string Kind, string Name)> targets =
        [
            .. from option in new[] { sweeps, assessments, datasets }
               from name in (parse.GetValue(option) ?? []).Distinct()
               select (option.Name.TrimStart('-'), name),
        ];
        if (parse.GetValue(list) == targets.Count > 0)
        {
            throw new BadInputException("Name what to erase with --dataset, --sweep or --assessment, or else give --list.");
        }

        using var remote = where.Remote(parse);
        await using var stack = remote is null ? await where.StartLocalAsync(parse, interruption) : null;
        using var server = remote ?? new ServerConnection(stack!.Address, key: null);
        var stored = await ListAsync(server, interruption);
        if (parse.GetValue(list))
        {
            stored.ForEach(one => Terminal.Print($"{one}"));
        }

        foreach (var (kind, name) in targets)
        {
            // The server erases a dataset that it does not have as gladly as any, and a mistyped name must not pass for done.
            var isDataset = kind == "dataset";
            var path = $"api/{kind}s/{Uri.EscapeDataString(name)}{(isDataset ? "?derived=true" : "")}";
            using var reply = await server.SendAsync(HttpMethod.Delete, path, null, interruption);
            var what = !isDataset ? $"{kind} {name}"
                : stored.Exists(one => one.Dataset == name) ? $"the dataset {name} and all that was made from it"
                : throw new BadInputException($"Nothing of a dataset '{name}' is stored. 'modfair erase --list' shows what is.");
            var rest = stack is null ? "The server finishes it by itself." : "The next start of the local stack finishes it.";
            Terminal.Print(reply.StatusCode == HttpStatusCode.NoContent ? $"Erased {what}." : $"Began to erase {what}. {rest}");
        }

        return Shell.Answered;
    }

    private sealed record Stored(string Kind, string Name, string Dataset)
    {
        public override string ToString() => $"{Kind,-12}{Name}{(Kind == "dataset" ? "" : $"  of {Dataset}")}";
    }
}
