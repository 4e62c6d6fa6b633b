using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ModFairCE.Bounds;

/// <summary>
/// A partition row under construction, among a window of vertices. Let b be 1 for a leaf, −1 for a centre and 0 otherwise.
/// With x_uu = 1 and the field g_u = −Σ b_v·x_uv, raising b_u by one adds g_u to the row's excess, and lowering it adds
/// −g_u − 1. All numbers are <see cref="Ranked"/> gains. One thread each.
/// </summary>
internal sealed class PartitionSearch
{
    /// <summary>The most changes to one row, which keeps every field below half of <see cref="Ranked.Never"/> in size.</summary>
    public const int MostChanges = 60;

    private const int NoiseOffsets = 256;

    private readonly SplitMix random;
    private readonly int[] values, field, noise, sides, changed;

    /// <summary>By vertex: what is added to ±g to give the gain of raising or lowering it.</summary>
    private readonly int[] raising, lowering;
    private int changes, bestRaise, bestLower, offset, width;

    public PartitionSearch(int windowSize, SplitMix random)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(windowSize, Ranked.MostVertices);
        this.random = random;
        var stride = (windowSize + Lanes.Count - 1) / Lanes.Count * Lanes.Count;
        (values, field, sides, changed) = (new int[stride * stride], new int[stride], new int[stride], new int[MostChanges]);
        (raising, lowering, noise) = (new int[stride], new int[stride], new int[stride + NoiseOffsets]);
        for (var i = 0; i < noise.Length; i++)
        {
            noise[i] = Ranked.Gain((float)(Tuning.TieNoise * random.Fraction()));
        }

        for (var v = 0; v < stride; v++)
        {
            Unblock(v);
        }

