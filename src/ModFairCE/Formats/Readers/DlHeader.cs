namespace ModFairCE.Formats;

/// <summary>What a UCINET DL file says before its data.</summary>
internal sealed class DlHeader
{
    private readonly TextInput input;
    private readonly List<ReadOnlyMemory<char>> words = [];

    /// <summary>Reads up to and including the line <c>DATA:</c>.</summary>
    public DlHeader(TextInput input)
    {
        this.input = input;
        var setting = new List<string>();
        List<string>? list = null;
        while (input.TryReadLine(out var line))
        {
            var text = line.ToString().Trim();
            var colon = text.Contains('"') ? text.IndexOf(':', 0, text.IndexOf('"')) : text.IndexOf(':');
            var keys = colon < 0 && list is not null && !IsSetting(text) ? [] : Keys(colon < 0 ? text : text[..colon]);
            setting.AddRange(keys);
            if (colon >= 0 && keys is [.., "data"])
            {
                Apply(setting);
                Rest = text[(colon + 1)..];
                return;
            }

            if (colon >= 0 && keys is [.., "labels"])
            {
                list = keys switch
                {
                    [.., "col" or "column", _] => ColumnLabels,
                    [.., "level" or "matrix", _] => [],
                    _ => Labels,
                };
            }

            if (list is not null && (keys.Length == 0 || colon >= 0))
            {
                Split(text[(colon + 1)..].AsMemory(), words);
                list.AddRange(Words.Copy(words));
            }
        }

        throw input.Error("a DL file has a line 'DATA:' before its ties. It may be cut short.");
    }

    public long Size { get; private set; } = -1;

    public long Matrices { get; private set; } = 1;

    /// <summary>fullmatrix, upperhalf, lowerhalf, edgelist1 or nodelist1.</summary>
    public string Format { get; private set; } = "fullmatrix";

    public bool HasDiagonal { get; private set; } = true;

    public bool EmbedsRowLabels { get; private set; }

    public bool EmbedsColumnLabels { get; private set; }

    public List<string> Labels { get; } = [];

    public List<string> ColumnLabels { get; } = [];

    /// <summary>What follows <c>DATA:</c> on its line.</summary>
    public string Rest { get; } = "";

    public static bool Recognises(string line) => Keys(line) is ["dl"] or ["dl", "n" or "nr" or "nc" or "nm" or "format", _, ..];

    /// <summary>Commas separate as blanks do.</summary>
    public static void Split(ReadOnlyMemory<char> line, List<ReadOnlyMemory<char>> words)
    {
        var parts = line.ToString().Split('"').Select((part, i) => i % 2 == 0 ? part.Replace(',', ' ') : part);
        Words.Split(string.Join('"', parts).AsMemory(), words);
    }

    private static string[] Keys(string text) =>
        text.ToLowerInvariant().Split([' ', '\t', ',', '='], StringSplitOptions.RemoveEmptyEntries);

    private static bool IsSetting(string text) => Keys(text) is [.., "labels", "embedded"] or ["format" or "diagonal", _, ..];

    private void Apply(List<string> keys)
    {
        var (rows, columns) = (Number("nr"), Number("nc"));
        (Size, Matrices) = (Number("n") ?? rows ?? -1, Number("nm") ?? 1);
        Format = (After("format") ?? Format) switch
        {
            "fm" or "full" or "fullmatrix" when rows == columns => "fullmatrix",
            "uh" or "upperhalf" => "upperhalf",
            "lh" or "lowerhalf" => "lowerhalf",
            "el" or "el1" or "edgelist" or "edgelist1" => "edgelist1",
            "nl" or "nl1" or "nodelist" or "nodelist1" => "nodelist1",
            "fm" or "full" or "fullmatrix" or "el2" or "edgelist2" or "nl2" or "nodelist2" =>
                throw Wording.Error(input.Name, OtherTables.TwoMode),
            var other => throw Wording.Error(input.Name,
                $"the DL format {Wording.Quote(other)} cannot be read. Export a full matrix or edgelist1."),
        };
        HasDiagonal = After("diagonal") != "absent";
        for (var i = 1; i < keys.Count; i++)
        {
            if (keys[i] == "embedded" && keys[i - 1] == "labels")
            {
                EmbedsRowLabels |= keys[Math.Max(0, i - 2)] is not ("col" or "column");
                EmbedsColumnLabels |= keys[Math.Max(0, i - 2)] != "row";
            }
        }

        if (Size < 0)
        {
            throw Wording.Error(input.Name, "a DL file begins with the number of vertices, as in 'DL N=12'.");
        }

        string? After(string key) => keys.IndexOf(key) is var at and >= 0 ? keys.ElementAtOrDefault(at + 1) : null;

        long? Number(string key) => Numerals.TryCount(After(key), out var number) ? number : null;
    }
}
