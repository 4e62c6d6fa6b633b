namespace ModFairCE.Formats;

/// <summary>Chooses the attribute that holds the clusters, and numbers them.</summary>
internal static class ClusterColumn
{
    /// <param name="columns">The attributes.</param>
    /// <param name="vertexCount">The number of vertices that have them.</param>
    /// <param name="file">The file that they come from, for messages.</param>
    /// <param name="groupBy">The attribute of the groups, which is not that of the clusters unless the user says so.</param>
    /// <param name="reading">Its GroupBy is the name that the user gave.</param>
    public static AttributeColumn Choose(List<AttributeColumn> columns, int vertexCount, string file, string? groupBy,
        Reading reading)
    {
        var offer = columns.Count == 0 ? "There are no attributes." : $"It can name {Names(columns)}.";
        if (reading.Options.GroupBy?.Trim() is { } wanted)
        {
            return AttributeColumn.Find(columns, wanted) ?? columns.Find(column => Numerals.Text(column.Number) == wanted)
                ?? throw Wording.Error(file, $"--clusters-by names {Wording.Quote(wanted)}, which is no attribute. {offer}");
        }

        if (columns is [var only])
        {
            return only;
        }

        var best = columns.Select(column => ColumnNames.ClusterRank(column.Name)).DefaultIfEmpty().Max();
        var likely = best > 0
            ? columns.FindAll(column => ColumnNames.ClusterRank(column.Name) == best && !IsMeasure(column, vertexCount))
            : columns.FindAll(column => !ColumnNames.AreAlike(column.Name, groupBy ?? "") && !column.IsName
                && !IsMeasure(column, vertexCount) && column.AsIds(vertexCount) is null);
        if (likely is not [var chosen])
        {
            throw Wording.Error(file, "it is not clear which column holds the clusters. Name it with --clusters-by. " +
                (likely.Count > 1 ? $"The likeliest are {Names(likely)}." : offer));
        }

        if (chosen.Name != "cluster")
        {
            reading.Note(
                $"Took the clusters from the column {Wording.Quote(chosen.Name)} of {file}. --clusters-by names another.");
        }

        return chosen;
    }

    /// <summary>A number for each label. A vertex whose label says that it is in no cluster gets one of its own.</summary>
    public static int[] Number(string?[] labels, IReadOnlyList<string> ids, string file, Reading reading)
    {
        var numberOf = new Dictionary<string, int>(StringComparer.Ordinal);
        var (numbers, alone, marks) = (new int[labels.Length], new List<string>(), new SortedSet<string>(StringComparer.Ordinal));
        for (var v = 0; v < labels.Length; v++)
        {
            if (labels[v] is not { } label || MeansNoCluster(label))
            {
                numbers[v] = v;
                alone.Add(ids[v]);
                marks.Add(labels[v] is null ? "missing" : Wording.Quote(labels[v]));
                continue;
            }

            // 1 and 1.0 are one cluster, but 1.1 and 1.10 are paths in a hierarchy.
            var key = Numerals.WholeForm(label) ?? label;
            numbers[v] = numberOf.TryAdd(key, v) ? v : numberOf[key];
        }

        if (alone.Count == labels.Length && labels.Length > 0)
        {
            throw Wording.Error(file, "it gives no vertex a cluster. Check --clusters-by.");
        }

        if (alone.Count > 0)
        {
            reading.Note($"{file} gives no cluster ({string.Join(" or ", marks)}) for {Wording.Vertices(alone.Count)}, " +
                $"so each is alone: {Wording.QuoteAll(alone)}.");
        }

        NoteMarks([.. numberOf.Keys], file, reading);
        return numbers;
    }

    private static string Names(List<AttributeColumn> columns) => Wording.QuoteAll(columns.ConvertAll(column => column.Name));

    private static bool IsMeasure(AttributeColumn column, int vertexCount) => ColumnNames.IsMeasure(column.Name)
        || column.CountSpellings(vertexCount)
            .Keys.Any(value => Numerals.TryNumber(value, out var number) && !double.IsInteger(number));

    private static bool MeansNoCluster(string label) => !Numerals.IsNumber(label) && (MissingValues.Contains(label)
        || Spelling.Fold(label) is "NOISE" or "OUTLIER" or "UNASSIGNED" or "UNCLUSTERED" or "SINGLETON" or "NO CLUSTER");

    /// <summary>Points out a label unlike all others, which programs give to the vertices that they leave alone.</summary>
    private static void NoteMarks(List<string> labels, string file, Reading reading)
    {
        var odd = labels.FindAll(label => !Numerals.TryCount(label, out _));
        if ((labels.Contains("-1") ? "-1" : odd is [var only] && labels.Count > 2 ? only : null) is { } mark)
        {
            reading.Note($"The label {Wording.Quote(mark)} in {file} was read as one cluster. " +
                "If it marks noise or singletons, write NA in its place.");
        }

        if (odd.Find(label => label.Split([',', ';', '|', ' '], StringSplitOptions.RemoveEmptyEntries) is { Length: > 1 } parts
            && parts.All(part => labels.Contains(part.Trim('[', ']')))) is { } several)
        {
            reading.Note($"{Wording.Quote(several)} in {file} was read as one more cluster, since clusters cannot overlap.");
        }
    }
}
