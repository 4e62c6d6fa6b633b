namespace ModFairCE.Formats;

/// <summary>The groups that an attribute gives. Values that differ only in <see cref="Spelling"/> are one group.</summary>
internal sealed class Grouping
{
    private const int GroupsListed = 20;
    private const int MostPlausibleGroups = 30;

    private readonly Dictionary<string, int> spellings;

    // Each group goes by its commonest spelling.
    private readonly Dictionary<string, Group> groups = new(StringComparer.Ordinal);

    public Grouping(AttributeColumn column, int vertexCount)
    {
        Column = column;
        spellings = column.CountSpellings(vertexCount);
        var members = 0;
        foreach (var (spelling, count) in spellings)
        {
            var key = Spelling.Fold(spelling);
            groups[key] = groups.TryGetValue(key, out var group)
                ? new Group(count > spellings[group.Name] ? spelling : group.Name, group.Size + count)
                : new Group(spelling, count);
            members += count;
        }

        var largest = new List<Group>(groups.Values);
        largest.Sort((a, b) => a.Size == b.Size ? string.CompareOrdinal(a.Name, b.Name) : b.Size - a.Size);
        Summary = new VertexAttribute
        {
            Name = column.Name,
            DistinctValues = groups.Count,
            Missing = vertexCount - members,
            Groups = largest.GetRange(0, Math.Min(GroupsListed, largest.Count)).AsReadOnly(),
            IsPlausible = groups.Count is >= 2 and <= MostPlausibleGroups && LooksLikeGroups(members),
        };
    }

    public AttributeColumn Column { get; }

    public VertexAttribute Summary { get; }

    public IEnumerable<string> Names => groups.Values.Select(group => group.Name);

    /// <summary>The spellings that were merged into another.</summary>
    public List<string> Respelt => [.. spellings.Keys.Where(spelling => NameOf(spelling) != spelling)];

    /// <summary>The name of the group that has this value, or null if there is none.</summary>
    public string? NameOf(string? value) => value is null ? null : groups.GetValueOrDefault(Spelling.Fold(value))?.Name;

    public int SizeOf(string name) => groups[Spelling.Fold(name)].Size;

    private bool LooksLikeGroups(int members)
    {
        var name = Column.Name.ToLowerInvariant();
        if (Column.IsName
            || (groups.Count == members && (name is "label" or "title" or "index" or "number" || ColumnNames.IsId(name))))
        {
            return false;
        }

        var isMeasure = name is "x" or "y" or "z" or "r" or "g" or "b" or "size" or "degree" or "edits";
        foreach (var value in groups.Keys)
        {
            if (Numerals.TryNumber(value, out var number) && (isMeasure || !double.IsInteger(number)))
            {
                return false;
            }
        }

        return groups.Count <= Math.Max(3, members / 2);
    }
}
