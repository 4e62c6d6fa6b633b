namespace ModFairCE;

/// <summary>What a solve established.</summary>
public enum SolveStatus
{
    /// <summary>It stopped with no permitted clustering, and with no proof that there is none.</summary>
    Unknown,

    /// <summary>The clustering is permitted, but a better one may exist.</summary>
    Feasible,

    /// <summary>The clustering is permitted, and proven best.</summary>
    Optimal,

    /// <summary>It is proven that no clustering is permitted.</summary>
    Infeasible,
}

/// <summary>Why a solve ended.</summary>
public enum StopReason
{
    /// <summary>The answer is proven.</summary>
    Proven,

    /// <summary>The time limit passed.</summary>
    TimeLimit,

    /// <summary>It was cancelled.</summary>
    Cancelled,

    /// <summary>More work promised little. <see cref="Method.Auto"/> stops so only on a large graph with no time limit.</summary>
    Stalled,
}

/// <summary>The immutable answer to a <see cref="ModFairCE.Problem"/>.</summary>
public sealed record SolveResult
{
    private readonly Rational? costBound;

    /// <summary>The graph that was solved.</summary>
    public required Graph Graph { get; init; }

    /// <summary>The problem, as asked.</summary>
    public required Problem Problem { get; init; }

    /// <summary>What was established.</summary>
    public required SolveStatus Status { get; init; }

    /// <summary>The best permitted clustering found; null when the status is unknown or infeasible.</summary>
    public required Clustering? Clustering { get; init; }

    /// <summary>The best clustering has at least this many edits. 0 when there is none, and with weights.</summary>
    public required long LowerBound { get; init; }

    /// <summary>The best clustering has at least this cost. Without weights it is <see cref="LowerBound"/>.</summary>
    public Rational CostBound { get => costBound ?? LowerBound; init => costBound = value; }

    /// <summary>
    /// No permitted clustering has a lower <see cref="ObjectiveValue"/>. Null if the objective's first aim is the cost.
    /// </summary>
    public Rational? ObjectiveBound { get; init; }

    /// <summary>Why the solve ended.</summary>
    public StopReason StopReason { get; init; }

    /// <summary>The δ that was enforced, with a normalised tolerance worked out; null without a tolerance.</summary>
    public Rational? Delta { get; init; }

    /// <summary>
    /// The same variant without any other condition, for comparison; null if that is this problem. A normalised tolerance
    /// rests on its edits, which are k∞ only if its status is optimal.
    /// </summary>
    public SolveResult? ColourBlind { get; init; }

    /// <summary>The proof, if <see cref="SolveOptions.Certify"/> asked for it.</summary>
    public Certificate? Certificate { get; init; }

    /// <summary>The wall time of the solve.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>The edits of <see cref="Clustering"/>, if there is one.</summary>
    public long? Edits => Clustering?.Edits;

    /// <summary>The cost of <see cref="Clustering"/>, if there is one.</summary>
    public Rational? Cost => Clustering?.Cost;

    /// <summary>The distance from <see cref="Clustering"/> to <see cref="ModFairCE.Problem.Near"/>, if there are both.</summary>
    public long? Distance => Problem.Near is null ? null : Clustering?.DistanceTo(Problem.Near);

    /// <summary>The worst group's average, the worst vertex's cost or the distance, if the objective is one of those.</summary>
    public Rational? ObjectiveValue => Clustering is null ? null : Problem.Objective switch
    {
        Objective.WorstGroup => Clustering.WorstAverage,
        Objective.WorstVertex => Clustering.WorstVertexCost,
        Objective.Nearest => Distance,
        _ => null,
    };

    /// <summary>The share of the cost that its bound does not account for, if there is a clustering.</summary>
    public double? Gap => ShareAbove(Cost, CostBound);

    /// <summary>The same for <see cref="ObjectiveValue"/>.</summary>
    public double? ObjectiveGap => ShareAbove(ObjectiveValue, ObjectiveBound.GetValueOrDefault());

    /// <summary>One line, such as <c>Optimal: 6 edits, lower bound 6</c>.</summary>
    public override string ToString() => Edits is not { } edits ? $"{Status}"
        : Graph.Weighting is null ? $"{Status}: {edits} edits, lower bound {LowerBound}"
        : $"{Status}: cost {Cost} in {edits} edit{(edits == 1 ? "" : "s")}, lower bound {CostBound}";

    private static double? ShareAbove(Rational? value, Rational bound) => value == 0 ? 0 : ((value - bound) / value)?.ToDouble();
}
