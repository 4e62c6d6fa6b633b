using ModFairCE.Proofs;

namespace ModFairCE.Bounds;

/// <summary>A way to bound the value of the clusterings that agree with a relaxation's fixed pairs. One thread each.</summary>
internal interface IBound
{
    /// <summary>The last bound, as far as floats can tell.</summary>
    double Estimate { get; }

    /// <summary>The steps so far: a clock that does not depend on the machine.</summary>
    long Work { get; }

    /// <summary>
    /// Raises the bound for as long as it promises to pass the cutoff, and returns what is proven. The relaxation's centre is
    /// left at a point that can steer the branching.
    /// </summary>
    /// <param name="relaxation">The node.</param>
    /// <param name="cutoff">The value to refute.</param>
    /// <param name="proof">Gets the proof, if one is recorded.</param>
    /// <param name="deadline">When to stop.</param>
    long Raise(Relaxation relaxation, long cutoff, ProofNode? proof, Deadline deadline);
}
