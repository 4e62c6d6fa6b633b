using System.Runtime.CompilerServices;
using ModFairCE.Model;
using ModFairCE.Proofs;

namespace ModFairCE.Search;

/// <summary>
/// Simulated annealing over clusterings, for every problem. Time and memory are linear in the graph. One thread each.
/// </summary>
internal sealed class Annealing
{
    private readonly Conditions conditions;
    private readonly Incumbent incumbent;
    private readonly SplitMix random;
    private readonly ClusterState state;
    private readonly Penalty penalty;
    private readonly ClusterChooser chooser;
    private readonly BlockMoves blocks;
    private readonly BestSeen best;
    private readonly long listedPairs;
    private double unweighted;
    private long visits, runs, lastAim;

    public Annealing(Conditions conditions, Incumbent incumbent, SplitMix random)
    {
        (this.conditions, this.incumbent, this.random) = (conditions, incumbent, random);
        state = new ClusterState(conditions);
        penalty = new Penalty(conditions);
        chooser = new ClusterChooser(conditions, state, penalty, random);
        blocks = new BlockMoves(conditions, state, chooser, random);
        best = new BestSeen(state);
        foreach (var measure in conditions.Measures)
        {
            listedPairs += measure.Weights.Pairs.Targets.Length / 2;
        }
    }

    /// <summary>Where the last run ended, permitted or not.</summary>
    public int[] Labels => state.ClusterOf;

    /// <inheritdoc cref="Penalty.Prices"/>
    public ReadOnlySpan<double> Prices => penalty.Prices;

    /// <summary>A factor on every temperature.</summary>
    public double Warmth { get; init; } = 1;

    /// <summary>Whether each visit also tries to displace those that keep the vertex out of a cluster.</summary>
    public bool Displaces { get; init; }

    /// <summary>The work so far, in about the units of the bound's.</summary>
    public long Work =>
        visits * (Displaces ? 3 : 1) * ((conditions.IsCoupled ? 100 : 50) + (5L * listedPairs / Math.Max(1, Labels.Length)));

    private double Energy => penalty.Weighted(state) + unweighted;

    /// <summary>With nothing to minimise, a run that has met the limits goes on to beat them by as much as it can.</summary>
    private bool IsDone => Math.Min(best.Value, incumbent.Value) <= incumbent.LowerBound && conditions.GoalMeasure >= 0;

    /// <summary>What a unit of cost at a vertex counts for, at the prices that the last run ended with.</summary>
    public double PriceAt(int vertex) => penalty.PriceAt(conditions.Colouring.ColourOf[vertex]);

    /// <summary>Cools from a clustering, and offers the best permitted one on the way to the incumbent.</summary>
    /// <param name="start">Labels between 0 and the number of vertices.</param>
    /// <param name="temperature">The first temperature, in typical edits.</param>
    /// <param name="passes">How often each vertex is visited.</param>
    /// <param name="deadline">When to give up.</param>
    public void Run(ReadOnlySpan<int> start, double temperature, int passes, Deadline deadline)
    {
        penalty.Reset(Aim());
        state.Load(start);
        best.Reset();
        state.Limits?.SetCap(conditions.Cap);
        unweighted = Assess();
        for (var pass = 0; pass < passes && !IsDone && !deadline.Passed; pass++)
        {
            Pass(
                (float)(Warmth * temperature * Math.Pow(Tuning.FinalTemperature / temperature, (pass + 1.0) / passes)), deadline);
        }

        // The rows are exact in floating point only for coarse weights.
        if (conditions.Rows.Length == 0 || conditions.Cost.Largest == 1)
        {
            incumbent.Offer(best.Labels, best.Value);
        }
        else if (best.Value < incumbent.Value)
        {
            incumbent.Consider(new Clustering(conditions.Graph, best.Labels));
        }
    }

    /// <summary>
    /// Where only every so many costs can be fair, a run must aim at one. Runs take turns between the lower bound and
    /// the next cost below the incumbent or, while there is none, ever further above where the last run ended.
    /// </summary>
    private long Aim() => runs++ % 2 == 0 ? incumbent.LowerBound
        : incumbent.Labels is not null ? incumbent.Cutoff
        : lastAim = Math.Min(conditions.MostValue, conditions.RoundUp(Math.Max(state.Value, lastAim + 1)));

    private void Pass(float temperature, Deadline deadline)
    {
        var blockPeriod = conditions.KeepsEdges || conditions.HasVertexLimits ? 1 : Tuning.VisitsPerBlockMove;
        for (var v = 0; v < state.ClusterOf.Length; v++)
        {
            MoveVertex(v, temperature);
            if ((conditions.IsCoupled || conditions.KeepsEdges) && random.Below(blockPeriod) == 0)
            {
                var before = Energy;
                blocks.Try(v);
                JudgeBlock(before, temperature);
            }

            if (Displaces)
            {
                var before = Energy;
                blocks.Displace(v, temperature);
                JudgeBlock(before, temperature);
            }

            if (++visits % Tuning.VisitsPerAdaptation != 0)
            {
                continue;
            }

            if (conditions.IsCoupled)
            {
                penalty.Adapt(state);
                unweighted = Assess();
            }

            if (deadline.Passed)
            {
                return;
            }
        }
    }

    /// <summary>The draw accounts for the weighted energy; a Metropolis test accounts for the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MoveVertex(int vertex, float temperature)
    {
        var (from, to) = (state.ClusterOf[vertex], chooser.Choose(vertex, temperature));
        if (to == from)
        {
            return;
        }

        state.Move(vertex, to);
        best.Touch(vertex);
        var after = Assess();
        if (Accepts(after - unweighted, temperature))
        {
            unweighted = after;
            return;
        }

        state.Move(vertex, from);
        best.Touch(vertex);
    }

    /// <summary>Keeps the move of a block or takes it back, given the energy before it.</summary>
    private void JudgeBlock(double before, float temperature)
    {
        TouchBlock();
        var after = Assess();
        if (Accepts(penalty.Weighted(state) + after - before, temperature))
        {
            unweighted = after;
            return;
        }

        blocks.Undo();
        TouchBlock();
    }

    private void TouchBlock()
    {
        foreach (var (vertex, _) in blocks.Moved)
        {
            best.Touch(vertex);
        }
    }

    /// <summary>The unweighted energy. A permitted clustering is recorded even if the move to it is then taken back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Assess()
    {
        var energy = penalty.Unweighted(state, out var permitted);
        if (permitted)
        {
            best.Consider();
            return conditions.GoalMeasure < 0 ? DemandBetter() : energy;
        }

        return energy;
    }

    /// <summary>Lowers the limit that stands in for a goal. The move that led here is then kept.</summary>
    private double DemandBetter()
    {
        if (conditions.Instance.Goal == Goal.WithinAverage)
        {
            penalty.DemandLowerAverage(state);
        }
        else
        {
            state.Limits?.SetCap(state.Limits.Worst() - 1);
        }

        return unweighted = penalty.Unweighted(state, out _);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Accepts(double rise, float temperature) => rise <= 0 || random.Fraction() < Math.Exp(-rise / temperature);
}
