namespace ModFairCE.Formats;

/// <summary>Chooses the attribute that holds the groups.</summary>
internal sealed class GroupChoice
{
    /// <param name="draft">The graph, with the attributes of its own file.</param>
    /// <param name="table">The attributes of the group file, if there is one.</param>
    public GroupChoice(GraphDraft draft, List<AttributeColumn>? table)
    {
        var given = table?.ConvertAll(column => new Grouping(column, draft.Ids.Count));
        All = [.. given ?? [], .. draft.Attributes.Select(column => new Grouping(column, draft.Ids.Count))];
        Chosen = Choose(draft, All, given);
    }

    public List<Grouping> All { get; }

    public Grouping? Chosen { get; }

    private static Grouping? Choose(GraphDraft draft, List<Grouping> all, List<Grouping>? given)
    {
        var options = draft.Reading.Options;
        var file = options.Groups?.Name ?? draft.Name;
        var offered = given ?? all;
        if (options.GroupBy?.Trim() is { } wanted)
        {
            return Find(all, wanted) ?? offered.Find(grouping => Numerals.Text(grouping.Column.Number) == wanted)
                ?? throw Wording.Error(file, $"there is no attribute {Wording.Quote(wanted)} to group by. {Offer(all)}");
        }

        var clusters = options.ClustersBy is { } taken ? Find(all, taken) : null;
        offered = offered.FindAll(grouping => grouping != clusters);
        if (given is not null && offered is [var only] && (given.Count == 1 || only.Summary.IsPlausible))
        {
            return only;
        }

        var plausible = offered.FindAll(grouping => options.Compare.Count > 0 && Has(grouping, options.Compare));
        if (plausible.Count == 0)
        {
            plausible = given is null && draft.UsualGroupBy is { } name && Find(all, name) is { } usual
                ? [usual]
                : offered.FindAll(grouping => grouping.Summary.IsPlausible);
        }

        if (plausible is [var chosen])
        {
            draft.Reading.Note($"Grouped by {chosen.Summary}.{(all.Count > 1 ? " --group-by chooses another attribute." : "")}");
            return chosen;
        }

        var choice = $"attributes could hold the groups: {Describe(plausible)}. Choose one with --group-by.";
        if (options.RequireGroups || options.Compare.Count > 0 || options.DropUngrouped)
        {
            throw Wording.Error(
                file, plausible.Count > 0 ? $"several {choice}" : $"groups are needed, but none were found. {Offer(all)}");
        }

        if (plausible.Count > 0)
        {
            draft.Reading.Note($"Several {choice}");
        }

        return null;
    }

    private static bool Has(Grouping grouping, IEnumerable<string> names) => names.All(name => grouping.NameOf(name) is not null);

    private static Grouping? Find(List<Grouping> all, string name) =>
        all.Find(grouping => grouping.Column.Name == name)
        ?? all.Find(grouping => ColumnNames.AreAlike(grouping.Column.Name, name));

    private static string Offer(List<Grouping> all) => all.Count == 0
        ? "The vertices have no attributes: give a file of them with --groups."
        : $"--group-by can name {Describe([.. all.OrderByDescending(grouping => grouping.Summary.IsPlausible)])}.";

    private static string Describe(List<Grouping> groupings) =>
        Wording.List(groupings.Select(grouping => $"{grouping.Summary}"), groupings.Count);
}
