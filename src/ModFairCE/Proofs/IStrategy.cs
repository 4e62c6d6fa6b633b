namespace ModFairCE.Proofs;

/// <summary>
/// A way to improve an <see cref="Incumbent"/>, in two stages so that every component gets a bound before any gets a proof.
/// </summary>
internal interface IStrategy
{
    /// <summary>The cases into which it has divided the problem, with their proofs, if it has.</summary>
    CaseSplit? Cases => null;

    /// <summary>Finds a good clustering and a good bound.</summary>
    void Bound(Deadline deadline);

    /// <summary>Narrows the gap that <see cref="Bound"/> has left. May be called again.</summary>
    /// <param name="turns">The most turns that trees may have in this call, of a few dozen nodes each.</param>
    /// <param name="deadline">When to stop.</param>
    void Close(long turns, Deadline deadline);
}
