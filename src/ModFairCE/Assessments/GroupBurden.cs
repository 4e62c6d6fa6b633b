namespace ModFairCE.Assessments;

/// <summary>What one group bears, for each member and for each tie. With weights it bears cost.</summary>
/// <param name="Group">The group.</param>
/// <param name="Isolated">Its members that have no tie.</param>
/// <param name="Ties">The ties of its members: a tie within the group counts twice, as an edit does.</param>
/// <param name="Cost">What its members bear together.</param>
public sealed record GroupBurden(Group Group, int Isolated, long Ties, Rational Cost)
{
    /// <summary>The ties of a member.</summary>
    public Rational AverageDegree => new(Ties, Group.Size);

    /// <summary>What a member bears.</summary>
    public Rational Average => Cost / Group.Size;

    /// <summary>What the group bears for each tie; null if it has none.</summary>
    public Rational? PerTie => Ties == 0 ? null : Cost / Ties;

    internal static GroupBurden[] Of(Clustering clustering, Degrees degrees) =>
    [
        .. clustering.Groups.Select((sum, g) => new GroupBurden(sum.Group, degrees.IsolatedIn[g], degrees.TiesOf[g], sum.Cost)),
    ];
}
