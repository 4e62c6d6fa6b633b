using System.Diagnostics;
using ModFairCE.Bounds;
using ModFairCE.Certificates;
using ModFairCE.Ilp;
using ModFairCE.Model;
using ModFairCE.Parameterized;
using ModFairCE.Proofs;

namespace ModFairCE.Solving;

/// <summary>
/// One call of <see cref="Solver.Solve"/>: the colour-blind comparison, the method, and the recount of its answer.
/// </summary>
internal sealed class SolveRun(Graph graph, SolveOptions options, Deadline deadline)
{
    /// <summary>The share of the time for k∞ when the tolerance rests on it, and when it is only shown for comparison.</summary>
    private const double NormalisingShare = 0.5, ComparingShare = 0.25;

    private readonly long start = Stopwatch.GetTimestamp();
    private readonly EarlierResults earlier = new(graph, options);
    private readonly WarmStart warm = new();

    public SolveResult Solve(Problem problem)
    {
        CheckMethod(problem);
        var blind = problem.IsColourBlind ? null : ColourBlind(problem);
        var delta = problem.Tolerance?.ToDelta(graph, blind!.Result.Cost.GetValueOrDefault());
        var instance =
            new Instance(graph, problem with { Tolerance = delta is { } absolute ? Tolerance.Absolute(absolute) : null });
        var outcome = options.Method switch
        {
            Method.Ilp => IlpMethod.Solve(instance, options, deadline),
            Method.Fpt => FptMethod.Solve(instance, options, deadline),
            Method.Matching => MatchingMethod.Solve(instance, options, deadline),
            _ => new Objectives(instance, options, HeadStartFor(instance, blind), deadline).Solve(),
        };
        var result = Recount(instance, outcome, deadline) with { Problem = problem, ColourBlind = blind?.Result };
        return options.Certify
            ? result with { Certificate = CertificateWriter.Create(result, outcome, blind?.Outcome, options.Method) }
            : result;
    }

    private void CheckMethod(Problem problem)
    {
        Action<Graph, Problem>? check = options.Method switch
        {
            Method.Ilp => IlpMethod.Check,
            Method.Fpt => FptMethod.Check,
            Method.Matching => MatchingMethod.Check,
            _ => null,
        };
        check?.Invoke(graph, problem);
    }

    /// <summary>The same variant with no other condition: an earlier result, or solved in a share of the time.</summary>
    private Blind ColourBlind(Problem problem)
    {
        var normalises = problem.Tolerance is { IsNormalised: true };
        if (earlier.ColourBlind(problem.Variant, normalises) is { } known)
        {
            return new Blind(known, Outcome.Nothing with { LowerBound = Whole.AtLeast(known.CostBound / graph.Weights.Unit) });
        }

        var instance = new Instance(graph, new Problem { Variant = problem.Variant });
        var share = deadline.Share(normalises ? NormalisingShare : ComparingShare);
        var solve = new Minimiser(instance, options, new HeadStart([.. earlier.Clusterings], Outcome.Nothing, warm));
        var outcome = (normalises ? solve.Close(share) : solve.Bound(share)).Outcome;
        return new Blind(Recount(instance, outcome, share), outcome);
    }

    private HeadStart HeadStartFor(Instance instance, Blind? blind)
    {
        var known = blind?.Outcome ?? Outcome.Nothing;
        known = known with { LowerBound = Math.Max(known.LowerBound, earlier.BoundFor(instance)) };
        var near = instance.Problem.Near is { } given ? new Clustering(graph, given.Labels) : null;
        return new HeadStart([.. earlier.Clusterings], known, warm).With(near).With(blind?.Result.Clustering);
    }

    /// <summary>
    /// Counts the clustering afresh and holds it to the problem's definition: a method's fault must never pass as an answer.
    /// </summary>
    private SolveResult Recount(Instance instance, Outcome outcome, Deadline until)
    {
        var clustering = outcome.Labels is null ? null : new Clustering(graph, outcome.Labels);
        var objective = instance.Problem.Objective;
        var proven = outcome.Finished || (objective == Objective.FewestEdits && outcome.LowerBound == clustering?.Units);
        var bound = proven ? clustering?.Units ?? 0 : outcome.LowerBound;
        var result = new SolveResult
        {
            Graph = graph,
            Problem = instance.Problem,
            Status = clustering is null
                ? proven ? SolveStatus.Infeasible : SolveStatus.Unknown
                : proven ? SolveStatus.Optimal : SolveStatus.Feasible,
            Clustering = clustering,
            LowerBound = graph.Weighting is null ? bound : 0,
            Delta = instance.Delta,
            StopReason = proven ? StopReason.Proven
                : until.Cancellation.IsCancellationRequested ? StopReason.Cancelled
                : until.Passed ? StopReason.TimeLimit
                : StopReason.Stalled,
            Elapsed = Stopwatch.GetElapsedTime(start),
        };
        if (clustering is not null
            && (!instance.Permits(clustering) || outcome.LowerBound > clustering.Units
                || outcome.ObjectiveBound > result.ObjectiveValue))
        {
            throw new InvalidOperationException(
                $"An answer of {clustering.Units} units, with bound {outcome.LowerBound}, failed its recount: a bug.");
        }

        var hasOwnAim = objective is Objective.WorstGroup or Objective.WorstVertex or Objective.Nearest;
        var aimBound = outcome.ObjectiveBound ?? (hasOwnAim ? (Rational?)0 : null);
        result = result with { ObjectiveBound = proven ? result.ObjectiveValue : aimBound };
        return graph.Weighting is null ? result : result with { CostBound = graph.Weights.Unit * bound };
    }

    /// <summary>The colour-blind solve, as it is shown and as it is built on.</summary>
    private sealed record Blind(SolveResult Result, Outcome Outcome);
}
