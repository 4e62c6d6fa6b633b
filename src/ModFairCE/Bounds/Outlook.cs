namespace ModFairCE.Bounds;

/// <summary>What a round of separation looks for.</summary>
/// <param name="Starts">The first leaves to try at each centre.</param>
/// <param name="Deep">Whether to try rows of several centres.</param>
/// <param name="Reach">How far a row should be able to move its pairs and still be broken.</param>
internal readonly record struct Aim(int Starts, bool Deep, float Reach)
{
    /// <summary>The most vertices of a row, or 0 for the usual.</summary>
    public int Longest { get; init; }
}

/// <summary>
/// The point as the separation sees it. A row that is broken at x may hold after the least step, if its pairs of leaves have no
/// weight to spare. So each pair with a reduced cost near 0 counts as a little more joined than it is, and a leaf must add twice
/// that: what is found then stays broken when its spokes fall, and its other pairs rise, by that much.
/// </summary>
internal sealed class Outlook
{
    private float[] values = [];

    public Aim Aim { get; private set; }

    /// <summary>By slot.</summary>
    public ReadOnlySpan<float> Values => values;

    /// <summary>What a leaf must add to a row.</summary>
    public float LeastGain => (float)Tuning.LeastGain + (Tuning.GainPerReach * Aim.Reach);

    /// <summary>Takes up the relaxation that an ascent has just worked on.</summary>
    public Outlook Load(Relaxation relaxation, DualAscent ascent, Aim aim)
    {
        Aim = aim;
        Buffers.Grow(ref values, relaxation.Table.Slots);
        var (centre, fixings, slope) = (relaxation.Centre, relaxation.Fixings, 1 / (ascent.Step * Tuning.SpareWeight));
        var point = ascent.Point;
        for (var slot = 0; slot < point.Length; slot++)
        {
            var nearness = float.MinNative(1, float.MaxNative(0, 1 + (slope * point[slot])));
            values[slot] = float.MinNative(1, centre[slot] + (fixings[slot] == Fixing.Free ? aim.Reach * nearness : 0));
        }

        return this;
    }
}
