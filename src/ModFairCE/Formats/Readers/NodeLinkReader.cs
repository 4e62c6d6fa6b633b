using System.Globalization;
using System.Text.Json;

namespace ModFairCE.Formats;

/// <summary>Reads nodes and links as networkx, d3, Cytoscape, graphology, vis.js and the JSON Graph Format write them.</summary>
internal sealed class NodeLinkReader
{
    // Members whose own members belong to the node or link.
    private static readonly string[] Holders = ["data", "attributes", "metadata", "properties"];

    private readonly GraphDraft draft;
    private readonly List<int> vertexAt = [];
    private readonly List<Link> links = [];
    private (string Kind, int Number) place;
    private bool hasIds = true;

    private NodeLinkReader(TextInput input) =>
        draft = new GraphDraft(input) { Error = cause => Wording.Error($"{input.Name}, {place.Kind} {place.Number}", cause) };

    public static GraphDraft Read(TextInput input)
    {
        using var document = JsonInput.Parse(input);
        var reader = new NodeLinkReader(input);
        try
        {
            reader.ReadGraph(document.RootElement);
            reader.Connect();
        }
        catch (InvalidOperationException error) when (JsonInput.IsHalfCharacter(error))
        {
            throw reader.draft.Error(JsonInput.HalfCharacter);
        }

        return reader.draft;
    }

    private static JsonElement? Find(JsonElement item, params ReadOnlySpan<string> names) =>
        item.Member(names) ?? item.Member(Holders)?.Member(names);

    private static string? IdOf(JsonElement? item) =>
        item is { ValueKind: JsonValueKind.Object } node ? Find(node, "id", "ID", "key", "name")?.AsText() : item?.AsText();

    private static JsonElement[] Items(JsonElement? list) => list?.Items() ?? [];

    private static string[] Ids(JsonElement list) => Array.ConvertAll(list.Items(), item => IdOf(item) ?? "");

    private void ReadGraph(JsonElement root)
    {
        if (Items(root.Member("graphs")) is [var first, ..] graphs)
        {
            draft.CheckGraphCount(graphs.Length);
            root = first;
        }

        var graph = root.Member("nodes", "vertices", "links", "edges") is null ? root.Member("elements", "graph") ?? root : root;
        draft.Edges.Directed = (graph.Member("directed") ?? root.Member("directed"))?.ValueKind == JsonValueKind.True;
        if (graph.ValueKind == JsonValueKind.Array)
        {
            CheckNoMatrix(Items(graph));
            var areLinks =
                Items(graph).ToLookup(item => item.ValueKind == JsonValueKind.Array || Find(item, "source", "from") is not null);
            ReadNodes([.. areLinks[false]]);
            ReadLinks(areLinks[true].Any() || root.ValueKind == JsonValueKind.Object ? [.. areLinks[true]] : throw NoGraph());
            return;
        }

        var nodes = graph.Member("nodes", "vertices");
        if (nodes is { ValueKind: JsonValueKind.Object } byId)
        {
            byId.EnumerateObject().ToList().ForEach(node => ReadNode(node.Name, node.Value));
        }

        ReadNodes(Items(nodes));
        if (graph.Member("links", "edges", "edge_index") is { ValueKind: JsonValueKind.Array } list)
        {
            ReadLinks(Items(list));
        }
        else if (Items(graph.Member("adjacency")) is { Length: > 0 } adjacency && adjacency.Length == vertexAt.Count)
        {
            draft.Edges.ListedTwice = true;
            links.AddRange(
                adjacency.SelectMany((row, i) => Items(row).Select(item => NewLink(draft.Ids[vertexAt[i]], IdOf(item), item))));
        }
        else if (nodes is null || root.Member("elements") is null)
        {
            throw NoGraph();
        }
    }

    private void CheckNoMatrix(JsonElement[] rows)
    {
        if (rows.Length > 2 && rows.All(row => Items(row) is var cells && cells.Length == rows.Length
            && cells.All(cell => cell.ValueKind == JsonValueKind.Number)))
        {
            throw Wording.Error(
                draft.Name, "it seems to be a matrix. Save that as CSV or, if these are links, put them in a list 'links'.");
        }
    }

    private BadInputException NoGraph() =>
        Wording.Error(draft.Name, "it holds no graph. Node-link JSON has a list 'nodes', and a list 'links' or 'edges'.");

