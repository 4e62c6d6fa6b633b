using System.CommandLine;
using System.Text.Json;
using ModFairCE.Cli;
using ModFairCE.Formats;

namespace ModFairCE.Native;

/// <summary>Runs a command so that both its JSON and its text for a person end up in the reply.</summary>
internal static class Commands
{
    private const string DocumentPath = "/(memory)/document.json";

    private static readonly Dictionary<string, Func<Command>> All = new()
    {
        ["solve"] = () => new SolveCommand(),
        ["frontier"] = () => new FrontierCommand(),
        ["audit"] = () => new AuditCommand(),
        ["assess"] = () => new AssessCommand(),
        ["verify"] = () => new VerifyCommand(),
        ["read"] = () => new ReadCommand(),
    };

    static Commands() => AtomicFile.InMemory = path => path == DocumentPath ? Call.Current.Reply.Document : null;

    /// <summary>
    /// Runs a command, or answers one of two questions: <c>flags</c> lists each command's flags, and <c>ends NAME…</c> finds the
    /// ends of the edges among a table's columns.
    /// </summary>
    public static void Run(string[] arguments)
    {
        switch (arguments)
        {
            case ["flags"]:
                Terminal.PrintJson(WriteFlags);
                break;
            case ["ends", .. var columns]:
                Terminal.Print(GraphRecords.EndsAmong(columns) is var (source, target) ? $"[{source}, {target}]" : "[]");
                break;
            default:
                RunCommand(arguments);
                break;
        }
    }

    private static void WriteFlags(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        foreach (var (name, command) in All)
        {
            json.WriteStrings(name, command().Options.Select(flag => flag.Name));
        }

        json.WriteEndObject();
    }

    private static void RunCommand(string[] arguments)
    {
        var command = All[arguments[0]]();
        string[] asJson = Has("--out") ? ["--out", DocumentPath] : Has("--json") ? ["--json"] : [];
        var parse = new Command("modfair") { command }
            .Parse([.. arguments, .. asJson], new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parse.Errors.Count > 0)
        {
            throw new BadInputException(UsageError.Describe(parse));
        }

        Requirements.Check(parse);
        parse.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });

        bool Has(string name) => command.Options.Any(flag => flag.Name == name);
    }
}
