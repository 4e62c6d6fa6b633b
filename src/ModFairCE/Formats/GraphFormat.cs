namespace ModFairCE.Formats;

/// <summary>The ways in which a graph is stored.</summary>
public enum GraphFormat
{
    /// <summary>A table with a row for each edge: CSV, TSV or words separated by spaces.</summary>
    EdgeList,

    /// <summary>A row for each vertex, followed by its neighbours.</summary>
    AdjacencyList,

    /// <summary>A square table of weights, with or without labels.</summary>
    Matrix,

    /// <summary>The format of the PACE challenge: <c>p cep n m</c>, then edges between the numbers 1 to n.</summary>
    Pace,

    /// <summary>GraphML.</summary>
    GraphMl,

    /// <summary>The Graph Modelling Language.</summary>
    Gml,

    /// <summary>Gephi's exchange format.</summary>
    Gexf,

    /// <summary>A Pajek network or project.</summary>
    Pajek,

    /// <summary>A Matrix Market matrix.</summary>
    MatrixMarket,

    /// <summary>JSON with a list of nodes and a list of links.</summary>
    NodeLinkJson,

    /// <summary>A SNAP ego network: <c>N.edges</c> with <c>N.feat</c> and <c>N.featnames</c> beside it.</summary>
    SnapEgo,

    /// <summary>SNAP's Amazon product data. Two products are joined when one customer reviewed both.</summary>
    AmazonMeta,

    /// <summary>METIS: the numbers of vertices and edges, then each vertex's neighbours on a line.</summary>
    Metis,

    /// <summary>The Trivial Graph Format: vertices, a line <c>#</c>, and edges.</summary>
    Tgf,

    /// <summary>The format of Large Graph Layout: <c># vertex</c>, then a neighbour on each line.</summary>
    Lgl,

    /// <summary>Graphviz DOT.</summary>
    Dot,

    /// <summary>UCINET's data language.</summary>
    Dl,
}
