using System.Diagnostics;
using ModFairCE.Studies;

namespace ModFairCE.Benchmarks;

/// <summary>
/// The peak memory of a process that makes every output of a huge sweep. A peak belongs to the whole process, so this runs once
/// and alone, outside BenchmarkDotNet.
/// </summary>
internal static class ReportMemory
{
    /// <param name="solves">The planned solves, of which one in 10,000 is not run.</param>
    /// <param name="solvesEach">Those of one instance. The fewer, the more instances there are to keep.</param>
    public static void Run(int solves, int solvesEach)
    {
        var clock = Stopwatch.StartNew();
        var spec = SweepSpec.Preset("facebook") with
        {
            DeltaNorms = [.. Enumerable.Range(0, solvesEach - 1).Select(step => new Rational(step, 100))],
        };
        var sweep = new SyntheticSweep(spec, solves / solvesEach);
        var results = new SweepResults(spec, sweep.Graphs(), sweep.Records());
        Report($"{results.Rows.Count:N0} rows of {results.Instances.Count:N0} instances taken in");
        var outputs = new SweepOutputs(results);
        Report("summarised");
        foreach (var (name, write) in outputs.Files)
        {
            using var file = File.Create(Path.GetTempFileName(), 1 << 16, FileOptions.DeleteOnClose);
            write(file);
            Report($"{name} written, {file.Length / 1e6:N1} MB");
        }

        void Report(string step)
        {
            using var process = Process.GetCurrentProcess();
            Console.WriteLine($"{clock.Elapsed.TotalSeconds,6:F1} s, peak {process.PeakWorkingSet64 / 1e6,4:F0} MB: {step}");
        }
    }
}
