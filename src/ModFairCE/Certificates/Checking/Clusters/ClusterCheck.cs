using System.Numerics;
using static ModFairCE.Certificates.Checking.RejectionException;

namespace ModFairCE.Certificates.Checking;

/// <summary>
/// Checks a bound over clusters. A clustering costs the positive weights less what its clusters gain: the weights of their pairs.
/// If no permitted cluster gains more than it pays, then all together gain at most every price and what the cuts can levy.
/// </summary>
internal static class ClusterCheck
{
    private const int MostGroups = 8;

    /// <summary>With everything together below this, no sum of <see cref="ClusterHunt"/> leaves a long.</summary>
    private static readonly BigInteger MostMagnitude = BigInteger.One << 59;

    /// <summary>Requires that the section closes a node with these fixed pairs.</summary>
    public static void Check(Goal goal, FixedPairs pairs, ClusterSection section)
    {
        var (statement, capacity) = (goal.Statement, goal.Statement.Capacity);
        Require(statement.Version > 1, "A bound over clusters needs version 2.");
        Require(IsWellFormed(statement, section), "A bound over clusters has a number or a list that is out of range.");

        // Without a cutoff, a bound above what editing every pair would cost rules out every clustering.
        var everything = capacity.Cutting + capacity.Joining;
        var paid = Sum(section.Prices, price => price)
            + Sum(section.Cuts, cut => (BigInteger)cut.Toll * (cut.Vertices.Length / cut.Divisor));
        Require(
            (capacity.Cutting * section.Denominator) - paid > (goal.Cutoff ?? everything) * section.Denominator,
            $"A bound over clusters {goal.Failure}.");

        var magnitude = (everything * section.Denominator) + Sum(section.Prices, price => BigInteger.Abs(price))
            + Sum(section.Cuts, cut => (BigInteger)cut.Toll * cut.Vertices.Length);
        Require(magnitude < MostMagnitude, "A bound over clusters has numbers that are too large.");
        var hunt = new ClusterHunt(new Market(statement, pairs, section));
        Require(!hunt.FindsProfit(), "A permitted cluster gains more than its prices.");
    }

    private static bool IsWellFormed(Statement statement, ClusterSection section) =>
        section.Denominator > 0 && section.Prices.Length == statement.Size
        && section.Groups.Length <= MostGroups && IsSet(section.Groups, statement.GroupCount)
        && (!section.Capped || statement.MaxVertexCost is not null)
        && Array.TrueForAll(section.Cuts, cut => cut is { Toll: >= 0, Divisor: > 0 } && IsSet(cut.Vertices, statement.Size));

    private static bool IsSet(int[] numbers, int limit) =>
        Array.TrueForAll(numbers, number => number >= 0 && number < limit) && numbers.Distinct().Count() == numbers.Length;

    private static BigInteger Sum<T>(T[] items, Func<T, BigInteger> term) =>
        items.Aggregate(BigInteger.Zero, (sum, item) => sum + term(item));
}
