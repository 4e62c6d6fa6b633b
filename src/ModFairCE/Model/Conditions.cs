using System.Numerics;

namespace ModFairCE.Model;

/// <summary>A group's share of every cluster is at most, or at least, Numerator / Denominator.</summary>
internal readonly record struct ShareLimit(int Group, int Numerator, int Denominator, bool IsUpper);

/// <summary>
/// A problem in the one form that the search and the bound understand: pairs that may not be edited, rows over the counts
/// of edits, and limits at each vertex. All of it is in whole numbers.
/// </summary>
internal sealed class Conditions
{
    private readonly EditLattice lattice;

    public Conditions(Instance instance)
    {
        Instance = instance;
        var problem = instance.Problem;
        var n = (long)Graph.VertexCount;
        var usesGroups = problem.HasGroupConditions || instance.MaxAverage is not null;
        Colouring = usesGroups ? Colouring.Of(Graph) : Colouring.Blind(Graph.VertexCount);
        lattice = new EditLattice(Graph, instance.Delta);
        Rows = CountRows();
        Shares = ShareLimits();
        MaxVertexEdits = problem.MaxVertexEdits < n - 1 ? problem.MaxVertexEdits : null;
        MostEdits = Math.Min(
            Math.Min(problem.MaxEdits ?? long.MaxValue, MostEditsWithinAverage()),
            problem.Variant switch
            {
                Variant.Deletion => Graph.EdgeCount,
                Variant.Completion => (n * (n - 1) / 2) - Graph.EdgeCount,
                _ => n * (n - 1) / 2,
            });
    }

    public Instance Instance { get; }

    public Graph Graph => Instance.Graph;

    public Colouring Colouring { get; }

    public CountRow[] Rows { get; }

    public ShareLimit[] Shares { get; }

    public int? MaxVertexEdits { get; }

    /// <summary>No permitted clustering has more edits, so a lower bound above this proves that there is none.</summary>
    public long MostEdits { get; }

    public bool HasVertexLimits => MaxVertexEdits is not null || Shares.Length > 0;

    /// <summary>Whether some edges must stay, so that vertices can only move in blocks.</summary>
    public bool KeepsEdges => Instance.Problem.Variant == Variant.Completion || Instance.Problem.MonoOnly;

    public bool ForbidsEdits => Instance.Problem.Variant != Variant.Editing || Instance.Problem.MonoOnly;

    /// <summary>Whether parts of the graph constrain each other.</summary>
    public bool IsCoupled => Rows.Length > 0 || HasVertexLimits;

    /// <summary>Whether this is cluster editing with no condition but, at most, on the number of edits.</summary>
    public bool IsClassic => !IsCoupled && !ForbidsEdits;

    /// <summary>Whether a pair of these colours must stay as it is.</summary>
    public bool Forbids(int g, int h, bool isEdge) =>
        Instance.Problem.Variant == (isEdge ? Variant.Completion : Variant.Deletion)
        || (Instance.Problem.MonoOnly && !Colouring.IsMono(g, h));

    /// <summary>The finest clustering that keeps every edge that must stay.</summary>
    public int[] Start()
    {
        var colourOf = Colouring.ColourOf;
        Edge[] kept = KeepsEdges
            ? [.. Graph.Edges.Where(edge => Forbids(colourOf[edge.U], colourOf[edge.V], isEdge: true))]
            : [];
        var labels = new int[Graph.VertexCount];
        foreach (var block in Adjacency.Build(labels.Length, kept).Components())
        {
            foreach (var v in block)
            {
                labels[v] = block[0];
            }
        }

        return labels;
    }

    /// <summary>The least number of edits from this one up that whole counts can balance.</summary>
    public long RoundUp(long edits) => lattice.Step(edits, +1, MostEdits);

    /// <summary>The greatest number of edits from this one down that whole counts can balance, or -1.</summary>
    public long RoundDown(long edits) => lattice.Step(Math.Min(edits, MostEdits), -1, MostEdits);

    /// <summary>
    /// The rows that hold for every permitted clustering of at most so many edits, in an order that never changes.
    /// </summary>
    public CountRow[] RowsWithin(long edits)
    {
        if (Instance.Delta is null)
        {
            return Rows;
        }

        var rows = new List<CountRow>(Rows.Length + Graph.Groups.Count);
        foreach (var row in Rows)
        {
            var most = row.Kind == CountRowKind.Group ? lattice.MostEndpoints(row.First, edits) : row.Limit;
            rows.Add(most < row.Limit ? row with { Limit = most } : row);
        }

        return [.. rows];
    }

