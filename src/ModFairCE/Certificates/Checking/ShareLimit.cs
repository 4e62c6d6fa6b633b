namespace ModFairCE.Certificates.Checking;

/// <summary>A least or a most share of one group in every cluster.</summary>
/// <param name="Group">The group.</param>
/// <param name="Share">The limit as stated.</param>
/// <param name="IsUpper">Whether it is the most.</param>
/// <param name="P">With <paramref name="Q"/>, the nearest share p/q within the limit that a cluster can have.</param>
/// <param name="Q">At most the number of vertices.</param>
internal sealed record ShareLimit(int Group, Fraction Share, bool IsUpper, long P, long Q)
{
    /// <summary>The sides of a bound that limit anything, the lower first.</summary>
    public static IEnumerable<ShareLimit> Of(int group, ShareBound bound, int vertexCount) =>
        from side in new[] { (Share: Fraction.Of(bound.Min), IsUpper: false), (Share: Fraction.Of(bound.Max), IsUpper: true) }
        where side.IsUpper ? side.Share < 1 : side.Share > 0
        let nearest = Attainable(side.Share, side.IsUpper, vertexCount)
        select new ShareLimit(@group, side.Share, side.IsUpper, nearest.P, nearest.Q);

    public bool Permits(long members, long size) => (IsUpper ? 1 : -1) * new Fraction(members, size).CompareTo(Share) <= 0;

    /// <summary>What a member of a cluster adds to the row, whose sum over the cluster is at most 0.</summary>
    public long Coefficient(int colour) => (IsUpper ? 1 : -1) * ((colour == Group ? Q : 0) - P);

    private static (long P, long Q) Attainable(Fraction limit, bool isUpper, int vertexCount)
    {
        var (best, sign) = ((P: isUpper ? 0L : 1, Q: 1L), isUpper ? 1 : -1);
        for (var size = 2; size <= vertexCount; size++)
        {
            var members = (long)(isUpper ? (limit * size).Floor : (limit * size).Ceiling);
            best = sign * ((members * best.Q) - (best.P * size)) > 0 ? (members, size) : best;
        }

        return best;
    }
}
