using ModFairCE.Model;

namespace ModFairCE.Proofs;

/// <summary>
/// The best permitted clustering and the best lower bound of one instance so far. Safe to share between threads.
/// </summary>
internal sealed class Incumbent
{
    private readonly Conditions conditions;
    private readonly Best best;
    private readonly List<ProofTree> trees = [];
    private long recordedBound;

    /// <param name="conditions">The instance's conditions.</param>
    /// <param name="recordsProof">Whether to keep the proof of the bound.</param>
    /// <param name="changed">Called after each improvement.</param>
    public Incumbent(Conditions conditions, bool recordsProof = false, Action? changed = null)
        : this(conditions, recordsProof, changed, new Best(changed) { Value = conditions.MostValue + 1 }) =>
        Raise(0, () => new ProofNode());

    private Incumbent(Conditions conditions, bool recordsProof, Action? changed, Best best) =>
        (this.conditions, RecordsProof, Changed, this.best) = (conditions, recordsProof, changed, best);

    public int[]? Labels => best.Labels;

    /// <summary>The value to beat: that of <see cref="Labels"/>, or one more than a permitted clustering can have.</summary>
    public long Value => Math.Min(Volatile.Read(ref best.Value), conditions.MostValue + 1);

    public long LowerBound { get; private set; }

    public bool RecordsProof { get; }

    /// <summary>The bound that further proofs may assume. A recorded proof can rest only on recorded ones.</summary>
    public long Floor => RecordsProof ? recordedBound : LowerBound;

    /// <summary>The trees that prove <see cref="Floor"/>, each assuming the one before, if they are recorded.</summary>
    public IReadOnlyList<ProofTree> Trees => trees;

    /// <summary>Whether nothing is better than the clustering or, if there is none, whether none exists.</summary>
    public bool IsProven => LowerBound >= Value - conditions.Instance.Slack;

    /// <summary>The greatest value that a better clustering could have.</summary>
    public long Cutoff => conditions.RoundDown(Value - 1 - conditions.Instance.Slack);

    private Action? Changed { get; }

    /// <summary>
    /// For one case of the instance: it shares the clustering, and goes on from this bound with one of its own.
    /// </summary>
    public Incumbent ForCase(Conditions narrowed) =>
        new(narrowed, RecordsProof, null, best) { LowerBound = narrowed.RoundUp(Floor), recordedBound = narrowed.RoundUp(Floor) };

    /// <summary>Takes a copy of a permitted clustering if it is better.</summary>
    public void Offer(ReadOnlySpan<int> labels, long value)
    {
        lock (best)
        {
            if (value < best.Value)
            {
                best.Labels = labels.ToArray();
                Volatile.Write(ref best.Value, value);
                best.Changed?.Invoke();
            }
        }
    }

    /// <summary>The same for a clustering that may not be permitted.</summary>
    public void Consider(Clustering clustering)
    {
        if (conditions.Instance.ValueOf(clustering) is var value && value < best.Value && conditions.Instance.Permits(clustering))
        {
            Offer(clustering.Labels, value);
        }
    }

    /// <summary>Takes a proven bound if it is better.</summary>
    public void Raise(long bound, Func<ProofNode>? proof = null, bool restsOnFloor = false)
    {
        lock (best)
        {
            var rounded = conditions.RoundUp(bound);
            if (RecordsProof && proof is not null && rounded > recordedBound)
            {
                trees.RemoveRange(0, restsOnFloor ? 0 : trees.Count);
                trees.AddRange(bound > 0 ? [new ProofTree(bound - 1, proof())] : []);
                recordedBound = rounded;
            }

            if (rounded > LowerBound)
            {
                LowerBound = rounded;
                Changed?.Invoke();
            }
        }
    }

    private sealed class Best(Action? changed)
    {
        public long Value;

        public int[]? Labels { get; set; }

        public Action? Changed => changed;
    }
}