    private void ReadNodes(JsonElement[] nodes)
    {
        // Old d3 files give their nodes no ids, and link them by their places in the list.
        hasIds = nodes.Length == 0
            || nodes.Any(node => node.ValueKind != JsonValueKind.Object || Find(node, "id", "ID", "key") is not null);
        foreach (var node in nodes)
        {
            ReadNode(hasIds ? IdOf(node) : Numerals.Text(vertexAt.Count), node);
        }
    }

    private void ReadNode(string? id, JsonElement node)
    {
        place = ("node", vertexAt.Count + 1);
        vertexAt.Add(draft.Declared.Add(id));
        ReadAttributes(vertexAt[^1], node);
    }

    private void ReadAttributes(int vertex, JsonElement node)
    {
        foreach (var member in node.Members())
        {
            if (member.Value.ValueKind == JsonValueKind.Object && Holders.Contains(member.Name))
            {
                ReadAttributes(vertex, member.Value);
            }
            else if (member.Name != "id" && member.Value.AsText() is { } value)
            {
                draft.Attribute(member.Name)[vertex] = value;
            }
        }
    }

    private void ReadLinks(JsonElement[] items)
    {
        if (items is [var top, var bottom] && Ids(top) is var sources && Ids(bottom) is var targets
            && EdgeIndexReader.Fits(sources, targets))
        {
            draft.Reading.Note($"Read {draft.Name} as an edge index: a list of sources and a list of targets.");
            links.AddRange(sources.Zip(targets, (source, target) => new Link(source, target, default)));
            return;
        }

        foreach (var item in items)
        {
            place = ("link", links.Count + 1);
            links.Add(Items(item) is [var source, var target, .. var rest]
                ? NewLink(IdOf(source), IdOf(target), rest.FirstOrDefault())
                : NewLink(IdOf(Find(item, "source", "from")), IdOf(Find(item, "target", "to")), item));
        }
    }

    private void ReadDetails(int record, JsonElement details)
    {
        if (details.ValueKind is not (JsonValueKind.Object or JsonValueKind.Undefined or JsonValueKind.Array))
        {
            draft.Edges.Weigh(record, draft.OptionalSign(details.AsText()));
        }

        foreach (var member in details.Members())
        {
            if (member.Value.ValueKind == JsonValueKind.Object && Holders.Contains(member.Name))
            {
                ReadDetails(record, member.Value);
            }
            else if (member.Name.ToLowerInvariant() is not ("source" or "target" or "from" or "to" or "id"))
            {
                draft.SetOnEdge(record, member.Name, member.Value.AsText());
            }
        }
    }

    private Link NewLink(string? source, string? target, JsonElement details) => source is null || target is null
        ? throw draft.Error("a link needs a 'source' and a 'target'.")
        : new Link(source, target, details);

    /// <summary>Finds out whether the links name their ends by id, by name or by place, and adds them.</summary>
    private void Connect()
    {
        // In networkx's Cytoscape data, the links name a node by its value.
        var named = draft.Attributes.Where(attribute => attribute.Name is "name" or "label" or "value").Select(
            names => names.AsIds(draft.Ids.Count));
        Func<string, int>[] ways =
        [
            end => draft.Ids.Find(end),
            .. named.OfType<VertexIds>().Select<VertexIds, Func<string, int>>(names => end => names.Find(end)),
            end => int.TryParse(end, NumberStyles.None, CultureInfo.InvariantCulture, out var at) && at < vertexAt.Count
                ? vertexAt[at]
                : -1,
        ];
        var way = Array.Find(ways, way => links.TrueForAll(link => way(link.Source) >= 0 && way(link.Target) >= 0));
        if (hasIds && way is not null && way != ways[0])
        {
            var by = way == ways[^1] ? "places in the list of nodes, counted from 0" : "names";
            draft.Reading.Note($"The links of {draft.Name} do not use the nodes' ids, and were read as their {by}.");
        }

        draft.ListsVertices = vertexAt.Count > 0;
        place = ("link", 0);
        foreach (var link in links)
        {
            place.Number++;
            if (way is null && !hasIds && !Array.Exists(ways, way => way(link.Source) >= 0 && way(link.Target) >= 0))
            {
                throw draft.Error(
                    $"{Wording.Quote(link.Source)} and {Wording.Quote(link.Target)} are not both nodes. Give each node an 'id'.");
            }

            var vertex = way ?? (end => draft.Vertex(end));
            ReadDetails(draft.Edges.Add(vertex(link.Source), vertex(link.Target)), link.Details);
        }

        if (!hasIds)
        {
            draft.TakeIdsFrom(["name", "label"], oldName: "index");
        }
    }

    private sealed record Link(string Source, string Target, JsonElement Details);
}
