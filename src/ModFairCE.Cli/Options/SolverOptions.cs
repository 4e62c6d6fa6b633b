using System.CommandLine;

namespace ModFairCE.Cli;

/// <summary>A flag for each member of <see cref="SolveOptions"/> that a person sets.</summary>
internal sealed class SolverOptions(Command command)
{
    private const int MostThreads = 1024;

    private readonly Option<Method> method = Flags
        .Choice<Method>("--method", "How to solve. By default exactly.")
        .AddTo(command);

    private readonly Option<TimeSpan?> timeLimit = Flags
        .Seconds("--time-limit", "Work until a proof or for this many seconds, then give the best answer so far.").AddTo(command);

    private readonly Option<long?> threads = Flags
        .Count("--threads", "How many threads may work. By default, one a core.", least: 1, MostThreads).AddTo(command);

    private readonly Option<long?> seed = Flags
        .Count("--seed", "The seed of every random choice. By default 0.", least: int.MinValue).AddTo(command);

    private readonly Option<IlpBackend> ilpBackend = Flags
        .Choice<IlpBackend>("--ilp-backend", "The solver behind --method ilp. By default HiGHS.").AddTo(command);

    private readonly Option<Rational?> errorProbability = Flags
        .Number("--error-probability", "The chance that --method matching may miss a better clustering. By default 1e-9.")
        .AddTo(command);

    public SolveOptions Read(ParseResult parse)
    {
        var options = new SolveOptions
        {
            Method = parse.GetValue(method),
            TimeLimit = parse.GetValue(timeLimit),
            Threads = (int)(parse.GetValue(threads) ?? Environment.ProcessorCount),
            Seed = (int)(parse.GetValue(seed) ?? 0),
            IlpBackend = parse.GetValue(ilpBackend),
        };
        return parse.GetValue(errorProbability) is { } chance ? options with { ErrorProbability = chance.ToDouble() } : options;
    }
}
