using System.Text.Json;

namespace ModFairCE.Formats;

/// <summary>Reads what JSON says about vertices as the rows of a table: maps, lists, records and columns.</summary>
internal static class JsonTable
{
    private const int LinesSampled = 10;

    private static readonly string[] ClusterHolders = ["clusters", "communities", "partition", "membership", "modules"];
    private static readonly string[] Holders = ["nodes", "vertices", "groups", "labels", "data"];

    /// <summary>A list in brackets on each of several lines is text.</summary>
    public static bool Recognises(TextInput input) =>
        input.HeadLines(LinesSampled).FindAll(line => line.TrimStart() is not ['/', '/', ..]) is [var first, .. var rest]
        && first.TrimStart() is ['{' or '[', ..] && (FileName.Extension(input.Name) == ".json" || rest.Count == 0
            || first.Count(c => c is '{' or '[') > first.Count(c => c is '}' or ']'));

    public static VertexTable Read(TextInput input, bool holdsClusters)
    {
        using var document = JsonInput.Parse(input);
        var root = document.RootElement;
        var empty = new VertexTable(input.Name, input.Reading, []);
        if (root.Member("formatVersion") is not null && (!holdsClusters || root.Member("clusters") is null))
        {
            throw Wording.Error(input.Name,
                $"it is a result that holds no {(holdsClusters ? "clustering" : "vertices' groups")}.");
        }

        try
        {
            var name = holdsClusters ? "cluster" : "group";
            string[] holders = [.. holdsClusters ? ClusterHolders : [], .. Holders];
            var holder = holders.FirstOrDefault(
                holder => root.Member(holder) is { } held && !IsPlain(held)
                    && !root.EnumerateObject().Any(member => member.Name is "id" or "columns"));
            var table =
                Tabulate(holder is null ? root : root.Member(holder)!.Value, empty, input.Reading.Options.GroupBy ?? name);
            return table.Rows.Count <= input.Reading.Limits.MaxVertices ? table : throw Wording.Error(
                input.Name, $"it lists more than the limit of {Wording.Number(input.Reading.Limits.MaxVertices)} vertices.");
        }
        catch (InvalidOperationException error) when (JsonInput.IsHalfCharacter(error))
        {
            throw Wording.Error(input.Name, JsonInput.HalfCharacter, error);
        }
    }

    private static bool IsPlain(JsonElement value) => value.ValueKind is not (JsonValueKind.Array or JsonValueKind.Object);

    private static string Cell(JsonElement value) => value.AsText()?.Trim() ?? "";

    private static string[] Cells(JsonElement list) => IsPlain(list) ? [Cell(list)] : [.. list.Items().Select(Cell)];

    private static VertexTable Tabulate(JsonElement value, VertexTable table, string name)
    {
        var items = value.Items();
        var members = value.Members();
        if (value.Member("columns") is { } columns && value.Member("data") is { } data)
        {
            // pandas' orient="split".
            var index = Cells(value.Member("index") ?? default);
            return Of(table, ["", .. Cells(columns)],
                data.Items().Select((row, i) => Cells(row).Prepend(index.ElementAtOrDefault(i) ?? "")));
        }

        return (items, members) switch
        {
            ([_, ..], _)
                when items.All(item => IsPlain(item) || item is { ValueKind: JsonValueKind.Object } && item.Members() is []) =>
                Of(table, [name], items.Select(item => new[] { Cell(item) })) with { IsLabelList = true },
            ([{ ValueKind: JsonValueKind.Object }, ..], _) => Records(table, [.. items.Select(item => ((string?)null, item))]),
            ([_, ..], _) => Of(table, null, items.Select(Cells).Where(cells => cells.Length > 0)) with { HasLists = true },
            (_, [_, ..]) when members.All(member => member.Value.ValueKind == JsonValueKind.Array) => Lists(table, members),
            (_, [_, ..]) when members.Any(member => member.Value.Members() is [_, ..]) => Maps(table, members),
            _ => Of(table, ["id", name], members.Select(member => new[] { member.Name.Trim(), Cell(member.Value) })),
        };
    }

    private static VertexTable Of(VertexTable table, string[]? names, IEnumerable<IEnumerable<string>> rows) =>
        table with { Names = names is null ? null : new Row(0, names), Rows = [.. rows.Select(cells => new Row(0, [.. cells]))] };

    /// <summary>Lists are columns if one is called id or the like. Otherwise each is a row that begins with its key.</summary>
    private static VertexTable Lists(VertexTable table, JsonProperty[] members)
    {
        var lists = Array.ConvertAll(members, member => Cells(member.Value));
        var areColumns = lists.All(list => list.Length == lists[0].Length)
            && (members.Any(member => ColumnNames.IsId(member.Name)) || lists.All(list => list.Distinct().Count() < list.Length));
        return areColumns
            ? Of(table, [.. members.Select(member => member.Name)], lists[0].Select((_, i) => lists.Select(list => list[i])))
                with
            { IsLabelList = lists.Length == 1 }
            : Of(table, null,
                members.Select((member, i) => lists[i].Prepend(member.Name + ":")).Where((_, i) => lists[i].Length > 0))
                with
            { HasLists = true };
    }

    /// <summary>A map from vertices to their attributes or, as pandas writes it, from attributes to maps of vertices.</summary>
    private static VertexTable Maps(VertexTable table, JsonProperty[] members)
    {
        List<string> keys = [.. members.SelectMany(member => member.Value.Members()).Select(inner => inner.Name).Distinct()];
        if (keys.Count <= members.Length || keys.Exists(key => ColumnNames.IsGroup(key) || key == table.Reading.Options.GroupBy))
        {
            return Records(table, [.. members.Select(member => ((string?)member.Name, member.Value))]);
        }

        var columns = Array.ConvertAll(members, member => Fields(member.Value));
        return Of(
            table,
            ["", .. members.Select(member => member.Name)],
            keys.Select(key => columns.Select(column => column.GetValueOrDefault(key, "")).Prepend(key)));
    }

    private static VertexTable Records(VertexTable table, (string? Key, JsonElement Value)[] records)
    {
        if (records.All(record => record.Value.Member("members", "nodes", "vertices") is { ValueKind: JsonValueKind.Array }))
        {
            var lists = records.Select((record, i) => Cells(record.Value.Member("members", "nodes", "vertices")!.Value)
                .Prepend($"{record.Key ?? record.Value.Member("name", "id")?.AsText() ?? Numerals.Text(i + 1)}:"));
            return Of(table, null, lists) with { HasLists = true };
        }

        var fields = Array.ConvertAll(records, record => Fields(record.Value.Member("data") ?? record.Value));
        string[] names = [.. fields.SelectMany(field => field.Keys).Distinct().Take(AttributeSet.MaxAttributes)];
        var rows = fields.Select(field => names.Select(name => field.GetValueOrDefault(name, "")));
        return records[0].Key is null
            ? Of(table, names, rows)
            : Of(table, ["key", .. names], rows.Select((row, i) => row.Prepend(records[i].Key!)));
    }

    private static Dictionary<string, string> Fields(JsonElement record) =>
        record.Members().DistinctBy(member => member.Name).ToDictionary(member => member.Name, member => Cell(member.Value));
}
