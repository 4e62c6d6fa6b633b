namespace ModFairCE.Assessments;

/// <summary>What an option of an assessment aims at.</summary>
public enum OptionKind
{
    /// <summary>The least imbalance among the clusterings that cost no more than the one assessed.</summary>
    NoExtraCost,

    /// <summary>At most half the imbalance.</summary>
    HalfGap,

    /// <summary>The lowest average for whichever group then bears most.</summary>
    MostHelp,

    /// <summary>An imbalance of at most 1% of what the worse-off group bears in the clustering assessed.</summary>
    Balance,
}

/// <summary>The definition of an option: which clusterings it admits, which of them is best, and how to look for that.</summary>
internal sealed class Goal(OptionKind kind, Baseline baseline)
{
    public OptionKind Kind => kind;

    public string Name => kind switch
    {
        OptionKind.NoExtraCost => "no-extra-cost",
        OptionKind.MostHelp => "most-help",
        OptionKind.HalfGap => "half-gap",
        _ => "balance",
    };

    private Clustering Before => baseline.Clustering;

    private Rational? MaxImbalance => kind switch
    {
        OptionKind.HalfGap => Before.Imbalance / 2,
        OptionKind.Balance => baseline.BalancedGap,
        _ => null,
    };

    private Rational? MaxCost => kind == OptionKind.NoExtraCost ? Before.Cost : null;

    /// <summary>The other options minimise the distance, and so need no limit on it.</summary>
    private long? MaxDistance => baseline.StaysNear && MaxImbalance is null ? baseline.Reach : null;

    /// <summary>Near the user's clustering, no change is worth making for a gap that is already balanced.</summary>
    private Rational SmallEnough => baseline.StaysNear ? baseline.BalancedGap : 0;

    /// <summary>
    /// The options worth offering: none asks for what the clustering has, or for what balance would give anyway.
    /// </summary>
    public static Goal[] For(Baseline baseline) =>
    [
        .. Enum.GetValues<OptionKind>()
            .Where(kind => kind switch
            {
                OptionKind.HalfGap => baseline.Clustering.Imbalance / 2 > baseline.BalancedGap,
                OptionKind.Balance => baseline.Clustering.Imbalance > baseline.BalancedGap,
                _ => true,
            })
            .Select(kind => new Goal(kind, baseline)),
    ];

    public bool Admits(Clustering clustering) => !(clustering.Imbalance > MaxImbalance)
        && !(clustering.Cost > MaxCost)
        && (MaxDistance is not { } reach || clustering.DistanceTo(Before) <= reach);

    /// <summary>Lower is better.</summary>
    public (Rational Aim, long Distance, Rational Cost) Score(Clustering clustering) =>
    (
        kind switch
        {
            OptionKind.NoExtraCost => clustering.Imbalance > SmallEnough ? clustering.Imbalance : SmallEnough,
            OptionKind.MostHelp => clustering.WorstAverage,
            _ => 0,
        },
        baseline.StaysNear && kind != OptionKind.MostHelp ? clustering.DistanceTo(Before) : 0,
        clustering.Cost
    );

    public StepResult Seek(SolveOptions options, Deadline deadline)
    {
        var problem = new Problem
        {
            Objective = kind == OptionKind.MostHelp ? Objective.WorstGroup
                : baseline.StaysNear ? Objective.Nearest
                : Objective.FewestEdits,
            Tolerance = MaxImbalance is { } delta ? Tolerance.Absolute(delta) : null,
            MaxCost = MaxCost,
            Near = baseline.StaysNear ? Before : null,
            MaxDistance = MaxDistance,
        };
        if (kind != OptionKind.NoExtraCost)
        {
            return StepResult.Of(Name, baseline.Solve(problem, options, deadline));
        }

        // An imbalance is a multiple of one unit over the product of two sizes.
        Rational size = baseline.Graph.Groups.Max(group => group.Size);
        var grain = baseline.Graph.Weights.Unit / (size * size * size * size);
        Problem Within(Rational limit) => problem with { Tolerance = Tolerance.Absolute(limit) };
        return new Descent(clustering => clustering.Imbalance, Within, SmallEnough, grain) { BeginsBoldly = !baseline.IsOptimum }
            .Run(Name, baseline, options, deadline);
    }
}