    /// <summary>The rows that hold for every permitted clustering of at least so many edits.</summary>
    public CountRow[] Floors(long edits)
    {
        var rows = new CountRow[lattice.CoversGraph ? Graph.Groups.Count : 0];
        for (var g = 0; g < rows.Length; g++)
        {
            rows[g] = new CountRow(CountRowKind.Floor, g, 0, [(g, -1)], -lattice.FewestEndpoints(g, edits));
        }

        return rows;
    }

    /// <summary>If every vertex is in a group, a limit on the averages is one on all the endpoints.</summary>
    private long MostEditsWithinAverage() => Instance.MaxAverage is null || Colouring.ColourCount > Colouring.GroupCount
        ? long.MaxValue
        : Rows.Where(row => row.Kind == CountRowKind.Group).Sum(row => row.Limit) / 2;

    private CountRow[] CountRows()
    {
        var rows = new List<CountRow>();
        var groups = Graph.Groups;
        for (var g = 0; g < groups.Count; g++)
        {
            for (var h = 0; h < groups.Count && Instance.Delta is { } delta; h++)
            {
                if (g != h)
                {
                    rows.Add(ToleranceRow(g, h, delta));
                }
            }

            if (Instance.Delta is not null || Instance.MaxAverage is not null)
            {
                var average = Instance.MaxAverage is { } most && most < Graph.VertexCount ? most : Graph.VertexCount;
                rows.Add(new CountRow(CountRowKind.Group, g, 0, [(g, 1)], (long)(average * groups[g].Size).Floor()));
            }
        }

        if (Instance.Problem.MaxMonoEdits is { } mono)
        {
            var limit = Math.Min(mono, (long)Graph.VertexCount * Graph.VertexCount);
            rows.Add(new CountRow(CountRowKind.Mono, 0, 0, [(Colouring.MonoCount, 1)], limit));
        }

        return [.. rows];
    }

    /// <summary>a_g / |g| − a_h / |h| ≤ δ, cleared of fractions.</summary>
    private CountRow ToleranceRow(int g, int h, Rational delta)
    {
        long sizeG = Graph.Groups[g].Size, sizeH = Graph.Groups[h].Size;
        var common = (long)BigInteger.GreatestCommonDivisor(sizeG, sizeH);
        var (weightG, weightH) = (sizeH / common, sizeG / common);
        var exact = (delta * (sizeG * weightG)).Floor();
        var limit = (long)BigInteger.Min(exact, long.MaxValue / 4);

        // With two colours the two counts sum to 2k, so odd weights make the left side even.
        if (Colouring.ColourCount == 2 && weightG % 2 == 1 && weightH % 2 == 1)
        {
            limit -= limit % 2;
        }

        return new CountRow(CountRowKind.Tolerance, g, h, [(g, weightG), (h, -weightH)], limit);
    }

    private ShareLimit[] ShareLimits()
    {
        var limits = new List<ShareLimit>();

        // A share that limits nothing lets the graph be split, and a component may then lack its group.
        foreach (var bound in Instance.Problem.Shares.Where(bound => bound.Min > 0 || bound.Max < 1))
        {
            var group = Graph.Groups.Index().First(group => group.Item.Name == bound.Group).Index;
            if (bound.Min > 0)
            {
                limits.Add(Nearest(group, bound.Min, isUpper: false));
            }

            if (bound.Max < 1)
            {
                limits.Add(Nearest(group, bound.Max, isUpper: true));
            }
        }

        return [.. limits];
    }

    /// <summary>The same limit in small numbers: the nearest share within it that a cluster of this graph can have.</summary>
    private ShareLimit Nearest(int group, Rational share, bool isUpper)
    {
        var best = new ShareLimit(group, isUpper ? 0 : 1, 1, isUpper);
        for (var size = 2; size <= Graph.VertexCount; size++)
        {
            var members = isUpper ? (long)(share * size).Floor() : -(long)(share * -size).Floor();
            var order = (members * best.Denominator).CompareTo((long)best.Numerator * size);
            best = (isUpper ? order > 0 : order < 0) ? best with { Numerator = (int)members, Denominator = size } : best;
        }

        return best;
    }
}
