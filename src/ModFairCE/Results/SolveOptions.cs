namespace ModFairCE;

/// <summary>How to solve.</summary>
public enum Method
{
    /// <summary>The exact solver. On a large graph with no time limit it stops once more work promises little.</summary>
    Auto,

    /// <summary>Local search and a lower bound in about linear time and memory, without branching.</summary>
    Heuristic,

    /// <summary>The paper's integer program, on OR-Tools: the reference and the baseline.</summary>
    Ilp,

    /// <summary>The paper's algorithm that is exponential only in the number of edits.</summary>
    Fpt,

    /// <summary>The paper's randomised algorithm for few same-colour edits.</summary>
    Matching,
}

/// <summary>The OR-Tools solver behind <see cref="Method.Ilp"/>.</summary>
public enum IlpBackend
{
    /// <summary>HiGHS.</summary>
    Highs,

    /// <summary>SCIP.</summary>
    Scip,

    /// <summary>CP-SAT.</summary>
    CpSat,
}

/// <summary>The state of a running solve.</summary>
/// <param name="Edits">The edits of the best permitted clustering so far, if any.</param>
/// <param name="LowerBound">No permitted clustering has fewer edits. 0 with weights.</param>
/// <param name="Elapsed">The time since the solve began.</param>
public readonly record struct SolveProgress(long? Edits, long LowerBound, TimeSpan Elapsed)
{
    /// <summary>The cost of the best permitted clustering so far, if any. With weights, <see cref="Edits"/> is null.</summary>
    public Rational? Cost { get; init; } = Edits;

    /// <summary>No permitted clustering costs less.</summary>
    public Rational CostBound { get; init; } = LowerBound;

    /// <summary>The best <see cref="SolveResult.ObjectiveValue"/> so far, if the objective has one.</summary>
    public Rational? ObjectiveValue { get; init; }

    /// <summary>No permitted clustering has a lower one.</summary>
    public Rational? ObjectiveBound { get; init; }
}

/// <summary>The resources and the method of a solve. None of them changes what is optimal.</summary>
public sealed record SolveOptions
{
    /// <summary>The method.</summary>
    public Method Method { get; init; }

    /// <summary>When to stop with the best clustering and bound so far; null to run until the method ends.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>How many threads may work. One thread and one seed give the same answer whenever the solve finishes.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>The seed of every random choice.</summary>
    public int Seed { get; init; }

    /// <summary>The solver that <see cref="Method.Ilp"/> calls.</summary>
    public IlpBackend IlpBackend { get; init; }

    /// <summary>The chance that <see cref="Method.Matching"/> may take of missing a better clustering.</summary>
    public double ErrorProbability { get; init; } = 1e-9;

    /// <summary>
    /// Results of other problems on the same <see cref="Graph"/> object. Their clusterings are tried as starts, a colour-blind
    /// one supplies k∞, and the bound of one whose conditions are no stricter is trusted.
    /// </summary>
    public IReadOnlyList<SolveResult> Earlier { get; init; } = [];

    /// <summary>
    /// Whether to record the proof, as <see cref="SolveResult.Certificate"/>. Earlier bounds are then not trusted.
    /// </summary>
    public bool Certify { get; init; }

    /// <summary>Told of each better clustering or bound, on the solver's threads.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>Gives the pair bound no head start, so that tests reach the bound over clusters on tiny graphs.</summary>
    internal bool ClustersAtOnce { get; init; }

    /// <summary>Whether a graph of any size is solved as a large one, and to the end, so that tests can enumerate it.</summary>
    internal bool SparseAtOnce { get; init; }
}
