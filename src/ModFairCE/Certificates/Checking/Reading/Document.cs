using System.Text.Json;

namespace ModFairCE.Certificates.Checking;

// A certificate as it is written: docs/certificates.md explains each member. Those with a default may be left out, fractions
// are text, and any other member is refused, so that a file cannot carry a claim that nothing checks.

internal sealed record Document(
    string Format,
    int FormatVersion,
    string[] Vertices,
    string EdgesSha256,
    ProblemSection Problem,
    string Status,
    PartSection[] Proof,
    string Checksum,
    WeightsSection? Weights = null,
    string[]? Groups = null,
    int[]? GroupOf = null,
    long? LowerBound = null,
    string? CostBound = null,
    string? ObjectiveBound = null,
    string? Note = null,
    long? Edits = null,
    string? Cost = null,
    int[]? ClusterOf = null,
    PartSection[]? ObjectiveProof = null,
    ColourBlindSection? ColourBlind = null);

internal sealed record WeightsSection(
    bool UsesValues,
    bool Modularity,
    string Unit,
    string? AbsentWeight = null,
    string? Resolution = null,
    int? Decimals = null,
    string? ValuesSha256 = null);

internal sealed record ProblemSection(
    string Variant,
    string Objective,
    bool MonoOnly,
    RangeSection[] Shares,
    string? Delta = null,
    string? DeltaNorm = null,
    long? MaxEdits = null,
    long? MaxMonoEdits = null,
    int? MaxVertexEdits = null,
    string? MaxVertexCost = null,
    string? MaxCost = null,
    string? MaxAverage = null,
    RangeSection[]? GroupLimits = null,
    int[]? Near = null,
    long? MaxDistance = null);

internal sealed record RangeSection(string Group, string Min, string Max);

internal sealed record ColourBlindSection(long Edits, int[] ClusterOf, PartSection[] Proof, string? Cost = null);

internal sealed record PartSection(
    bool Reduced, Int128 Denominator, TreeSection[] Trees, int[]? Vertices = null, CasesSection? Cases = null);

internal sealed record CasesSection(int Group, long AtMost, CaseSection Below, CaseSection Above);

internal sealed record CaseSection(TreeSection[] Trees, CasesSection? Cases = null);

internal sealed record TreeSection(NodeSection[] Nodes, long? Cutoff = null, bool Capped = false);

internal sealed record NodeSection(
    PartitionRows PartitionRows,
    JsonElement CountRows,
    JsonElement VertexRows,
    SplitSection? Split = null,
    ClusterSection? Clusters = null,
    RegionSection[]? Regions = null);

internal sealed record RegionSection(int[] Vertices, Int128 Unit, PartSection[] Proof);

internal sealed record SplitSection(int[] First, int[] Second, int Together, int Apart);
