namespace ModFairCE.Bounds.Clusters;

/// <summary>
/// A subset row. A cluster uses it once for every so many copies of these pieces that it holds. Clusters are disjoint, so all
/// together use it at most <see cref="Capacity"/> times; a fractional cover may use it more.
/// </summary>
/// <param name="Divisor">The copies that make one use.</param>
/// <param name="Pieces">In ascending order.</param>
internal sealed record Cut(int Divisor, int[] Pieces)
{
    public int Capacity(int[] copies) => Pieces.Sum(piece => copies[piece]) / Divisor;

    public bool IsSameAs(Cut other) => Divisor == other.Divisor && Pieces.AsSpan().SequenceEqual(other.Pieces);
}
