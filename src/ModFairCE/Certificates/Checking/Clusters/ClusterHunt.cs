namespace ModFairCE.Certificates.Checking;

/// <summary>
/// Decides whether any permitted cluster has a profit: its gain less its prices and tolls. If one has, then so has a champion: a
/// smallest of the most profitable. So the hunt may pass over any cluster that it can show is no champion, as long as for every
/// champion it meets that one or a copy with interchangeable vertices.
/// </summary>
internal sealed class ClusterHunt(Market market)
{
    private readonly Reach[] reaches = [.. Enumerable.Range(0, market.Size).Select(v => new Reach(market, v))];

    public bool FindsProfit() => Enumerable.Range(1, market.Size)
        .SelectMany(size => new Compositions(market, reaches, size).List())
        .Any(counts => Finds(new ChampionTest(market, reaches, counts), Draft.Empty(market, counts)));

    private bool Finds(ChampionTest test, Draft draft)
    {
        if (draft.IsComplete)
        {
            return draft.Profit > 0 && (market.LeastLinks is not { } least
                || draft.Members.All(v => draft.Members.Sum(u => market.Weights[v][u]) >= least[v]));
        }

        // A champion either holds this vertex, with its block, or holds none that is alike: if it held one that could take the
        // vertex's place, a copy of it would hold the vertex.
        while (test.Sift(draft) is { } vertex)
        {
            if (draft.With(market.Blocks[vertex]) is { } larger && Finds(test, larger))
            {
                return true;
            }

            draft.PassOver(vertex);
        }

        return false;
    }
}
