using System.Runtime.Intrinsics;

namespace ModFairCE.Bounds.Clusters;

/// <summary>A cluster of pieces under change, permitted or not, with its profit at a master's prices and tolls.</summary>
internal sealed class TrialCluster(Pieces pieces, Master master)
{
    public const int None = -1;

    private readonly int[] counts = new int[pieces.Rules.Kinds], trial = new int[pieces.Rules.Kinds];

    public Tolls Tolls { get; } = new(pieces.Count, master.Cuts, master.Tolls);

    public List<int> Members { get; } = [];

    /// <summary>By piece: the copies that could still be added.</summary>
    public int[] Left { get; } = new int[pieces.Count];

    /// <summary>By piece: what one more copy would add to the profit.</summary>
    public double[] Margins { get; } = new double[pieces.Count];

    public double Profit { get; private set; }

    /// <summary>Becomes the cluster of these pieces, with one of them as its first member.</summary>
    public void Load(ReadOnlySpan<int> members, int first)
    {
        Tolls.Reset();
        Members.Clear();
        Array.Clear(counts);
        master.Copies.CopyTo(Left, 0);
        Profit = 0;
        for (var piece = 0; piece < Margins.Length; piece++)
        {
            Margins[piece] = pieces.Gains[piece] - master.Prices[piece];
        }

        foreach (var piece in members)
        {
            Add(piece);
        }

        (Members[Members.IndexOf(first)], Members[0]) = (Members[0], first);
    }

    public void Add(int piece)
    {
        Profit += Margins[piece];
        Members.Add(piece);
        Change(piece, +1);
    }

    public void Drop(int piece)
    {
        Profit -= Loss(piece);
        Members.RemoveAt(Members.LastIndexOf(piece));
        Change(piece, -1);
    }

    /// <summary>What dropping a copy would take from the profit.</summary>
    public double Loss(int piece) => Margins[piece] - pieces.WeightsAt(piece)[piece] + Tolls.Turn(piece);

    /// <summary>The excess over the shares after dropping a piece and adding one of a shape. Either may be none.</summary>
    public double Excess(int dropped, int shape)
    {
        var size = 0;
        for (var kind = 0; kind < trial.Length; kind++)
        {
            size += trial[kind] = counts[kind] + (shape == None ? 0 : pieces.Shapes[shape][kind])
                - (dropped == None ? 0 : pieces.Shapes[pieces.ShapeOfPiece[dropped]][kind]);
        }

        return size > pieces.Rules.Size ? double.PositiveInfinity : pieces.Rules.Excess(trial, size);
    }

    /// <summary>Its column, if it is permitted.</summary>
    public Column? ToColumn()
    {
        var column = Excess(None, None) == 0 ? pieces.Join([.. Members]) : null;
        column?.Profit = Profit;
        return column is not null && pieces.Rules.HasCap && !pieces.Rules.IsWithinCap(pieces.VerticesOf(column)) ? null : column;
    }

    private void Change(int piece, int sign)
    {
        var weights = pieces.WeightsAt(piece);
        var (margins, other) = (Margins, 0);
        Left[piece] -= sign;
        Tolls.Change(piece, sign, margins);
        for (; other + 4 <= margins.Length; other += 4)
        {
            var change = Vector256.LoadUnsafe(in weights[other]) * sign;
            (Vector256.LoadUnsafe(ref margins[other]) + change).StoreUnsafe(ref margins[other]);
        }

        for (; other < margins.Length; other++)
        {
            margins[other] += sign * weights[other];
        }

        for (var kind = 0; kind < counts.Length; kind++)
        {
            counts[kind] += sign * pieces.Shapes[pieces.ShapeOfPiece[piece]][kind];
        }
    }
}
