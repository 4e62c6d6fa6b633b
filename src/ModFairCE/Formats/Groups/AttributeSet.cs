namespace ModFairCE.Formats;

/// <summary>The attributes of a graph's vertices or edges, in the order in which the file first names them.</summary>
/// <param name="owners">Which of the two, for messages.</param>
/// <param name="error">Makes an error that names the place being read.</param>
internal sealed class AttributeSet(string owners, Func<string, BadInputException> error)
{
    public const int MaxAttributes = 10_000;

    private readonly Dictionary<string, AttributeColumn> byName = new(StringComparer.Ordinal);

    public List<AttributeColumn> All { get; } = [];

    /// <summary>The attribute of this name, which is added if it is new.</summary>
    public AttributeColumn this[string name]
    {
        get
        {
            if (!byName.TryGetValue(name, out var attribute))
            {
                if (All.Count == MaxAttributes)
                {
                    throw error($"the {owners} have more than the limit of {Wording.Number(MaxAttributes)} attributes.");
                }

                All.Add(byName[name] = attribute = new AttributeColumn(name, All.Count + 1));
            }

            return attribute;
        }
    }

    public AttributeColumn? Find(string name) => byName.GetValueOrDefault(name);
}
