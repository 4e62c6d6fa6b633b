using System.Numerics;
using System.Runtime.InteropServices;
using System.Text.Json;
using static ModFairCE.Certificates.Checking.RejectionException;

namespace ModFairCE.Certificates.Checking;

/// <summary>
/// A node's count rows and vertex rows, times their multipliers, gathered by what they count: the cost, each vertex's burden,
/// the edits, the same-group edits, the distance, and the colours in each vertex's cluster.
/// </summary>
internal sealed class Prices
{
    private readonly Goal goal;
    private readonly Statement statement;
    private readonly Int128[] ofColour, ofVertex;
    private readonly Int128[]?[] ofCompanion;

    public Prices(Goal goal, NodeSection node)
    {
        (this.goal, statement, OfCost) = (goal, goal.Statement, goal.Denominator);
        (ofColour, ofVertex) = (new Int128[statement.GroupCount + 1], new Int128[statement.Size]);
        ofCompanion = new Int128[statement.Size][];
        foreach (var row in node.CountRows.EnumerateArray())
        {
            AddCountRow(Multiplier(row, length: 4), row[1].GetString(), row[2].GetInt32(), row[3].GetInt32());
        }

        foreach (var row in node.VertexRows.EnumerateArray())
        {
            var y = Multiplier(row, length: statement.Version > 1 ? 3 : 2);
            var (v, i) = statement.Version > 1 ? (row[1].GetInt32(), row[2].GetInt32()) : NumberedRow(row[1].GetInt32());
            AddVertexRow(y, v, i);
        }
    }

    /// <summary>The rows' limits, times their multipliers, added up.</summary>
    public BigInteger Limits { get; private set; }

    /// <summary>The price of one unit of cost, the denominator included.</summary>
    public Int128 OfCost { get; private set; }

    public Int128 OfEdit { get; private set; }

    public Int128 OfMonoEdit { get; private set; }

    public Int128 OfDistance { get; private set; }

    /// <summary>The price of one unit that a vertex bears.</summary>
    public Int128 OfBurden(int v) => checked(ofColour[statement.Colour[v]] + ofVertex[v]);

    public bool HasShareRows(int v) => ofCompanion[v] is not null;

    /// <summary>What u adds to the share rows of v if it is in v's cluster, as v itself always is.</summary>
    public Int128 OfCompanion(int v, int u) => ofCompanion[v]?[statement.Colour[u]] ?? 0;

    private static Int128 Multiplier(JsonElement row, int length) => row.GetArrayLength() == length
        ? PartitionRows.ParseMultiplier(JsonMarshal.GetRawUtf8Value(row[0]))
        : throw new RejectionException("The certificate is damaged: a row has the wrong length.");

    private void AddCountRow(Int128 y, string? kind, int g, int h)
    {
        var sizes = statement.Sizes.AsSpan(0, statement.GroupCount);
        var isVersion1 = statement.Version == 1;
        switch (kind)
        {
            case "tolerance" when statement.Delta is { } delta && g != h:
                var common = (long)BigInteger.GreatestCommonDivisor(sizes[g], sizes[h]);
                AddEnds(y, (delta * sizes[g] * sizes[h] / common).Floor, (g, sizes[h] / common), (h, -sizes[g] / common));
                break;
            case "group" when !isVersion1 || g < statement.GroupCount:
                AddEnds(y, goal.Box.Most(g), (g, 1));
                break;
            case "floor" when !isVersion1 || (statement.Delta is not null && statement.GroupsCoverAll):
                AddEnds(y, -goal.Box.Least(g), (g, -1));
                break;
            case "mono" when statement.MaxMonoEdits is { } most:
                (OfMonoEdit, Limits) = (checked(OfMonoEdit + y), Limits + (y * PairsAtMost(most)));
                break;
            case "edits" when !isVersion1 && statement.MaxEdits is { } most:
                (OfEdit, Limits) = (checked(OfEdit + y), Limits + (y * PairsAtMost(most)));
                break;
            case "distance" when statement.MaxDistance is { } most:
                (OfDistance, Limits) = (checked(OfDistance + y), Limits + (y * PairsAtMost(most)));
                break;
            case "cost" when !isVersion1 && statement.MaxCost is { } most:
                (OfCost, Limits) = (checked(OfCost + y), Limits + (y * most));
                break;
            default:
                throw new RejectionException("A count row is none that the problem has.");
        }
    }

    /// <summary>A limit on a count of pairs. Unlike a cost, such a count cannot pass n².</summary>
    private BigInteger PairsAtMost(BigInteger limit) => BigInteger.Min(limit, (long)statement.Size * statement.Size);

    /// <summary>
    /// The row Σ coefficient · a_colour ≤ limit. A unit of cost adds the coefficients of its two ends, so the left side is a
    /// multiple of the common divisor of those sums, and the limit may be lowered to one.
    /// </summary>
    private void AddEnds(Int128 y, BigInteger limit, params (int Colour, long Coefficient)[] terms)
    {
        var present = terms.Where(term => statement.Sizes[term.Colour] > 0).Select(term => term.Coefficient).ToList();
        if (terms.Sum(term => statement.Sizes[term.Colour]) < statement.Size)
        {
            present.Add(0);
        }

        var step = present.SelectMany(_ => present, (a, b) => (BigInteger)a + b)
            .Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
        Limits += y * (step.IsZero ? limit : new Fraction(limit, step).Floor * step);
        foreach (var (colour, coefficient) in terms)
        {
            ofColour[colour] = checked(ofColour[colour] + (y * coefficient));
        }
    }

    /// <summary>Version 1 numbers the rows: for each vertex its cap, if that is below n − 1, and then its shares.</summary>
    private (int Vertex, int Row) NumberedRow(int number)
    {
        var caps = statement.MaxVertexCost < statement.Size - 1 ? 1 : 0;
        Require(number >= 0 && caps + statement.Shares.Length > 0, "A vertex row does not exist.");
        var (v, i) = Math.DivRem(number, caps + statement.Shares.Length);
        return (v, i - caps);
    }

    /// <summary>Row −1 is the cap on what v bears, and any other is that share limit on v's cluster.</summary>
    private void AddVertexRow(Int128 y, int v, int i)
    {
        var isCondition = i == -1 ? statement.MaxVertexCost is not null : i >= 0 && i < statement.Shares.Length;
        Require(isCondition && v >= 0 && v < statement.Size, "A vertex row does not exist.");
        if (i == -1)
        {
            (ofVertex[v], Limits) = (checked(ofVertex[v] + y), Limits + (y * statement.MaxVertexCost!.Value));
            return;
        }

        var byColour = ofCompanion[v] ??= new Int128[ofColour.Length];
        for (var colour = 0; colour < byColour.Length; colour++)
        {
            byColour[colour] = checked(byColour[colour] + (y * statement.Shares[i].Coefficient(colour)));
        }
    }
}
