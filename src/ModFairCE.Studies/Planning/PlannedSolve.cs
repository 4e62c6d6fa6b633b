using System.Text;

namespace ModFairCE.Studies;

/// <summary>
/// One of the solves that a sweep makes on every instance. Equal specs plan equal lists, so an index names one.
/// </summary>
public sealed class PlannedSolve
{
    public const string ColourBlindLabel = "colour-blind";

    /// <summary>
    /// Raised only if stored results prove wrong, since sweeps then solve everything again. A solver that is faster, or that
    /// finds another of tied optima, leaves them true.
    /// </summary>
    private const int Generation = 1;

    private readonly SweepSpec spec;
    private readonly string terms;

    internal PlannedSolve(SweepSpec spec, Method method, Problem problem)
    {
        this.spec = spec;
        Method = method;
        Problem = problem;
        IsColourBlind = problem == new Problem { Variant = problem.Variant };
        terms = Terms();
        Label = problem.Tolerance switch
        {
            null => IsColourBlind ? ColourBlindLabel : "no δ",
            { IsNormalised: true, Value: var deltaNorm } => Wording.Exact(deltaNorm),
            { Value: var delta } => $"δ = {Wording.Exact(delta)}",
        };
    }

    public Method Method { get; }

    public Problem Problem { get; }

    public bool IsColourBlind { get; }

    /// <summary>Whether this solve gives the k∞ on which every method's δnorm and price rest.</summary>
    public bool IsReference => IsColourBlind && Method == Method.Auto;

    /// <summary>1 for the colour-blind solve; null for an absolute tolerance, or for none.</summary>
    public Rational? DeltaNorm => IsColourBlind ? 1 : Problem.Tolerance is { IsNormalised: true } norm ? norm.Value : null;

    /// <summary>The tolerance as tables name it.</summary>
    public string Label { get; }

    /// <summary>The longest that it may take.</summary>
    public TimeSpan MaxTime => TimeLimit(spec.TimeLimitSeconds);

    private double? TimeLimitFactor => IsColourBlind ? null : spec.TimeLimitFactor;

    /// <summary>
    /// The name under which its result is stored: a hash of all that decides the result, and of nothing else in the spec,
    /// so that a wider sweep finds it.
    /// </summary>
    public string Key(string instanceHash) => StoredJson.Hash(Encoding.UTF8.GetBytes(
        $"format {StoredJson.FormatVersion} solver {Generation} instance {instanceHash}{terms}"));

    internal SolveOptions Options(TimeSpan? colourBlindTime) => new()
    {
        Method = Method,
        IlpBackend = spec.IlpBackend,
        Seed = spec.Seed,
        TimeLimit = TimeLimit(colourBlindTime?.TotalSeconds ?? spec.TimeLimitSeconds),
    };

    /// <summary>The key's text after the instance, which holds the weights. Stored results rest on every character.</summary>
    private string Terms() => FormattableString.Invariant($"""

        {Problem.Variant} {Problem.Objective} tolerance {Problem.Tolerance?.Value} {Problem.Tolerance?.IsNormalised}
        edits {Problem.MaxEdits} mono {Problem.MaxMonoEdits} {Problem.MonoOnly} vertex {Problem.MaxVertexEdits}
        shares {string.Concat(Problem.Shares.Select(bound => $"{Uri.EscapeDataString(bound.Group)} {bound.Min} {bound.Max};"))}
        {Method} {(Method == Method.Ilp ? spec.IlpBackend : null)} seed {spec.Seed}
        seconds {spec.TimeLimitSeconds} {TimeLimitFactor} {(TimeLimitFactor is null ? null : spec.MinTimeLimitSeconds)}
        """)
        + (Problem is { MaxCost: null, MaxVertexCost: null, MaxAverage: null }
            ? ""
            : $"\ncosts {Problem.MaxCost} vertex {Problem.MaxVertexCost} average {Problem.MaxAverage}");

    private TimeSpan TimeLimit(double colourBlindSeconds) => TimeSpan.FromSeconds(TimeLimitFactor is { } factor
        ? Math.Min(Math.Max(factor * colourBlindSeconds, spec.MinTimeLimitSeconds), spec.TimeLimitSeconds)
        : spec.TimeLimitSeconds);
}
