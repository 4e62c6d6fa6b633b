using System.Diagnostics;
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

    private static readonly Outcome Nothing = new(null, 0, Finished: false);

    private readonly long start = Stopwatch.GetTimestamp();
    private readonly List<SolveResult> earlier = [.. options.Earlier.Where(result => ReferenceEquals(result.Graph, graph))];
    private Outcome? blindOutcome;

    /// <summary>The earlier results whose bounds may be used. A certificate can hold only what this run proves.</summary>
    private List<SolveResult> Trusted => options.Certify ? [] : earlier;

    public SolveResult Solve(Problem problem)
    {
        CheckMethod(problem);
        var blind = IsColourBlind(problem) ? null : ColourBlind(problem);
        var delta = problem.Tolerance?.ToDelta(graph, blind!.Cost.GetValueOrDefault());
        var tolerance = delta is { } absolute ? Tolerance.Absolute(absolute) : null;
        var instance = new Instance(graph, problem with { Tolerance = tolerance });
        var outcome = options.Method switch
        {
            Method.Ilp => IlpMethod.Solve(instance, options, deadline),
            Method.Fpt => FptMethod.Solve(instance, options, deadline),
            Method.Matching => MatchingMethod.Solve(instance, options, deadline),
            _ => Optimise(instance),
        };
        var result = Recount(instance, outcome) with { Problem = problem, ColourBlind = blind };
        return options.Certify
            ? result with { Certificate = CertificateWriter.Create(result, outcome, blindOutcome, options.Method) }
            : result;
    }

    private static bool IsColourBlind(Problem problem) =>
        problem is { Objective: Objective.FewestEdits, HasGroupConditions: false, MaxEdits: null, MaxVertexEdits: null };

    /// <summary>Whether every clustering that an instance permits is permitted in an earlier result too.</summary>
    private static bool Relaxes(SolveResult result, Instance instance)
    {
        var (loose, tight) = (result.Problem, instance.Problem);
        return loose.Objective == Objective.FewestEdits
            && (loose.Variant == Variant.Editing || loose.Variant == tight.Variant)
            && (loose.Tolerance is null || instance.Delta <= result.Delta)
            && (loose.MaxEdits is null || tight.MaxEdits <= loose.MaxEdits)
            && (loose.MaxMonoEdits is null || tight.MaxMonoEdits <= loose.MaxMonoEdits)
            && (loose.MaxVertexEdits is null || tight.MaxVertexEdits <= loose.MaxVertexEdits)
            && (!loose.MonoOnly || tight.MonoOnly)
            && loose.Shares.All(tight.Shares.Contains);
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
    private SolveResult ColourBlind(Problem problem)
    {
        var normalises = problem.Tolerance is { IsNormalised: true };
        foreach (var result in Trusted)
        {
            var candidate = result.ColourBlind ?? result;
            var wasCutShort = candidate.Status != SolveStatus.Optimal
                && result is { ColourBlind: not null, Problem.Tolerance: not { IsNormalised: true } };
            if (IsColourBlind(candidate.Problem) && candidate.Problem.Variant == problem.Variant
                && candidate.Clustering is not null && !(normalises && wasCutShort))
            {
                blindOutcome = new Outcome(candidate.Clustering.Labels.ToArray(), candidate.LowerBound, Finished: false);
                return candidate;
            }
        }

        var instance = new Instance(graph, new Problem { Variant = problem.Variant });
        var share = deadline.Share(normalises ? NormalisingShare : ComparingShare);

        // A fair solve of a large graph cannot branch, so only its components can prove that fairness costs nothing.
        var branch = normalises || (graph.VertexCount > Tuning.MostExactVertices && options.TimeLimit is not null);
        blindOutcome = new FewestEdits(instance, options, null).Solve(Starts(null), Nothing, branch, share);
        return Recount(instance, blindOutcome);
    }

    private Outcome Optimise(Instance instance)
    {
        var known = blindOutcome ?? Nothing;
        foreach (var result in Trusted)
        {
            var bound = result.Status == SolveStatus.Infeasible ? long.MaxValue / 4 : result.LowerBound;
            known = Relaxes(result, instance) && bound > known.LowerBound ? known with { LowerBound = bound } : known;
        }

        return instance.Problem.Objective switch
        {
            Objective.WorstGroup => new Objectives(Minimise).WorstGroup(instance, known),
            Objective.FairestOptimum => new Objectives(Minimise).FairestOptimum(instance, known),
            _ => Minimise(instance, known),
        };
    }

    private Outcome Minimise(Instance instance, Outcome known) =>
        new FewestEdits(instance, options, options.Progress is null ? null : Report)
            .Solve(Starts(known), known, branch: true, deadline);

    private List<Clustering> Starts(Outcome? known)
    {
        List<Clustering> starts = known?.Labels is { } labels ? [new Clustering(graph, labels)] : [];
        foreach (var result in earlier)
        {
            if (result.Clustering is not null)
            {
                starts.Add(result.Clustering);
            }
        }

        return starts;
    }

    private void Report(long? edits, long bound) =>
        options.Progress?.Report(new SolveProgress(edits, bound, Stopwatch.GetElapsedTime(start)));

    /// <summary>
    /// Counts the clustering afresh and holds it to the problem's definition: a method's fault must never pass as an answer.
    /// </summary>
    private SolveResult Recount(Instance instance, Outcome outcome)
    {
        var clustering = outcome.Labels is null ? null : new Clustering(graph, outcome.Labels);
        if (clustering is not null && (!instance.Permits(clustering) || outcome.LowerBound > clustering.Edits))
        {
            throw new InvalidOperationException(
                $"An answer of {clustering.Edits} edits, with bound {outcome.LowerBound}, failed its recount. This is a bug.");
        }

        var proven = outcome.Finished
            || (instance.Problem.Objective == Objective.FewestEdits && outcome.LowerBound == clustering?.Edits);
        return new SolveResult
        {
            Graph = graph,
            Problem = instance.Problem,
            Status = clustering is null
                ? proven ? SolveStatus.Infeasible : SolveStatus.Unknown
                : proven ? SolveStatus.Optimal : SolveStatus.Feasible,
            Clustering = clustering,
            LowerBound = proven ? clustering?.Edits ?? 0 : outcome.LowerBound,
            Delta = instance.Delta,
            Elapsed = Stopwatch.GetElapsedTime(start),
        };
    }
}
