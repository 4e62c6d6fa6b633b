using System.CommandLine;
using ModFairCE.Cli;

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

    /// <summary>The word <c>flags</c> in place of a command lists each command's flags.</summary>
    public static void Run(string[] arguments)
    {
        if (arguments is ["flags"])
        {
            Terminal.PrintJson(json =>
            {
                json.WriteStartObject();
                All.ToList().ForEach(entry => json.WriteStrings(entry.Key, entry.Value().Options.Select(flag => flag.Name)));
                json.WriteEndObject();
            });
            return;
        }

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
