namespace ModFairCE.Bounds.Clusters;

/// <summary>A permitted cluster, up to the choice among twins.</summary>
/// <param name="pieces">In ascending order, each as often as it has copies in the cluster.</param>
/// <param name="gain">The weights of its pairs, in typical weights.</param>
internal sealed class Column(int[] pieces, double gain) : IEquatable<Column>
{
    public int[] Pieces => pieces;

    public double Gain => gain;

    /// <summary>How much of it the master last took.</summary>
    public double Amount { get; set; }

    /// <summary>Its gain less its prices and tolls, when it was last priced.</summary>
    public double Profit { get; set; }

    /// <summary>Whether so many copies of each piece are enough for it.</summary>
    public bool Fits(ReadOnlySpan<int> copies)
    {
        for (var (i, used) = (0, 0); i < pieces.Length; i++)
        {
            used = i > 0 && pieces[i] == pieces[i - 1] ? used + 1 : 1;
            if (used > copies[pieces[i]])
            {
                return false;
            }
        }

        return true;
    }

    public bool Equals(Column? other) => other is not null && pieces.AsSpan().SequenceEqual(other.Pieces);

    public override bool Equals(object? obj) => Equals(obj as Column);

    public override int GetHashCode()
    {
        var hash = 0UL;
        foreach (var piece in pieces)
        {
            hash = SplitMix.Mix(hash + (ulong)piece + 1);
        }

        return (int)hash;
    }
}
