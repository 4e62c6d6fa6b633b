using ModFairCE.Analysis;

namespace ModFairCE.Assessments;

/// <summary>One thing that could be done instead of the clustering assessed.</summary>
public sealed class FairerOption
{
    /// <param name="goal">What it aims at.</param>
    /// <param name="own">The result of its step, if that ended.</param>
    /// <param name="candidates">The clustering assessed, and then all that any step found.</param>
    /// <param name="degrees">The graph's.</param>
    internal FairerOption(Goal goal, StepResult? own, IReadOnlyList<Clustering> candidates, Degrees degrees)
    {
        var before = candidates[0];
        (Kind, Name, Bound) = (goal.Kind, goal.Name, own?.Bound);
        Clustering = candidates.Where(goal.Admits).MinBy(goal.Score);
        if (Clustering is null)
        {
            Status = own?.Status == SolveStatus.Infeasible ? SolveStatus.Infeasible : SolveStatus.Unknown;
            return;
        }

        // A proof covers only what scores like the clustering that it was made for.
        var isProven = own?.Status == SolveStatus.Optimal && goal.Score(own.On(before.Graph)!) == goal.Score(Clustering);
        Status = isProven ? SolveStatus.Optimal : SolveStatus.Feasible;
        (Groups, Match) = (GroupBurden.Of(Clustering, degrees), new ClusterMatch(before, Clustering));
        (ExtraCost, Distance) = (Clustering.Cost - before.Cost, Clustering.DistanceTo(before));
        LevelsDown = Clustering.LevelsDownFrom(before);
        Gainers = [.. Groups.Where((group, g) => group.Cost < before.Groups[g].Cost).Select(group => group.Group)];
        Losers = [.. Groups.Where((group, g) => group.Cost > before.Groups[g].Cost).Select(group => group.Group)];
    }

    /// <summary>What it aims at.</summary>
    public OptionKind Kind { get; }

    /// <summary>Its name in the JSON and the table, such as <c>most-help</c>.</summary>
    public string Name { get; }

    /// <summary>Its name in sentences.</summary>
    public string Title => Kind switch
    {
        OptionKind.NoExtraCost => "Fairest at no extra cost",
        OptionKind.MostHelp => "Most help for the worse-off",
        OptionKind.HalfGap => "Half the gap",
        _ => "Balance",
    };

    /// <summary>Optimal if it is proven that no clustering meets its aim better.</summary>
    public SolveStatus Status { get; }

    /// <summary>The clustering; null if none was found, and then the members below are empty.</summary>
    public Clustering? Clustering { get; }

    /// <summary>What each of the graph's groups bears in it.</summary>
    public IReadOnlyList<GroupBurden> Groups { get; } = [];

    /// <summary>Its price: its cost less that of the clustering assessed. It is negative if it saves.</summary>
    public Rational? ExtraCost { get; }

    /// <summary>The pairs that one of it and the clustering assessed joins and the other cuts.</summary>
    public long? Distance { get; }

    /// <summary>Its clusters, numbered like those of the clustering assessed, and the vertices that move.</summary>
    public ClusterMatch? Match { get; }

    /// <summary>The groups that bear less than in the clustering assessed.</summary>
    public IReadOnlyList<Group> Gainers { get; } = [];

    /// <summary>The groups that bear more.</summary>
    public IReadOnlyList<Group> Losers { get; } = [];

    /// <summary>Whether no group gains and some group loses.</summary>
    public bool LevelsDown { get; }

    internal Rational? Bound { get; }
}
