using System.Diagnostics;
using Spectre.Console;

namespace ModFairCE.Cli;

/// <summary>Shows on standard error how a sweep goes: a bar on a terminal, and a line now and then in a log.</summary>
internal static class SweepProgressBar
{
    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(15);

    public static Task<JobState> ShowAsync(Func<Action<JobState>, Task<JobState>> wait) =>
        Console.IsErrorRedirected ? LogAsync(wait) : DrawAsync(wait);

    private static Task<JobState> DrawAsync(Func<Action<JobState>, Task<JobState>> wait)
    {
        var progress = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) }).Progress();
        return progress.AutoClear(true).Columns(new ProgressBarColumn(), new TaskDescriptionColumn()).StartAsync(context =>
        {
            var bar = context.AddTask("starting");
            return wait(sweep =>
            {
                bar.IsIndeterminate = sweep.SolvesTotal == 0;
                bar.Value = 100.0 * sweep.SolvesDone / Math.Max(1, sweep.SolvesTotal);
                bar.Description = Markup.Escape(Describe(sweep));
            });
        });
    }

    private static Task<JobState> LogAsync(Func<Action<JobState>, Task<JobState>> wait)
    {
        var silence = Stopwatch.StartNew();
        return wait(sweep =>
        {
            if (silence.Elapsed >= LogInterval)
            {
                Terminal.Note(Describe(sweep));
                silence.Restart();
            }
        });
    }

    private static string Describe(JobState sweep) => sweep.Stage != "solving"
        ? sweep.Stage ?? "starting"
        : $"{sweep.SolvesDone:N0} of {sweep.SolvesTotal:N0} solves" + sweep.SecondsLeft switch
        {
            null => "",
            < 100 => $", about {sweep.SecondsLeft:0} s left",
            < 6000 => $", about {sweep.SecondsLeft / 60:0} min left",
            _ => $", about {sweep.SecondsLeft / 3600:0.0} h left",
        };
}
