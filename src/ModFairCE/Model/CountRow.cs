using System.Numerics;

namespace ModFairCE.Model;

/// <summary>Where a <see cref="CountRow"/> comes from, which is how a certificate names it.</summary>
internal enum CountRowKind
{
    /// <summary>Group First's average is at most δ above group Second's.</summary>
    Tolerance,

    /// <summary>The limit on same-colour edits.</summary>
    Mono,

    /// <summary>Group First bears no more than it can within the cost sought and the limits on its average.</summary>
    Group,

    /// <summary>Group First bears no less than it must, given that less cost is already ruled out.</summary>
    Floor,

    /// <summary>The limit on the cost, where that is not the goal.</summary>
    Cost,

    /// <summary>The limit on the edits of a weighted graph.</summary>
    Edits,

    /// <summary>The limit on the distance.</summary>
    Distance,

    /// <summary>A guide for the search, never part of a bound.</summary>
    Guide,
}

/// <summary>A linear condition on the counts of one measure (see <see cref="Colouring"/>): Σ weight · count ≤ limit.</summary>
internal sealed class CountRow
{
    /// <summary>Above any left side, and far within a double.</summary>
    private static readonly BigInteger NoLimit = BigInteger.One << 100;

    private readonly double limit;

    /// <param name="kind">Its origin.</param>
    /// <param name="groups">The groups that it is about, or 0.</param>
    /// <param name="terms">The left side.</param>
    /// <param name="limit">The right side.</param>
    /// <param name="typical">The measure's typical weight.</param>
    public CountRow(CountRowKind kind, (int, int) groups, (int Count, long Weight)[] terms, BigInteger limit, double typical = 1)
    {
        (Kind, (First, Second), Terms, Limit, Typical) = (kind, groups, terms, BigInteger.Min(limit, NoLimit), typical);
        this.limit = (double)Limit;
        foreach (var (_, weight) in terms)
        {
            (Norm, IsSigned) = (Math.Max(Norm, 2.0 * Math.Abs(weight)), IsSigned || weight < 0);
        }

        Unit = Norm * typical;
    }

    public CountRowKind Kind { get; }

    public int First { get; }

    public int Second { get; }

    public (int Count, long Weight)[] Terms { get; }

    public BigInteger Limit { get; }

    public double Typical { get; }

    /// <summary>About the most that one unit of the measure moves the row.</summary>
    public double Norm { get; }

    /// <summary>The same for a typical edit, so that excesses of different rows compare.</summary>
    public double Unit { get; }

    /// <summary>Whether the row can reward an edit.</summary>
    public bool IsSigned { get; }

    /// <summary>The limit, in <see cref="Unit"/>s.</summary>
    public double ScaledLimit => limit / Unit;

    public CountRow WithLimit(BigInteger other) => other == Limit ? this : new(Kind, (First, Second), Terms, other, Typical);

    /// <summary>By how much the left side exceeds the limit. Exact unless the weights are very fine.</summary>
    public double Excess(ReadOnlySpan<long> counts)
    {
        var excess = -limit;
        foreach (var (count, weight) in Terms)
        {
            excess += (double)weight * counts[count];
        }

        return excess;
    }
}
