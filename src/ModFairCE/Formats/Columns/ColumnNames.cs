namespace ModFairCE.Formats;

/// <summary>What programs and people call the columns of their tables.</summary>
internal static class ColumnNames
{
    /// <summary>The <see cref="EndsEvidence"/> of names such as from and to, which only another such pair can rival.</summary>
    public const double NamesEnds = 18;

    private const string VertexWords =
        "|id|node|nodes|vertex|vertices|name|user|person|actor|member|key|student|character|author|protein|gene|item|agent|" +
        "record|entity|";

    private const string SourceWords = "|source|src|from|sender|ego|start|origin|head|parent|follower|citing|";
    private const string TargetWords =
        "|target|dst|dest|destination|to|receiver|recipient|alter|end|tail|child|followee|cited|tgt|trg|";
    private const string GroupWords = "|group|gender|sex|colour|color|class|category|label|type|community|party|cluster|target|";

    private const string ClusterWords =
        "|cluster|community|communities|modularityclass|membership|partition|module|block|leiden|louvain|infomap|walktrap|kmeans|";

    private const string TimeWords = "|time|t|ts|timestamp|date|datetime|year|month|week|day|hour|step|timestep|wave|period|onset|";
    private const string RowWords = "|edge|edgeid|eid|link|linkid|row|rowid|index|idx|unnamed0|no|nr|layer|layerid|";

    // What tells the two ends apart in names such as node_1 and node_2, or left_id and right_id.
    private static readonly (string, string)[] Sides =
        [("1", "2"), ("a", "b"), ("l", "r"), ("i", "j"), ("u", "v"), ("x", "y"), ("left", "right"), ("first", "second")];

    public static bool AreAlike(string a, string b) => Plain(a) is { Length: > 0 } plain ? plain == Plain(b) : a == b;

    /// <summary>Whether it is a name such as id, node, user_id or Vertex name.</summary>
    public static bool IsId(string name) => Among(VertexWords, Without(Without(Plain(name), "id"), "name"));

    public static bool IsGroup(string name) => Among(GroupWords, Plain(name));

    /// <summary>3 for cluster, 2 for another word such as community or leiden, 1 for a name that holds one, and otherwise 0.</summary>
    public static int ClusterRank(string name) => Plain(name) is var plain && plain == "cluster" ? 3
        : Among(ClusterWords, Without(plain, "id")) ? 2
        : Holds(plain, ClusterWords.Trim('|')) && !plain.EndsWith("size", StringComparison.Ordinal) && plain != "clustering" ? 1
        : 0;

    public static bool IsTotal(string name) => Among("|total|totals|grandtotal|sum|average|mean|", Plain(name));

    public static bool IsMeasure(string name) =>
        Among("|age|height|weight|income|salary|score|degree|size|count|edits|cost|flow|tenure|bmi|x|y|lat|lon|latitude|longitude|", Plain(name));

    /// <summary>Whether it names what no vertex is: a weight, a time, a layer or the number of a row.</summary>
    public static bool IsNoVertex(string name) => Plain(name) is var plain && !IsId(name)
        && (Among(TimeWords, plain) || Among(RowWords, plain) || plain is "distance" or "type" or "relation"
            || (AsWeight(name) > WeightName.Flag && !plain.EndsWith("id", StringComparison.Ordinal)));

