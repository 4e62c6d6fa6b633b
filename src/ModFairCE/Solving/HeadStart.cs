using ModFairCE.Bounds;
using ModFairCE.Proofs;

namespace ModFairCE.Solving;

/// <summary>What a solve may take over from those before it.</summary>
/// <param name="Starts">Clusterings to begin from, permitted or not.</param>
/// <param name="Known">The outcome of the same goal under looser conditions, whose bound and proof hold here too.</param>
/// <param name="Warm">The rows and multipliers to go on from.</param>
internal sealed record HeadStart(IReadOnlyList<Clustering> Starts, Outcome Known, WarmStart Warm)
{
    public HeadStart With(Clustering? start) => start is null ? this : this with { Starts = [start, .. Starts] };

    /// <summary>For a goal other than the cost, of which the known bound says nothing.</summary>
    public HeadStart WithoutBound() => this with { Known = Outcome.Nothing };
}
