using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using ModFairCE.Benchmarks;

if (args is ["report", .. var sizes])
{
    var numbers = Array.ConvertAll(sizes, size => int.Parse(size, null));
    ReportMemory.Run(numbers is [var solves, ..] ? solves : 2_000_000, numbers is [_, var each] ? each : 7);
    return;
}

// In process, because a generated project would copy OR-Tools' native libraries for every benchmark.
var config = DefaultConfig.Instance
    .AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
    .AddDiagnoser(new MemoryDiagnoser(new MemoryDiagnoserConfig(displayGenColumns: false)))
    .HideColumns(Column.Error);
BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
