using BenchmarkDotNet.Attributes;
using ModFairCE.Bounds;
using ModFairCE.Model;
using ModFairCE.Proofs;
using ModFairCE.Search;

namespace ModFairCE.Benchmarks;

/// <summary>The inner loops, on a fair relaxation that is well on its way.</summary>
public class Kernels
{
    private const int WarmRounds = 30;
    private const float Step = 0.2f;

    private static readonly Deadline Never = Deadline.After(null, default);

    private Relaxation relaxation = null!, scratch = null!;
    private DualAscent ascent = null!;
    private CuttingPlanes planes = null!;
    private Annealing annealing = null!;

    [Params(120, 500)]
    public int Vertices { get; set; }

    [GlobalSetup]
    public void Warm()
    {
        var (graph, random) = (Planted.Graph(Vertices), new SplitMix(0));
        var conditions = new Conditions(new Instance(graph, new Problem { Tolerance = Tolerance.Absolute(new Rational(1, 10)) }));
        var table = new PairTable(conditions, isComplete: true);
        (relaxation, scratch) = (new Relaxation(table, conditions), new Relaxation(table, conditions));
        planes = new CuttingPlanes(table, random);
        relaxation.SetCountRows(conditions.Rows);
        for (var round = 0; round < WarmRounds; round++)
        {
            planes.Ascend(relaxation, Step, Tuning.CentresPerRound, conditions.MostCost, Never);
            planes.Separate(relaxation, new Aim(Tuning.RootStarts, Deep: false, Reach: 0), Never);
        }

        (ascent = new DualAscent(table, random)).Load(relaxation, Step);
        annealing = new Annealing(conditions, new Incumbent(conditions), random);
    }

    [Benchmark(OperationsPerInvoke = Tuning.SweepsPerCentre)]
    public double Sweep() => ascent.Advance(Tuning.SweepsPerCentre);

    [Benchmark]
    public void Separation()
    {
        scratch.CopyFrom(relaxation);
        planes.Separate(scratch, new Aim(Tuning.RootStarts, Deep: true, Reach: 0), Never);
    }

    [Benchmark]
    public long ExactBound() => planes.Evaluate(relaxation);

    [Benchmark(OperationsPerInvoke = Tuning.FirstPasses)]
    public void AnnealingPass() => annealing.Run(annealing.Labels, Tuning.HotTemperature, Tuning.FirstPasses, Never);
}
