using System.Numerics;

namespace ModFairCE.Certificates.Checking;

/// <summary>
/// A node's sum: the denominator times the cost and, for each row, its multiplier times (left side − limit). It is
/// C + Σ r_uv · x_uv over the pairs. No row is positive at a clustering that would refute the goal, so there the sum is at most
/// the goal's threshold.
/// </summary>
internal sealed class Lagrangian
{
    private readonly Statement statement;

    /// <summary>For each vertex, the price of a unit that it bears.</summary>
    private readonly Int128[] burdenPrices;

    public Lagrangian(Goal goal, NodeSection node)
    {
        (statement, Prices) = (goal.Statement, new Prices(goal, node));
        Partitions = new PartitionTerms(node.PartitionRows, statement.Size);
        burdenPrices = new Int128[statement.Size];

        // C is the sum when every vertex is alone: all positive pairs are cut, and so are all that the other clustering joins.
        var alone = Int128.Zero;
        for (var v = 0; v < statement.Size; v++)
        {
            (burdenPrices[v], alone) = (Prices.OfBurden(v), checked(alone + Prices.OfCompanion(v, v)));
        }

        foreach (var pair in statement.Weights.Positive)
        {
            alone = checked(alone + PriceOfEditing(pair));
        }

        var distance = Prices.OfDistance == 0 ? 0 : Tally.PairsAlike(statement.Near!);
        Constant = alone + ((BigInteger)Prices.OfDistance * distance) - Prices.Limits - Partitions.Limits;
    }

    /// <summary>C.</summary>
    public BigInteger Constant { get; }

    public Prices Prices { get; }

    public PartitionTerms Partitions { get; }

    /// <summary>r_uv. Asking in order of the lower vertex is quick.</summary>
    public Int128 Coefficient(Pair pair) => checked(PriceOfJoining(pair, IsNear(pair)) + Partitions[pair.U, pair.V]);

    /// <summary>Whether the clustering from which distance is measured joins a pair.</summary>
    public bool IsNear(Pair pair) => statement.Near is { } near && near[pair.U] == near[pair.V];

    /// <summary>r_uv without the partition rows.</summary>
    public Int128 PriceOfJoining(Pair pair, bool isNear) => checked(
        (pair.Weight == 0 ? 0 : pair.Weight > 0 ? -PriceOfEditing(pair) : PriceOfEditing(pair))
        + (isNear ? -Prices.OfDistance : Prices.OfDistance)
        + Prices.OfCompanion(pair.U, pair.V) + Prices.OfCompanion(pair.V, pair.U));

    private Int128 PriceOfEditing(Pair pair)
    {
        var (u, v, weight) = pair;
        var perUnit = checked(Prices.OfCost + burdenPrices[u] + burdenPrices[v]);
        return checked(
            (weight is 1 or -1 ? perUnit : perUnit * Math.Abs(weight))
            + Prices.OfEdit + (statement.IsMono(u, v) ? Prices.OfMonoEdit : 0));
    }
}
