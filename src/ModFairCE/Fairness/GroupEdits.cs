namespace ModFairCE;

/// <summary>What a clustering costs one group, counted in edit endpoints: an edit inside the group counts twice.</summary>
/// <param name="Group">The group.</param>
/// <param name="Insertions">Endpoints of inserted edges in the group.</param>
/// <param name="Deletions">Endpoints of deleted edges in the group.</param>
public sealed record GroupEdits(Group Group, long Insertions, long Deletions)
{
    private readonly Rational? cost;

    /// <summary>Insertions and deletions together.</summary>
    public long Edits => Insertions + Deletions;

    /// <summary>What the members bear of the cost. Without weights it is <see cref="Edits"/>.</summary>
    public Rational Cost { get => cost ?? Edits; init => cost = value; }

    /// <summary>The cost per member.</summary>
    public Rational Average => Cost / Group.Size;
}
