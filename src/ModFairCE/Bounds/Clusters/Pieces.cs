namespace ModFairCE.Bounds.Clusters;

/// <summary>
/// What the clusters of one node are made of. A piece is a block of vertices that are fixed together, or a single vertex of which
/// there may be several copies: twins that no weight, share or fixed pair tells apart. Pieces of one shape are neighbours.
/// </summary>
internal sealed class Pieces
{
    /// <summary>The weight of two pieces that are fixed apart.</summary>
    public const double Repulsion = -1e11;

    private readonly Fixing[] fixings;
    private readonly double[] weights;

    /// <param name="rules">The problem.</param>
    /// <param name="node">Over a complete table. Its fixed pairs are closed under transitivity.</param>
    public Pieces(ClusterRules rules, Relaxation node)
    {
        (Rules, fixings) = (rules, new Fixing[rules.Size * rules.Size]);
        for (var slot = 0; slot < node.Table.Slots; slot++)
        {
            var (u, v) = node.Table.PairAt(slot);
            fixings[(u * rules.Size) + v] = fixings[(v * rules.Size) + u] = u == v ? Fixing.Free : node.Fixings[slot];
        }

        var found = new List<List<int>>();
        for (var v = 0; v < rules.Size; v++)
        {
            var home = found.Find(piece => Between(piece[0], v) == Fixing.Together || AreTwins(piece[0], v));
            if (home is null)
            {
                found.Add(home = []);
            }

            home.Add(v);
        }

        var byShape = found.Select(piece => piece.ToArray()).GroupBy(piece => string.Join(' ', ShapeOf(piece))).ToArray();
        Vertices = [.. byShape.SelectMany(shape => shape)];
        Copies = Array.ConvertAll(Vertices, piece => IsBlock(piece) ? 1 : piece.Length);
        Shapes = Array.ConvertAll(byShape, shape => ShapeOf(shape.First()));
        ShapeOfPiece = [.. byShape.SelectMany((shape, number) => shape.Select(_ => number))];
        ShapeStarts = [.. Enumerable.Range(0, Shapes.Length).Select(shape => Array.IndexOf(ShapeOfPiece, shape)), Count];
        (PieceOf, weights) = (new int[rules.Size], new double[Count * Count]);
        (Gains, MostRepulsion) = (new double[Count], new double[Count]);
        for (var p = 0; p < Count; p++)
        {
            Array.ForEach(Vertices[p], v => PieceOf[v] = p);
            Gains[p] = Weigh(Copy(p, 0), Copy(p, 0)) / 2;
            for (var q = 0; q < Count; q++)
            {
                weights[(p * Count) + q] = p != q ? Weigh(Copy(p, 0), Copy(q, 0))
                    : Copies[p] > 1 ? Weigh(Copy(p, 0), Copy(p, 1))
                    : 0;
                MostRepulsion[p] = Math.Max(MostRepulsion[p], -weights[(p * Count) + q]);
            }
        }
    }

    public ClusterRules Rules { get; }

    public int Count => Vertices.Length;

    /// <summary>By piece: the vertices of all its copies.</summary>
    public int[][] Vertices { get; }

    public int[] Copies { get; }

    public int[] PieceOf { get; }

    /// <summary>By piece: what one copy gains alone.</summary>
    public double[] Gains { get; }

    /// <summary>By piece: no weight at it is further below 0.</summary>
    public double[] MostRepulsion { get; }

    /// <summary>By shape: how many vertices of each kind one copy has.</summary>
    public int[][] Shapes { get; }

    public int[] ShapeOfPiece { get; }

    /// <summary>The first piece of each shape, and then <see cref="Count"/>.</summary>
    public int[] ShapeStarts { get; }

    public Fixing Between(int u, int v) => fixings[(u * Rules.Size) + v];

    /// <summary>What a copy of this piece gains with a copy of each piece; with another copy, in its own place.</summary>
    public ReadOnlySpan<double> WeightsAt(int piece) => weights.AsSpan(piece * Count, Count);

    public int SizeOf(int piece) => Vertices[piece].Length / Copies[piece];

    public ReadOnlySpan<int> Copy(int piece, int copy) => Vertices[piece].AsSpan(copy * SizeOf(piece), SizeOf(piece));

    /// <summary>The vertices of a column, taking the first copies.</summary>
    public int[] VerticesOf(Column column)
    {
        var vertices = new List<int>();
        for (var (i, copy) = (0, 0); i < column.Pieces.Length; i++)
        {
            copy = i > 0 && column.Pieces[i] == column.Pieces[i - 1] ? copy + 1 : 0;
            vertices.AddRange(Copy(column.Pieces[i], copy));
        }

        return [.. vertices];
    }

    /// <summary>One vertex for each copy of a cut's pieces.</summary>
    public int[] Of(Cut cut) => [.. cut.Pieces.SelectMany(piece => Vertices[piece].Take(Copies[piece])).Order()];

    /// <summary>The column of a cluster, or null if it breaks a fixed pair.</summary>
    public Column? ColumnOf(int[] cluster)
    {
        var members = new List<int>(cluster.Length);
        foreach (var (piece, held) in cluster.CountBy(v => PieceOf[v]))
        {
            if (held % SizeOf(piece) != 0)
            {
                return null;
            }

            members.AddRange(Enumerable.Repeat(piece, held / SizeOf(piece)));
        }

        return Join([.. members]);
    }

    /// <summary>The column of these pieces, which are put in order, or null if two are fixed apart.</summary>
    public Column? Join(int[] members)
    {
        var gain = 0.0;
        for (var i = 0; i < members.Length; i++)
        {
            gain += Gains[members[i]];
            for (var j = 0; j < i; j++)
            {
                gain += weights[(members[i] * Count) + members[j]];
            }
        }

        Array.Sort(members);
        return gain > Repulsion / 2 ? new Column(members, gain) : null;
    }

    private bool IsBlock(ReadOnlySpan<int> piece) => piece.Length > 1 && Between(piece[0], piece[1]) == Fixing.Together;

    private int[] ShapeOf(int[] piece)
    {
        var shape = new int[Rules.Kinds];
        foreach (var v in IsBlock(piece) ? piece : piece[..1])
        {
            shape[Rules.KindOf[v]]++;
        }

        return shape;
    }

    /// <summary>Only for two vertices of different blocks. A mate of either tells them apart.</summary>
    private bool AreTwins(int u, int v)
    {
        var alike = Rules.KindOf[u] == Rules.KindOf[v];
        for (var t = 0; alike && t < Rules.Size; t++)
        {
            alike = t == u || t == v || (Rules.WeightsAt(u)[t] == Rules.WeightsAt(v)[t] && Between(u, t) == Between(v, t));
        }

        return alike;
    }

    private double Weigh(ReadOnlySpan<int> first, ReadOnlySpan<int> second)
    {
        var sum = 0L;
        foreach (var u in first)
        {
            foreach (var v in second)
            {
                sum += Rules.WeightsAt(u)[v];
            }
        }

        return Between(first[0], second[0]) == Fixing.Apart ? Repulsion : Math.Max(Repulsion, sum / Rules.Typical);
    }
}