        Clear(windowSize);
    }

    /// <summary>By how much the point breaks the row.</summary>
    public int Excess { get; private set; }

    /// <summary>
    /// The most changes to a row for now, or 0 for the usual. The longer a row may be, the less a further vertex has to add.
    /// </summary>
    public int Longest { get; set; }

    public long Work { get; private set; }

    public ReadOnlySpan<int> ValuesAt(int vertex) => values.AsSpan(vertex * width, width);

    /// <summary>Empties the window, and sets its size.</summary>
    public void Clear(int size)
    {
        width = (size + Lanes.Count - 1) / Lanes.Count * Lanes.Count;
        Array.Clear(values, 0, width * width);
        for (var v = 0; v < width; v++)
        {
            values[(v * width) + v] = Ranked.One;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int u, int v, float x) =>
        values[(u * width) + v] = values[(v * width) + u] = Ranked.Gain(x);

    /// <summary>Starts a row of one centre and one leaf, with new noise to break ties.</summary>
    public void Restart(int centre, int leaf)
    {
        foreach (var v in changed.AsSpan(0, changes))
        {
            sides[v] = 0;
            Unblock(v);
        }

        ValuesAt(centre).CopyTo(field);
        (changed[0], changes, sides[centre], Excess, offset) = (centre, 1, -1, -Ranked.One, random.Below(NoiseOffsets));
        raising[centre] = lowering[centre] = Ranked.Never;
        Change(leaf, +1, hold: true);
    }

    /// <summary>Takes the best change for as long as it gains more than this, and enough to be worth a longer row.</summary>
    public void Climb(int leastGain, bool leavesOnly)
    {
        var leastShare = Longest > 0 ? SparseTuning.LeastGain / Longest : Tuning.LeastRelativeGain;
        while (changes < (Longest > 0 ? Longest : changed.Length))
        {
            var (best, sign) = leavesOnly || bestRaise >= bestLower ? (bestRaise, +1) : (bestLower, -1);
            if (best <= Math.Max(leastGain, Excess * leastShare))
            {
                return;
            }

            Change(Ranked.VertexOf(best), sign, hold: false);
        }
    }

    /// <summary>
    /// Adds the centre that loses least, if it loses less than this, and keeps it from being taken back at once.
    /// </summary>
    public bool ForceCentre(int mostLoss)
    {
        foreach (var v in changed.AsSpan(0, changes))
        {
            lowering[v] = sides[v] > 0 ? Ranked.Never : lowering[v];
        }

        var lower = Vector256.Create(int.MinValue);
        for (nuint i = 0; i < (nuint)width; i += Lanes.Count)
        {
            var gain = Vector256.LoadUnsafe(ref lowering[0], i) - Vector256.LoadUnsafe(ref field[0], i);
            lower = Vector256.Max(lower, gain - Vector256.LoadUnsafe(ref noise[offset], i));
        }

        foreach (var v in changed.AsSpan(0, changes))
        {
            Unblock(v);
        }

        Work += (width / Lanes.Count) + 12;
        var best = Lanes.Largest(lower);
        if (best <= -mostLoss || changes == changed.Length)
        {
            return false;
        }

        Change(Ranked.VertexOf(best), -1, hold: true);
        return true;
    }

    /// <summary>Lists the row's centres and leaves by their places in the window, and counts them.</summary>
    public (int Centres, int Leaves) Read(int[] centres, int[] leaves)
    {
        var (centreCount, leafCount) = (0, 0);
        for (var i = 0; i < changes; i++)
        {
            if (changed[i] is var v && sides[v] != 0 && Array.IndexOf(changed, v) == i)
            {
                (sides[v] < 0 ? ref centres[centreCount++] : ref leaves[leafCount++]) = v;
            }
        }

        return (centreCount, leafCount);
    }

    /// <summary>
    /// Lowers the spokes of the row that was read about as the ascent will, so that further rows go where they are still needed.
    /// </summary>
    public void Discount(ReadOnlySpan<int> centres, ReadOnlySpan<int> leaves)
    {
        var fall = Ranked.Gain(Tuning.Discount * Excess / Ranked.One / (centres.Length * leaves.Length));
        foreach (var u in centres)
        {
            foreach (var v in leaves)
            {
                values[(u * width) + v] = values[(v * width) + u] = Math.Max(0, values[(u * width) + v] - fall);
            }
        }
    }

    private void Change(int vertex, int sign, bool hold)
    {
        Excess += sign > 0 ? field[vertex] : -field[vertex] - Ranked.One;
        changed[changes++] = vertex;
        sides[vertex] += sign;
        Unblock(vertex);
        (sign > 0 ? lowering : raising)[vertex] += hold ? Ranked.Never : 0;

        var (raise, lower, flip) = (Vector256.Create(int.MinValue), Vector256.Create(int.MinValue), Vector256.Create(sign >> 1));
        ref var row = ref values[vertex * width];
        ref var fields = ref field[0];
        ref var noises = ref noise[offset];
        ref var raises = ref raising[0];
        ref var lowers = ref lowering[0];
        for (nuint i = 0; i < (nuint)width; i += Lanes.Count)
        {
            var updated = Vector256.LoadUnsafe(ref fields, i) - ((Vector256.LoadUnsafe(ref row, i) ^ flip) - flip);
            var tie = Vector256.LoadUnsafe(ref noises, i);
            updated.StoreUnsafe(ref fields, i);
            raise = Vector256.Max(raise, Vector256.LoadUnsafe(ref raises, i) + updated - tie);
            lower = Vector256.Max(lower, Vector256.LoadUnsafe(ref lowers, i) - updated - tie);
        }

        (bestRaise, bestLower) = (Lanes.Largest(raise), Lanes.Largest(lower));
        Work += (width / Lanes.Count) + 12;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Unblock(int vertex)
    {
        raising[vertex] = Ranked.Of(sides[vertex] < 1 ? 0 : Ranked.Never, vertex);
        lowering[vertex] = Ranked.Of(sides[vertex] > -1 ? -Ranked.One : Ranked.Never, vertex);
    }
}
