namespace ModFairCE.Formats;

/// <summary>What programs and people call the columns of their tables.</summary>
internal static class ColumnNames
{
    private const string VertexWords =
        "|id|node|nodes|vertex|vertices|name|user|person|actor|member|key|student|character|author|protein|gene|item|agent|";

    private const string SourceWords = "|source|src|from|sender|ego|start|origin|head|parent|follower|citing|";
    private const string TargetWords =
        "|target|dst|dest|destination|to|receiver|recipient|alter|end|tail|child|followee|cited|tgt|trg|";
    private const string WeightWords = "|weight|weights|w|value|count|strength|score|rating|sign|";
    private const string GroupWords = "|group|gender|sex|colour|color|class|category|label|type|community|party|cluster|target|";

    private const string ClusterWords =
        "|cluster|community|communities|modularityclass|membership|partition|module|block|leiden|louvain|infomap|walktrap|kmeans|";

    public static bool AreAlike(string a, string b) => Plain(a) is { Length: > 0 } plain ? plain == Plain(b) : a == b;

    /// <summary>Whether it is a name such as id, node, user_id or Vertex name.</summary>
    public static bool IsId(string name) => Among(VertexWords, Without(Without(Plain(name), "id"), "name"));

    public static bool IsGroup(string name) => Among(GroupWords, Plain(name));

    /// <summary>3 for cluster, 2 for another word such as community or leiden, 1 for a name that holds one, and otherwise 0.</summary>
    public static int ClusterRank(string name) => Plain(name) is var plain && plain == "cluster" ? 3
        : Among(ClusterWords, Without(plain, "id")) ? 2
        : Array.Exists(ClusterWords.Split('|'), word => word.Length > 0 && plain.Contains(word, StringComparison.Ordinal))
            && !plain.EndsWith("size", StringComparison.Ordinal) && plain != "clustering" ? 1
        : 0;

    public static bool IsTotal(string name) => Among("|total|totals|grandtotal|sum|average|mean|", Plain(name));

    public static bool IsMeasure(string name) =>
        Among("|age|height|weight|income|salary|score|degree|size|count|edits|cost|flow|tenure|bmi|x|y|lat|lon|latitude|longitude|", Plain(name));

    public static int FindWeight(Row header) =>
        Array.FindIndex(header.Cells, name => Plain(name) == "weight") is var exact and >= 0
            ? exact
            : Array.FindIndex(header.Cells, name => Among(WeightWords, Plain(name)));

    /// <summary>The columns that a header calls source and target, or the like. The plainest names win.</summary>
    public static (int Source, int Target)? FindEnds(Row header)
    {
        var names = Array.ConvertAll(header.Cells, Plain);
        if (Array.IndexOf(names, "source") is var source and >= 0 && Array.IndexOf(names, "target") is var target and >= 0)
        {
            return (source, target);
        }

        var bare = Array.ConvertAll(names, name => Without(Without(Without(Without(name, "id"), "name"), "node"), "vertex"));
        source = Array.FindIndex(bare, name => name is "source" or "from" or "src" or "sender");
        source = source >= 0 ? source : Array.FindIndex(bare, name => Among(SourceWords, name));
        target = Array.FindIndex(bare, name => name is "target" or "to" or "dst" or "receiver");
        target = target >= 0 ? target : Array.FindIndex(bare, name => Among(TargetWords, name));

        // Further to the right, start and end are times.
        var areTimes = source >= 2 && bare[source] == "start";
        return source >= 0 && target >= 0 && !areTimes ? (source, target) : null;
    }

    /// <summary>
    /// Two columns named as a pair, such as node_1 and node_2, or i and j. They could also be the ids of an edge.
    /// </summary>
    public static (int Source, int Target)? FindPair(Row header)
    {
        var names = Array.ConvertAll(header.Cells, Plain);
        for (var i = 0; i + 1 < names.Length; i++)
        {
            var (a, b) = (names[i], names[i + 1]);
            if ((a, b) is ("i", "j") or ("u", "v") or ("v1", "v2")
                || ((a, b) is ([.., '1'], [.., '2']) or ([.., 'a'], [.., 'b']) && a[..^1] == b[..^1] && IsId(a[..^1])))
            {
                return (i, i + 1);
            }
        }

        return null;
    }

    /// <summary>The column with this name or, failing that, this number counted from 1; or -1.</summary>
    public static int Find(Row? header, int width, string name)
    {
        var column = header is null ? -1 : Array.IndexOf(header.Cells, name);
        column = header is null || column >= 0 ? column : Array.FindIndex(header.Cells, cell => AreAlike(cell, name));
        return column < 0 && Numerals.TryCount(name.Trim(), out var number) && number <= width ? (int)number - 1 : column;
    }

    public static string Describe(Row? header, int width) =>
        header is null ? $"The columns are numbered 1 to {width}." : $"The columns are {Wording.QuoteAll(header.Cells)}.";

    private static bool Among(string words, string word) => words.Contains($"|{word}|", StringComparison.Ordinal);

    private static string Without(string name, string affix) =>
        name.Length == affix.Length ? name
        : name.EndsWith(affix, StringComparison.Ordinal) ? name[..^affix.Length]
        : name.StartsWith(affix, StringComparison.Ordinal) ? name[affix.Length..]
        : name;

    /// <summary>The letters and digits, in lower case.</summary>
    private static string Plain(string name)
    {
        var letters = new char[name.Length];
        var count = 0;
        foreach (var c in name)
        {
            if (char.IsLetterOrDigit(c))
            {
                letters[count++] = char.ToLowerInvariant(c);
            }
        }

        return new string(letters, 0, count);
    }
}
