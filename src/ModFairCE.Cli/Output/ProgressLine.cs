using System.Diagnostics;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

/// <summary>One line on a terminal's standard error that shows how a solve is going. Elsewhere it shows nothing.</summary>
internal sealed class ProgressLine : IProgress<SolveProgress>, IDisposable
{
    private static readonly TimeSpan Delay = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan Period = TimeSpan.FromSeconds(0.2);

    private readonly Lock gate = new();
    private readonly long start = Stopwatch.GetTimestamp();
    private readonly Timer? timer;
    private SolveProgress latest;
    private string? state;
    private int drawn;
    private bool ended;

    public ProgressLine() => timer = Console.IsErrorRedirected ? null : new Timer(_ => Draw(), null, Delay, Period);

    public void Report(SolveProgress value)
    {
        lock (gate)
        {
            latest = value;
        }
    }

    /// <summary>Shows this in place of a solve's figures, for work that is more than one solve.</summary>
    public void Show(string text)
    {
        lock (gate)
        {
            state = text;
        }
    }

    public void Dispose()
    {
        timer?.Dispose();
        lock (gate)
        {
            ended = true;
            if (drawn > 0)
            {
                Console.Error.Write($"\r{new string(' ', drawn + "^C".Length)}\r");
            }
        }
    }

    private static string Describe(SolveProgress progress) =>
        progress is { ObjectiveValue: { } value, ObjectiveBound: { } bound } && value > bound
        ? $"objective {Wording.Amount(value)}, {ResultWording.Shortfall(value, bound)}"
        : progress.Cost is not { } cost
        ? $"searching, lower bound {Wording.Bound(progress.CostBound)}"
        : $"{(progress.Edits is { } edits ? Wording.Count(edits, "edit") : $"cost {Wording.Amount(cost)}")}, "
            + ResultWording.Shortfall(cost, progress.CostBound);

    private void Draw()
    {
        lock (gate)
        {
            if (ended)
            {
                return;
            }

            var line = $"{Stopwatch.GetElapsedTime(start).TotalSeconds:F1} s: {state ?? Describe(latest)}. Ctrl-C stops.";
            drawn = Math.Max(drawn, line.Length);
            Console.Error.Write($"\r{line.PadRight(drawn)}");
        }
    }
}
