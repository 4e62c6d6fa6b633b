using Settings = System.Collections.Generic.Dictionary<string, string>;

namespace ModFairCE.Formats;

/// <summary>Reads the first graph of a Graphviz DOT file. A named subgraph is its vertices' attribute <c>subgraph</c>.</summary>
internal sealed class DotReader
{
    private readonly DotInput dot;
    private readonly GraphDraft draft;

    // In a strict graph a pair has one edge, whose attributes a later statement sets.
    private Dictionary<Edge, int>? recordOf;

    private DotReader(TextInput input)
    {
        dot = new DotInput(input);
        draft = new GraphDraft(input) { Error = dot.Error };
    }

    public static bool Recognises(string head)
    {
        var text = head.AsSpan().TrimStart();
        while (text is ['#', ..] or ['/', '/' or '*', ..])
        {
            var end = text is [_, '*', ..] ? text.IndexOf("*/") + 1 : text.IndexOfAny('\n', '\r');
            text = end > 0 ? text[(end + 1)..].TrimStart() : [];
        }

        return text.IndexOf('{') is var brace and > 0 && Words.Split(text[..brace].ToString().ToLowerInvariant()) is
            ["graph" or "digraph"] or ["graph" or "digraph", _] or ["strict", "graph" or "digraph", ..]
            && text[(brace + 1)..] is not ['\'', ..];
    }

    public static GraphDraft Read(TextInput input) => new DotReader(input).ReadGraph();

    private GraphDraft ReadGraph()
    {
        recordOf = dot.Skip("strict") ? [] : null;
        if (!(draft.Edges.Directed = dot.Skip("digraph")))
        {
            dot.Expect("graph");
        }

        _ = dot.Mark is null ? dot.TakeId() : null;
        ReadBlock(new Scope([], [], null, 1));
        if (dot.Keyword is "graph" or "digraph" or "strict")
        {
            draft.Reading.Note($"{draft.Name} holds several graphs. Only the first was read.");
        }
        else if (dot.Mark is not ("" or ";"))
        {
            throw dot.Error("this is outside the graph. A '}' above it is one too many.");
        }

        // igraph numbers the vertices, and gives their names as an attribute.
        draft.TakeIdsFrom(draft.Ids.AsNumbers() is null ? [] : ["name", "label"], oldName: "id");
        return draft;
    }

    /// <summary>Reads statements in braces, and returns the vertices that they name.</summary>
    private List<int> ReadBlock(Scope scope)
    {
        var (named, most) = (new List<int>(), draft.Reading.Limits.MaxNesting);
        dot.Expect(scope.Depth <= most ? "{" : throw dot.Error($"it is nested deeper than the limit of {most} levels."));
        while (!dot.Skip("}"))
        {
            if (dot.Keyword is "node" or "edge" or "graph")
            {
                var defaults = dot.Keyword == "node" ? scope.Vertex : dot.Keyword == "edge" ? scope.Edge : [];
                dot.TakeId();
                ReadSettings(defaults);
            }
            else if (!dot.Skip(";"))
            {
                ReadStatement(scope, named);
            }
        }

        return [.. named.Distinct()];
    }

    private void ReadStatement(Scope scope, List<int> named)
    {
        List<List<int>> chain = [];
        var isBlock = dot.Keyword == "subgraph" || dot.Mark == "{";
        do
        {
            chain.Add(ReadOperand(scope));
            named.AddRange(scope.Depth > 1 ? chain[^1] : []);
        }
        while (dot.Skip("--"));

        var settings = ReadSettings(chain.Count > 1 ? new Settings(scope.Edge) : []);
        foreach (var vertex in chain.Count == 1 && !isBlock ? chain[0] : [])
        {
            Set(vertex, settings);
        }

        foreach (var (from, to) in chain.Zip(chain.Skip(1)))
        {
            from.ForEach(u => to.ForEach(v => AddEdge(u, v, settings)));
        }
    }

    /// <summary>A subgraph, or vertices between commas. A setting of the graph, <c>name = value</c>, names none.</summary>
    private List<int> ReadOperand(Scope scope)
    {
        if (dot.Skip("subgraph") || dot.Mark == "{")
        {
            var name = dot.Mark is null ? dot.TakeId() : scope.Name;
            return ReadBlock(new Scope(new Settings(scope.Vertex), new Settings(scope.Edge), name, scope.Depth + 1));
        }

        List<int> vertices = [];
        do
        {
            var (id, count) = (dot.TakeId(), draft.Ids.Count);
            if (dot.Skip("="))
            {
                dot.TakeId();
                return [];
            }

            while (dot.Skip(":"))
            {
                dot.TakeId();
            }

            vertices.Add(draft.Vertex(id));
            Set(vertices[^1], draft.Ids.Count > count ? scope.Vertex : []);
            Set(vertices[^1], scope.Name is null ? [] : new Settings { ["subgraph"] = scope.Name });
        }
        while (dot.Skip(","));
        return vertices;
    }

    private Settings ReadSettings(Settings settings)
    {
        while (dot.Skip("["))
        {
            while (!dot.Skip("]"))
            {
                var name = dot.TakeId();
                settings[name] = dot.Skip("=") ? dot.TakeId() : "true";
                _ = dot.Skip(",") || dot.Skip(";");
            }
        }

        return settings;
    }

    private void Set(int vertex, Settings settings)
    {
        foreach (var (name, value) in settings)
        {
            draft.Attribute(name)[vertex] = value == @"\N" ? null : value;
        }
    }

    private void AddEdge(int u, int v, Settings settings)
    {
        var pair = draft.Edges.Directed || u < v ? new Edge(u, v) : new Edge(v, u);
        var record = recordOf is not null && recordOf.TryGetValue(pair, out var earlier) ? earlier : draft.Edges.Add(u, v);
        recordOf?[pair] = record;
        foreach (var (name, value) in settings)
        {
            draft.SetOnEdge(record, name, value);
        }
    }

    /// <summary>The defaults for new vertices and edges, and the name of the subgraph.</summary>
    private sealed record Scope(Settings Vertex, Settings Edge, string? Name, int Depth);
}
