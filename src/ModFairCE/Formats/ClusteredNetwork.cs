namespace ModFairCE.Formats;

/// <summary>
/// Writes a clustering as <see cref="ClusteringWriter"/> does, and keeps the names, attributes and weights of the input.
/// </summary>
/// <param name="network">The network, as it was read.</param>
/// <param name="clustering">A clustering of its graph.</param>
/// <param name="audited">A clustering that it improves on, whose fields are written too, named with <c>audited_</c>.</param>
public sealed class ClusteredNetwork(Network network, Clustering clustering, Clustering? audited = null)
{
    /// <inheritdoc cref="ClusteringWriter.WriteCsv"/>
    public void WriteCsv(Stream stream) => CsvOutput.WriteClusters(clustering, audited, stream);

    /// <inheritdoc cref="ClusteringWriter.WriteGraphMl"/>
    public void WriteGraphMl(Stream stream) => XmlOutput.WriteGraphMl(ToExport(), stream);

    /// <inheritdoc cref="ClusteringWriter.WriteGraphMl"/>
    public void WriteGexf(Stream stream) => XmlOutput.WriteGexf(ToExport(), stream);

    private Export ToExport() =>
        new(clustering.Graph, clustering, NetworkSource.Of(network with { Graph = clustering.Graph }), audited);
}
