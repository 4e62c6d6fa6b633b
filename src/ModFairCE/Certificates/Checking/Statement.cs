using System.Numerics;

namespace ModFairCE.Certificates.Checking;

/// <summary>A range for the cost ends of one colour: what its members bear, added up.</summary>
internal sealed record EndLimit(int Colour, BigInteger Least, BigInteger? Most);

/// <summary>
/// Weights, groups and conditions, as the checker sees them: every cost is in whole units, and a vertex of no group has the
/// colour after the last group. The checker takes the library's types as plain data and does all arithmetic itself, so that a
/// fault of the solver cannot hide in both.
/// </summary>
internal sealed record Statement(Weights Weights, int[] Colour, int GroupCount)
{
    /// <summary>The number of vertices of each colour.</summary>
    public long[] Sizes { get; } = Count(Colour, GroupCount + 1);

    /// <summary>What the weights themselves permit the clusterings to cost.</summary>
    public Capacity Capacity { get; } = new(Weights, Colour, GroupCount + 1);

    /// <summary>The format version whose rules apply.</summary>
    public required int Version { get; init; }

    /// <summary>The cost of one unit.</summary>
    public Fraction Unit { get; init; } = 1;

    public Variant Variant { get; init; }

    public bool MonoOnly { get; init; }

    public Fraction? Delta { get; init; }

    public long? MaxEdits { get; init; }

    public long? MaxMonoEdits { get; init; }

    public BigInteger? MaxCost { get; init; }

    public BigInteger? MaxVertexCost { get; init; }

    /// <summary>The clustering from which distance is measured.</summary>
    public int[]? Near { get; init; }

    public BigInteger? MaxDistance { get; init; }

    public EndLimit[] EndLimits { get; init; } = [];

    public ShareLimit[] Shares { get; init; } = [];

    public int Size => Colour.Length;

    public bool GroupsCoverAll => Sizes[GroupCount] == 0;

    /// <summary>The tighter of two limits, either of which may be missing.</summary>
    public static BigInteger? Least(BigInteger? a, BigInteger? b) => a is null || b < a ? b : a;

    public bool IsMono(int u, int v) => Colour[u] == Colour[v] && Colour[u] < GroupCount;

    /// <summary>Whether a pair may not be edited. One of weight 0 is never an edit, so it is free.</summary>
    public bool Forbids(Pair pair) => pair.Weight != 0
        && (Variant == (pair.Weight > 0 ? Variant.Completion : Variant.Deletion) || (MonoOnly && !IsMono(pair.U, pair.V)));

    public Statement With(params EndLimit[] limits) => this with { EndLimits = [.. EndLimits, .. limits] };

    /// <summary>Adds a limit on every group's cost ends, which depends on the group's size.</summary>
    public Statement WithAverages(Func<long, BigInteger> most) =>
        With([.. Enumerable.Range(0, GroupCount).Select(g => new EndLimit(g, 0, most(Sizes[g])))]);

    public Statement WithoutConditions(Variant variant) =>
        new(Weights, new int[Size], 0) { Version = Version, Unit = Unit, Variant = variant };

    /// <summary>
    /// Some distinct vertices alone, under the conditions that every permitted clustering also meets among them: the forbidden
    /// edits and, from version 2, the cap at each vertex.
    /// </summary>
    public Statement Among(int[] vertices) =>
        new(Weights.Among(vertices), Array.ConvertAll(vertices, v => MonoOnly ? Colour[v] : 0), MonoOnly ? GroupCount : 0)
        {
            Version = Version,
            Unit = Unit,
            Variant = Variant,
            MonoOnly = MonoOnly,
            MaxVertexCost = Version > 1 ? MaxVertexCost : null,
        };

    private static long[] Count(int[] colour, int colours)
    {
        var sizes = new long[colours];
        Array.ForEach(colour, g => sizes[g]++);
        return sizes;
    }
}
