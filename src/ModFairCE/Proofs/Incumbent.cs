using ModFairCE.Model;

namespace ModFairCE.Proofs;

/// <summary>
/// The best permitted clustering and the best lower bound of one instance so far. Safe to share between threads.
/// </summary>
/// <param name="conditions">The instance's conditions.</param>
/// <param name="recordsProof">Whether to keep the proof of the bound.</param>
/// <param name="changed">Called after each improvement.</param>
internal sealed class Incumbent(Conditions conditions, bool recordsProof = false, Action? changed = null)
{
    private readonly Lock gate = new();
    private readonly List<ProofTree> trees = [];
    private long edits = conditions.MostEdits + 1, recordedBound;

    public int[]? Labels { get; private set; }

    /// <summary>The edits of <see cref="Labels"/>; without any, one more than a permitted clustering can have.</summary>
    public long Edits => Volatile.Read(ref edits);

    public long LowerBound { get; private set; }

    public bool RecordsProof => recordsProof;

    /// <summary>The bound that further proofs may assume. A recorded proof can rest only on recorded ones.</summary>
    public long Floor => recordsProof ? recordedBound : LowerBound;

    /// <summary>The trees that prove <see cref="LowerBound"/>, each assuming the one before, if they are recorded.</summary>
    public IReadOnlyList<ProofTree>? Proof => trees.Count > 0 && recordedBound == LowerBound ? trees : null;

    /// <summary>Whether the clustering is proven best or, if there is none, that none exists.</summary>
    public bool IsProven => LowerBound >= Edits;

    /// <summary>The most edits that a better clustering could have.</summary>
    public long Cutoff => conditions.RoundDown(Edits - 1);

    /// <summary>Takes a copy of a permitted clustering if it is better.</summary>
    public void Offer(ReadOnlySpan<int> labels, long editsOfLabels)
    {
        lock (gate)
        {
            if (editsOfLabels < edits)
            {
                Labels = labels.ToArray();
                Volatile.Write(ref edits, editsOfLabels);
                changed?.Invoke();
            }
        }
    }

    /// <summary>Takes a proven bound if it is better.</summary>
    public void Raise(long bound, Func<ProofNode>? proof = null, bool restsOnFloor = false)
    {
        lock (gate)
        {
            var rounded = conditions.RoundUp(bound);
            if (recordsProof && proof is not null && rounded > recordedBound)
            {
                trees.RemoveRange(0, restsOnFloor ? 0 : trees.Count);
                trees.Add(new ProofTree(bound - 1, proof()));
                recordedBound = rounded;
            }

            if (rounded > LowerBound)
            {
                LowerBound = rounded;
                changed?.Invoke();
            }
        }
    }
}