    public static WeightName AsWeight(string name) => Plain(name) switch
    {
        "weight" => WeightName.Weight,
        "weights" or "w" or "value" or "count" or "strength" or "score" or "rating" => WeightName.Usual,
        "sign" or "signs" or "sgn" or "polarity" or "valence" or "edgesign" => WeightName.Sign,
        var plain when Holds(plain, "dissimilar|distance|betweenness|pvalue") => WeightName.Other,
        var plain when Holds(plain, "weight|score|similarity|probability|correlation|confidence|affinity|sentiment|jaccard|cosine")
            || Among("|sim|prob|corr|cor|rho|wt|trust|vote|", plain) => WeightName.Score,
        var plain when Holds(plain, "duration|frequency|seconds|minutes|contacts|interactions|amount")
            || plain.EndsWith("count", StringComparison.Ordinal) && plain != "account" || plain is "n" or "freq" or "times" => WeightName.Size,
        var plain when Holds(plain, "match|duplicate") || Among(
            "|same|dup|link|linked|edge|tie|connected|friend|friends|known|knows|label|y|truth|exists|related|similar|adjacent|",
            Without(Without(Without(plain, "is"), "are"), "has")) || plain.StartsWith("same", StringComparison.Ordinal) => WeightName.Flag,
        var plain when Among(TimeWords, plain) || Among(RowWords, plain) || IsId(name) || plain.EndsWith("id", StringComparison.Ordinal)
            || Among("|x|lat|lon|latitude|longitude|start|end|length|dist|directed|mutual|selected|dir|len|penwidth|", plain) => WeightName.Other,
        _ => WeightName.Unknown,
    };

    public static (int Source, int Target)? FindSourceAndTarget(Row header) =>
        Array.FindIndex(header.Cells, name => Plain(name) == "source") is var source and >= 0
        && Array.FindIndex(header.Cells, name => Plain(name) == "target") is var target and >= 0 ? (source, target) : null;

    /// <summary>The columns that a header calls source and target, or the like. The plainest names win.</summary>
    public static (int Source, int Target)? FindEnds(Row header)
    {
        if (FindSourceAndTarget(header) is { } plain)
        {
            return plain;
        }

        var names = Array.ConvertAll(header.Cells, Plain);
        var bare = Array.ConvertAll(names, name => Without(Without(Without(Without(name, "id"), "name"), "node"), "vertex"));
        var source = Array.FindIndex(bare, name => name is "source" or "from" or "src" or "sender");
        source = source >= 0 ? source : Array.FindIndex(bare, name => Among(SourceWords, name));
        var target = Array.FindIndex(bare, name => name is "target" or "to" or "dst" or "receiver");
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
        for (var i = 0; i + 1 < header.Cells.Length; i++)
        {
            if (PairPoints(header[i], header[i + 1]) >= NamesEnds || (Plain(header[i]), Plain(header[i + 1])) is ("v1", "v2"))
            {
                return (i, i + 1);
            }
        }

        return null;
    }

    /// <summary>The <see cref="EndsEvidence"/> of two names that differ only in their side: most if the rest says id.</summary>
    public static double PairPoints(string first, string second)
    {
        var (a, b) = (Plain(first), Plain(second));
        foreach (var (left, right) in Sides)
        {
            for (var at = a.IndexOf(left, StringComparison.Ordinal); at >= 0; at = a.IndexOf(left, at + 1, StringComparison.Ordinal))
            {
                if (a.Remove(at, left.Length) is var stem && stem.Insert(at, right) == b)
                {
                    return stem is "" or "v" or "x" or "col" or "column" ? (stem == "" && left is "i" or "u" or "left" ? NamesEnds : 0)
                        : stem.EndsWith("id", StringComparison.Ordinal) ? NamesEnds + EndsEvidence.Kin
                        : IsId(stem) ? NamesEnds
                        : 2 * EndsEvidence.Hint;
                }
            }
        }

        return 0;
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

    private static bool Holds(string name, string parts) => parts.Split('|').Any(part => name.Contains(part, StringComparison.Ordinal));

    private static string Without(string name, string affix) =>
        name.Length == affix.Length ? name
        : name.EndsWith(affix, StringComparison.Ordinal) ? name[..^affix.Length]
        : name.StartsWith(affix, StringComparison.Ordinal) ? name[affix.Length..]
        : name;

    /// <summary>The letters and digits, in lower case.</summary>
    public static string Plain(string name)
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
