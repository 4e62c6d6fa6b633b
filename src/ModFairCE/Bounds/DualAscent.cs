using System.Runtime.Intrinsics;

namespace ModFairCE.Bounds;

/// <summary>
/// Proximal dual coordinate ascent on a <see cref="Relaxation"/>. With reduced costs r and the centre z, it keeps the point
/// w = z − τ·r, whose clamp to [0, 1] minimises the Lagrangian plus |x − z|² / 2τ. It works in floating point and proves
/// nothing: it only finds multipliers for <see cref="ExactBound"/>. One thread each.
/// </summary>
internal sealed class DualAscent(PairTable table, SplitMix random)
{
    private readonly RowBatches batches = new(random);
    private readonly CountAscent countAscent = new(table);

    // By class. The pairs without a slot move as one variable, whose value is their number of edits.
    private readonly double[] fixedEdits = new double[table.Colouring.ClassCount];
    private readonly double[] edits = new double[table.Colouring.ClassCount];
    private readonly double[] responding = new double[table.Colouring.ClassCount];
    private readonly double[] weights = new double[table.Colouring.ClassCount];
    private readonly double[] absentCentre = new double[table.Colouring.ClassCount];

    private Relaxation relaxation = null!;
    private float[] point = [], freeCosts = [];
    private float step;
    private double countLimits;

    /// <summary>The entries and slots visited so far: a clock that does not depend on the machine.</summary>
    public long Work { get; private set; }

    /// <summary>Takes up a relaxation, whose rows and fixings must not change until <see cref="Store"/>.</summary>
    public void Load(Relaxation loaded, float loadedStep)
    {
        (relaxation, step) = (loaded, loadedStep);
        loaded.FollowTable();
        Buffers.Grow(ref point, table.Slots + 1);
        Buffers.Grow(ref freeCosts, table.Slots);
        foreach (var pairClass in table.Classes)
        {
            (fixedEdits[pairClass], weights[pairClass]) = (table.EdgesByClass[pairClass], 0);
        }

        var (fixings, costs) = (loaded.Fixings, table.Costs);
        for (var page = 0; page < table.Slots / PairTable.PageSize; page++)
        {
            var together = 0f;
            for (var slot = page * PairTable.PageSize; slot < (page + 1) * PairTable.PageSize; slot++)
            {
                freeCosts[slot] = fixings[slot] == Fixing.Free ? costs[slot] : 0;
                together += fixings[slot] == Fixing.Together ? costs[slot] : 0;
            }

            fixedEdits[table.ClassOfPage(page)] += together;
        }

        loaded.Centre.AsSpan(0, table.Slots).CopyTo(point);
        point[table.Slots] = float.MinValue / 2;
        ApplyWeights();
        batches.Load(loaded.Pool, fixings, step, point, padding: table.Slots);
        Work += (5L * batches.Entries) + (2L * table.Slots);
    }

    public void Store() => batches.Store(relaxation.Pool, step);

    /// <summary>Sweeps the rows, moves the centre to the point, and returns the bound as far as floats can tell.</summary>
    public double Advance(int sweeps)
    {
        batches.Shuffle();
        for (var sweep = 0; sweep < sweeps; sweep++)
        {
            if (relaxation.CountRows.Length > 0)
            {
                Measure();
                countAscent.Step(relaxation, edits, responding, step, Tuning.CountMargin);
                ApplyWeights();
                Work += table.Slots / 4;
            }

            batches.Sweep(point);
        }

        Work += ((long)sweeps * batches.Entries) + (table.Slots / 4);
        var bound = ((Recentre() - batches.WeightedLimits()) / step) - countLimits;
        foreach (var pairClass in table.Classes)
        {
            bound += weights[pairClass] * fixedEdits[pairClass];
            absentCentre[pairClass] = Math.Max(0, AbsentPoint(pairClass));
        }

        return bound;
    }

    private double AbsentMobility(int pairClass) => Math.Min(table.AbsentByClass[pairClass], table.Slots);

    private double AbsentPoint(int pairClass) =>
        absentCentre[pairClass] - (step * weights[pairClass] * AbsentMobility(pairClass));

    /// <summary>Brings the point up to date with the multipliers of the count rows.</summary>
    private void ApplyWeights()
    {
        countLimits = countAscent.Weigh(relaxation);
        ref var w = ref point[0];
        for (var page = 0; page < table.Slots / PairTable.PageSize; page++)
        {
            var pairClass = table.ClassOfPage(page);
            var shift = (float)(step * (countAscent.Weights[pairClass] - weights[pairClass]));
            for (var slot = (nuint)page * PairTable.PageSize; slot < (nuint)(page + 1) * PairTable.PageSize; slot += Lanes.Count)
            {
                var moved = Vector256.LoadUnsafe(ref w, slot) - (shift * Vector256.LoadUnsafe(ref freeCosts[0], slot));
                moved.StoreUnsafe(ref w, slot);
            }
        }

        countAscent.Weights.CopyTo(weights, 0);
    }

    /// <summary>Finds the edits of each class at the point, and how many of its pairs respond to its weight.</summary>
    private void Measure()
    {
        foreach (var pairClass in table.Classes)
        {
            var absent = AbsentPoint(pairClass);
            edits[pairClass] = fixedEdits[pairClass] + Math.Max(0, absent);
            responding[pairClass] = absent > -Tuning.CountMargin * AbsentMobility(pairClass) ? AbsentMobility(pairClass) : 0;
        }

        var (sum, near, pages) = (Vector256<float>.Zero, Vector256<float>.Zero, table.Slots / PairTable.PageSize);
        for (var page = 0; page < pages; page++)
        {
            for (var slot = (nuint)page * PairTable.PageSize; slot < (nuint)(page + 1) * PairTable.PageSize; slot += Lanes.Count)
            {
                var (w, cost) = (Vector256.LoadUnsafe(ref point[0], slot), Vector256.LoadUnsafe(ref freeCosts[0], slot));
                sum += cost * Lanes.ClampToUnit(w);
                near += Lanes.NearUnit(w, Tuning.CountMargin) * cost * cost;
            }

            var pairClass = table.ClassOfPage(page);
            if (page + 1 == pages || table.ClassOfPage(page + 1) != pairClass)
            {
                edits[pairClass] += Vector256.Sum(sum);
                responding[pairClass] += Vector256.Sum(near);
                (sum, near) = (Vector256<float>.Zero, Vector256<float>.Zero);
            }
        }
    }

    /// <summary>Moves the centre to the clamped point, and returns τ · Σ min(0, r).</summary>
    private double Recentre()
    {
        const int SlotsPerPartialSum = 512;
        var (total, centre) = (0.0, relaxation.Centre);
        for (var start = 0; start < table.Slots; start += SlotsPerPartialSum)
        {
            var sum = Vector256<float>.Zero;
            var end = (nuint)Math.Min(table.Slots, start + SlotsPerPartialSum);
            for (var slot = (nuint)start; slot < end; slot += Lanes.Count)
            {
                var (w, z) = (Vector256.LoadUnsafe(ref point[0], slot), Vector256.LoadUnsafe(ref centre[0], slot));
                var (x, reduced) = (Lanes.ClampToUnit(w), z - w);
                sum += Vector256.MinNative(reduced, Vector256<float>.Zero);
                x.StoreUnsafe(ref centre[0], slot);
                (x - reduced).StoreUnsafe(ref point[0], slot);
            }

            total += Vector256.Sum(sum);
        }

        return total;
    }
}
