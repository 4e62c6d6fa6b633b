using ModFairCE.Formats;

namespace ModFairCE.Native;

/// <summary>Stands in for <see cref="Formats.ClusterTable"/>, and prefers what came with the request to a file.</summary>
internal static class CallClusters
{
    public static Clustering Read(InputFile? file, Network network, string? clustersBy, ICollection<string> notes) =>
        Call.Current.Graph?.Clusters is not null
            ? Formats.ClusterTable.Read(null, network, GraphRecords.ClusterAttribute, notes)
            : Formats.ClusterTable.Read(Call.Current.Resolve(file), network, clustersBy, notes);
}
