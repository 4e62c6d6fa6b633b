namespace ModFairCE.Formats;

/// <summary>Gives a graph the groups of the chosen attribute, and points out those that may not be meant as groups.</summary>
internal static class GroupLabels
{
    // Fewer numbers than this, whole or not, are likelier codes than measurements.
    private const int FewestMeasurements = 5;

    public static Graph Assign(Graph graph, Grouping grouping, Reading reading)
    {
        var compared = new HashSet<string>(StringComparer.Ordinal);
        foreach (var name in reading.Options.Compare)
        {
            compared.Add(grouping.NameOf(name) ?? throw new BadInputException(
                $"--compare names {Wording.Quote(name)}, but that is no group of {grouping.Summary}."));
        }

        // Beside a plus, a dash is a minus.
        List<string> missing = compared.Count > 0 ? [] : [.. grouping.Names.Where(
            name => MissingValues.Contains(name) && (name != "-" || grouping.NameOf("+") is null))];
        var labels = new string?[graph.VertexCount];
        var ungrouped = new List<string>();
        for (var v = 0; v < labels.Length; v++)
        {
            labels[v] = grouping.NameOf(grouping.Column[v]) is { } name && (compared.Count == 0 || compared.Contains(name))
                && !(reading.Options.MissingIsUngrouped && missing.Contains(name)) ? name : null;
            if (labels[v] is null)
            {
                ungrouped.Add(graph.Ids[v]);
            }
        }

        graph = graph.WithGroups(labels);
        NoteSpellings(grouping, missing, reading);
        NoteDoubts(graph.Groups, grouping, reading);
        return ungrouped.Count == 0 ? graph : SettleUngrouped(graph, ungrouped, reading);
    }

    private static void NoteSpellings(Grouping grouping, List<string> missing, Reading reading)
    {
        if (grouping.Respelt is { Count: > 0 } respelt)
        {
            var pairs = respelt.Select(spelling => $"{Wording.Quote(spelling)} as {Wording.Quote(grouping.NameOf(spelling))}");
            reading.Note($"Merged spellings of one group: {Wording.List(pairs, respelt.Count)}.");
        }

        foreach (var name in missing)
        {
            reading.Note(reading.Options.MissingIsUngrouped
                ? $"Took {Wording.Quote(name)} for a missing value, which leaves {Wording.Vertices(grouping.SizeOf(name))} of " +
                    "no group. --compare can name it as one."
                : $"{Wording.Quote(name)} counts as a group, though it may mark a missing value. " +
                    "To leave it out, name the others with --compare.");
        }
    }

    private static void NoteDoubts(IReadOnlyList<Group> groups, Grouping grouping, Reading reading)
    {
        var (name, alone) = (Wording.Quote(grouping.Column.Name), groups.Count(group => group.Size == 1));
        var numbers = groups.Where(group => Numerals.IsNumber(group.Name)).ToList();
        if (reading.Options.Compare.Count == 0 && numbers.Count >= FewestMeasurements && numbers.Count >= groups.Count - 1
            && (!grouping.Summary.IsPlausible || ColumnNames.IsMeasure(grouping.Column.Name)))
        {
            reading.Note($"{name} holds numbers and may be a measurement, " +
                $"but each of its {Wording.Number(groups.Count)} values " +
                $"counts as a group of its own{(alone > 0 ? $", {Wording.Number(alone)} with one vertex" : "")}. " +
                "Sort them into a few ranges first.");
        }
        else if (alone >= FewestMeasurements && 2 * alone > groups.Count)
        {
            reading.Note($"{name} may hold names and not groups: {Wording.Number(alone)} of its values have one vertex each.");
        }

        if (groups.FirstOrDefault(group => ListsOthers(group.Name, grouping)) is { } list)
        {
            reading.Note($"{Wording.Quote(list.Name)} seems to list several groups, but counts as one more: " +
                "a vertex belongs to one group at most.");
        }
    }

    private static bool ListsOthers(string name, Grouping grouping) =>
        name.Trim('[', ']', '{', '}', '(', ')').Replace(" and ", ",", StringComparison.Ordinal)
            .Split([',', ';', '|', '/', '+', '&'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            is { Length: > 1 } parts
        && (name[0] is '[' or '{' && name[^1] is ']' or '}' && !Numerals.IsNumber(parts[0])
            || (!Numerals.IsNumber(name) && parts.Any(part => grouping.NameOf(part.Trim('\'', '"')) is not null)));

    private static Graph SettleUngrouped(Graph graph, List<string> ungrouped, Reading reading)
    {
        var which = $"{Wording.Vertices(ungrouped.Count)} of no group ({Wording.QuoteAll(ungrouped)})";
        if (!reading.Options.DropUngrouped)
        {
            reading.Note($"Kept {which}, whose edits count towards no average. --ungrouped drop removes such vertices.");
            return graph;
        }

        var rest = graph.Subgraph([.. Enumerable.Range(0, graph.VertexCount).Where(v => graph.GroupOf(v) != Graph.NoGroup)]);
        reading.Note($"Dropped {which}, with {Wording.Count(graph.EdgeCount - rest.EdgeCount, "edge")}.");
        return rest;
    }
}
