using ModFairCE.Model;

namespace ModFairCE.Bounds;

/// <summary>
/// The limits at each vertex as rows over its pairs: for each vertex in turn its cap, if any, and then each share. In v's
/// cluster, v included, a share's weights must not add up to more than 0. A sparse table leaves the shares out, which only
/// weakens the bound. This is their part of the ascent; one thread each.
/// </summary>
internal sealed class VertexRows(PairTable table)
{
    /// <summary>In place of a share's number.</summary>
    public const int Cap = -1;

    private Relaxation relaxation = null!;
    private int[] starts = [], slots = [];
    private float[] coefficients = [], limits = [], norms = [];
    private float step;

    /// <summary>Where the cap stands in for a goal: by how much the point exceeds it, which every cap's row is granted.</summary>
    private float allowance;

    /// <summary>The sum of the caps' multipliers.</summary>
    private float led;

    public int Entries { get; private set; }

    private bool CapLeads => relaxation.Conditions.Instance.Goal == Goal.WithinCap;

    public static int CountOf(Conditions conditions, PairTable table) => table.VertexCount * PerVertex(conditions, table);

    public static (int Vertex, int Share) Describe(Relaxation relaxation, int row)
    {
        var (vertex, kind) = Math.DivRem(row, PerVertex(relaxation.Conditions, relaxation.Table));
        return (vertex, relaxation.Conditions.Cap is null ? kind : kind - 1);
    }

    /// <summary>The slots of a vertex's pairs. Those without one cost at least 0, so a cap's row holds without them.</summary>
    public static IEnumerable<(int Other, int Slot)> PairsAt(PairTable table, int vertex) => table.IsComplete
        ? Enumerable.Range(0, table.VertexCount).Where(u => u != vertex).Select(u => (u, table.Find(u, vertex)))
        : table.Measures[0].Weights.Pairs[vertex].ToArray().Select(u => (u, table.Find(u, vertex)));

    /// <summary>Lays out the rows without their fixed pairs, and takes step · multiplier · row off the point for each.</summary>
    public void Load(Relaxation loaded, float loadedStep, float[] point)
    {
        (relaxation, step, Entries, led) = (loaded, loadedStep, 0, 0);
        var (count, conditions, colourOf) = (loaded.VertexMultipliers.Length, loaded.Conditions, table.Colouring.ColourOf);
        Buffers.Grow(ref starts, count + 1);
        Buffers.Grow(ref limits, count);
        Buffers.Grow(ref norms, count);
        for (var row = 0; row < count; row++)
        {
            var (v, kind) = Describe(loaded, row);
            var share = kind == Cap ? default : conditions.Shares[kind];
            limits[row] = kind == Cap
                ? (float)((conditions.Cap!.Value - conditions.Cost.Attraction[v]) / conditions.Cost.Typical)
                : (float)-share.WeightOf(colourOf[v]) / share.Denominator;
            (starts[row], norms[row], led) = (Entries, 0, led + (kind == Cap ? loaded.VertexMultipliers[row] : 0));
            var listed = conditions.Cost.Weights.Pairs[v];
            var others = table.IsComplete ? table.VertexCount : listed.Length;
            Buffers.Grow(ref slots, Entries + others);
            Buffers.Grow(ref coefficients, Entries + others);
            for (var i = 0; i < others; i++)
            {
                var u = table.IsComplete ? i : listed[i];
                if (u != v && table.Find(u, v) is var slot)
                {
                    Add(row, slot, kind == Cap
                        ? table.Costs[0][slot]
                        : (float)share.WeightOf(colourOf[u]) / share.Denominator, point);
                }
            }
        }

        starts[count] = Entries;
    }

    /// <summary>Moves each multiplier once towards where its row is tight.</summary>
    public void Sweep(float[] point)
    {
        var multipliers = relaxation.VertexMultipliers;
        for (var row = 0; row < multipliers.Length; row++)
        {
            var leads = CapLeads && Describe(relaxation, row).Share == Cap;
            var (excess, curvature) = (-limits[row] - (leads ? allowance + Surplus() : 0), leads ? Tuning.AllowanceStep : 0);
            for (var i = starts[row]; i < starts[row + 1]; i++)
            {
                var (w, coefficient) = (point[slots[i]], coefficients[i]);
                excess += coefficient * Math.Clamp(w, 0, 1);
                curvature += Math.Abs(w - 0.5f) < 0.5f + Tuning.RowMargin ? coefficient * coefficient : 0;
            }

            var longest = Math.Max(Tuning.RowMargin, Math.Abs(excess) / Math.Max(1, norms[row]));
            var move = Math.Max(Math.Clamp(excess / Math.Max(1, curvature), -longest, longest) / step, -multipliers[row]);
            (multipliers[row], led) = (multipliers[row] + move, led + (leads ? move : 0));
            for (var i = starts[row]; i < starts[row + 1] && move != 0; i++)
            {
                point[slots[i]] -= step * move * coefficients[i];
            }
        }
    }

    /// <summary>Moves the centre of the allowance, and returns the constant that these rows add to the bound.</summary>
    public double Recentre()
    {
        var (constant, multipliers) = (0.0, relaxation.VertexMultipliers);
        allowance += CapLeads ? Surplus() : 0;
        for (var row = 0; row < multipliers.Length; row++)
        {
            constant -= multipliers[row] * limits[row];
        }

        return constant;
    }

    private static int PerVertex(Conditions conditions, PairTable table) =>
        (conditions.Cap is null ? 0 : 1) + (table.IsComplete ? conditions.Shares.Length : 0);

    /// <summary>The allowance grows while the caps' multipliers add up to more than they are held to.</summary>
    private float Surplus() => Tuning.AllowanceStep * step * (led - Tuning.CapMultipliers);

    private void Add(int row, int slot, float coefficient, float[] point)
    {
        if (relaxation.Fixings[slot] == Fixing.Together)
        {
            limits[row] -= coefficient;
        }
        else if (relaxation.Fixings[slot] == Fixing.Free && coefficient != 0)
        {
            (slots[Entries], coefficients[Entries++]) = (slot, coefficient);
            norms[row] += coefficient * coefficient;
            point[slot] -= step * relaxation.VertexMultipliers[row] * coefficient;
        }
    }
}
