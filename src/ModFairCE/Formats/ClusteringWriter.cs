namespace ModFairCE.Formats;

/// <summary>
/// Writes a clustering for other tools. Clusters are numbered from 1, ids are as given, and streams are left open.
/// </summary>
public static class ClusteringWriter
{
    /// <summary>
    /// A row for each vertex, under the header <c>vertex,group,cluster,edits</c>, and with weights <c>cost</c>.
    /// <see cref="ClusterTable"/> reads it.
    /// </summary>
    public static void WriteCsv(Clustering clustering, Stream stream) => CsvOutput.WriteClusters(clustering, null, stream);

    /// <summary>
    /// The graph and the inserted edges. A vertex has the attributes <c>group</c>, <c>cluster</c> and <c>edits</c>; an edge has
    /// <c>edit</c>, which is <c>kept</c>, <c>deleted</c> or <c>inserted</c>; with weights, <c>apart</c> is a listed pair
    /// that is cut at no cost.
    /// </summary>
    /// <exception cref="BadInputException">An id or a group holds a character that XML cannot store.</exception>
    public static void WriteGraphMl(Clustering clustering, Stream stream) =>
        XmlOutput.WriteGraphMl(new Export(clustering.Graph, clustering), stream);

    /// <inheritdoc cref="WriteGraphMl"/>
    public static void WriteGexf(Clustering clustering, Stream stream) =>
        XmlOutput.WriteGexf(new Export(clustering.Graph, clustering), stream);

    /// <summary>
    /// A row for each edit, under the header <c>source,target,edit</c>; the edit is <c>deleted</c> or <c>inserted</c>.
    /// </summary>
    /// <remarks>With weights, a last column has each edit's <c>cost</c>.</remarks>
    public static void WriteEditsCsv(Clustering clustering, Stream stream)
    {
        var graph = clustering.Graph;
        CsvOutput.Write(
            stream,
            graph.Weighting is null ? ["source", "target", "edit"] : ["source", "target", "edit", "cost"],
            clustering.ListEdits().Select(edit => (string[])
                [graph.Ids[edit.U], graph.Ids[edit.V], edit.IsInsertion ? "inserted" : "deleted", .. Cost(edit)]));

        string[] Cost(Edit edit) =>
            graph.Weighting is null ? [] : [Numerals.Decimal(graph.Weights[edit.U, edit.V] * (edit.IsInsertion ? -1 : 1))];
    }

    /// <summary>
    /// The output format of the PACE challenge: a line for each edit, with its two ids. An id with blanks is quoted.
    /// </summary>
    public static void WriteEditsPace(Clustering clustering, Stream stream)
    {
        var ids = clustering.Graph.Ids.Select(id => id.Any(char.IsWhiteSpace) ? $"\"{id}\"" : id).ToArray();
        using var text = Export.Text(stream);
        foreach (var edit in clustering.ListEdits())
        {
            text.WriteLine($"{ids[edit.U]} {ids[edit.V]}");
        }
    }
}
