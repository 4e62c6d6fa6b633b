using ModFairCE.Model;

namespace ModFairCE.Search;

/// <summary>
/// Random moves of several vertices at once, which can be taken back: for where no single vertex can move, because edges
/// must stay, shares must hold or repulsions are heavy, or where only a merger of clusters pays.
/// </summary>
internal sealed class BlockMoves(Conditions conditions, ClusterState state, ClusterChooser chooser, SplitMix random)
{
    private readonly Adjacency attractions = conditions.Graph.Weights.Attractions();
    private readonly List<(int Vertex, int From)> moved = [];
    private readonly List<int> opponents = [];

    public List<(int Vertex, int From)> Moved => moved;

    /// <summary>Moves the vertex, with others, to a neighbour's cluster, a random one or a new one.</summary>
    public void Try(int vertex)
    {
        moved.Clear();
        var neighbours = attractions[vertex];
        var from = state.ClusterOf[vertex];
        var to = random.Below(4) switch
        {
            0 => state.EmptyCluster,
            > 1 when neighbours.Length > 0 && !conditions.KeepsEdges =>
                state.ClusterOf[neighbours[random.Below(neighbours.Length)]],
            _ => state.RandomCluster(random),
        };
        if (to == from)
        {
            return;
        }

        var (kind, exchanged) = (random.Below(4), RandomMember(to));
        MoveBlock(vertex, to);
        while (kind == 0 && state.FirstMember(from) is var rest and >= 0)
        {
            MoveBlock(rest, to);
        }

        if (kind == 1 && exchanged >= 0)
        {
            MoveBlock(exchanged, from);
        }

        if (kind == 2 && RandomMember(from) is var companion and >= 0)
        {
            MoveBlock(companion, to);
        }
    }

    /// <summary>Moves the vertex to a neighbour's cluster if only a few there strongly repel it. Each draws another.</summary>
    public void Displace(int vertex, float temperature)
    {
        moved.Clear();
        var neighbours = attractions[vertex];
        var to = state.ClusterOf[neighbours.IsEmpty ? vertex : neighbours[random.Below(neighbours.Length)]];
        if (to == state.ClusterOf[vertex] || !FindOpponents(vertex, to))
        {
            return;
        }

        MoveBlock(vertex, to);
        foreach (var opponent in opponents)
        {
            if (state.ClusterOf[opponent] == to && chooser.Choose(opponent, temperature) is var other && other != to)
            {
                MoveBlock(opponent, other);
            }
        }
    }

    public void Undo()
    {
        for (var i = moved.Count - 1; i >= 0; i--)
        {
            state.Move(moved[i].Vertex, moved[i].From);
        }
    }

    /// <summary>Lists the members of a cluster that have a wall to a vertex. False if there are none, or too many.</summary>
    private bool FindOpponents(int vertex, int cluster)
    {
        var (weights, wall) = (conditions.Cost.Weights, -Tuning.WallWeight * conditions.Cost.Typical);
        opponents.Clear();
        for (var entry = weights.Pairs.Starts[vertex]; entry < weights.Pairs.Starts[vertex + 1]; entry++)
        {
            if (weights.Pairs.Targets[entry] is var u && state.ClusterOf[u] == cluster && weights.At(entry) < wall)
            {
                opponents.Add(u);
            }
        }

        return opponents.Count is > 0 and <= Tuning.MostDisplaced;
    }

    private int RandomMember(int cluster)
    {
        var member = state.FirstMember(cluster);
        for (var skip = random.Below(state.Sizes[cluster]); skip > 0; skip--)
        {
            member = state.NextMember(member);
        }

        return member;
    }

    /// <summary>Moves a vertex and all in its cluster that hang on it by edges that must stay.</summary>
    private void MoveBlock(int vertex, int to)
    {
        var (from, next, colourOf) = (state.ClusterOf[vertex], moved.Count, conditions.Colouring.ColourOf);
        moved.Add((vertex, from));
        state.Move(vertex, to);
        for (; conditions.KeepsEdges && next < moved.Count; next++)
        {
            var v = moved[next].Vertex;
            foreach (var u in attractions[v])
            {
                if (state.ClusterOf[u] == from && conditions.Forbids(colourOf[u], colourOf[v], weight: 1))
                {
                    moved.Add((u, from));
                    state.Move(u, to);
                }
            }
        }
    }
}
