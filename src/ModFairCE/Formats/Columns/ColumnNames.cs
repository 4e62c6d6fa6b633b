namespace ModFairCE.Formats;

/// <summary>What programs and people call the columns of their tables.</summary>
internal static class ColumnNames
{
    private const string VertexWords =
        "|id|node|nodes|vertex|vertices|name|user|person|actor|member|key|student|character|author|protein|gene|item|agent|" +
        "record|entity|";

    private const string GroupWords = "|group|gender|sex|colour|color|class|category|label|type|community|party|cluster|target|";

    private const string ClusterWords = "|cluster|community|communities|modularityclass|membership|partition|module|block|" +
        "leiden|louvain|infomap|walktrap|kmeans|";

    private const string MeasureWords = "|age|height|weight|income|salary|score|degree|size|count|edits|cost|flow|tenure|bmi|" +
        "x|y|lat|lon|latitude|longitude|";

    private const string PlaceWords = "|time|t|ts|timestamp|date|datetime|year|month|week|day|hour|step|timestep|wave|period|" +
        "onset|edge|edgeid|eid|link|linkid|row|rowid|index|idx|unnamed0|no|nr|layer|layerid|";

    private const string FlagWords =
        "|dup|link|linked|edge|tie|connected|friend|friends|known|knows|label|y|truth|exists|related|similar|adjacent|";

    private const string OtherWords =
        "|x|lat|lon|latitude|longitude|start|end|length|dist|directed|mutual|selected|len|penwidth|";

    public static bool AreAlike(string a, string b) => Plain(a) is { Length: > 0 } plain ? plain == Plain(b) : a == b;

    /// <summary>Whether it is a name such as id, node, user_id or Vertex name.</summary>
    public static bool IsId(string name) => Among(VertexWords, Without(Without(Plain(name), "id"), "name"));

    public static bool IsGroup(string name) => Among(GroupWords, Plain(name));

    /// <summary>
    /// 3 for cluster, 2 for another word such as community or leiden, 1 for a name that holds one, and otherwise 0.
    /// </summary>
    public static int ClusterRank(string name) => Plain(name) is var plain && plain == "cluster" ? 3
        : Among(ClusterWords, Without(plain, "id")) ? 2
        : Holds(plain, ClusterWords.Trim('|')) && !plain.EndsWith("size", StringComparison.Ordinal) && plain != "clustering" ? 1
        : 0;

    public static bool IsTotal(string name) => Among("|total|totals|grandtotal|sum|average|mean|", Plain(name));

    public static bool IsMeasure(string name) => Among(MeasureWords, Plain(name));

    /// <summary>Whether it names what no vertex is: a weight, a time, a layer or the number of a row.</summary>
    public static bool IsNoVertex(string name) => Plain(name) is var plain && !IsId(name)
        && (Among(PlaceWords, plain) || plain is "distance" or "type" or "relation"
            || (AsWeight(name) > WeightName.Flag && !plain.EndsWith("id", StringComparison.Ordinal)));

    /// <summary>Whether it is a word that columns are often called, and that cells seldom are.</summary>
    public static bool IsUsual(string name) =>
        name.Length > 1 && Weight.OfSign(name) is null && Weight.OfVerdict(name) is null && (IsId(name) || IsNoVertex(name)
            || AsWeight(name) == WeightName.Flag);

    public static WeightName AsWeight(string name) => Plain(name) switch
    {
        "weight" => WeightName.Weight,
        "weights" or "w" or "value" or "count" or "strength" or "score" or "rating" => WeightName.Usual,
        "sign" or "signs" or "sgn" or "polarity" or "valence" or "edgesign" => WeightName.Sign,
        "sim" or "prob" or "corr" or "cor" or "rho" or "wt" or "trust" or "vote" => WeightName.Score,
        "n" or "freq" or "times" => WeightName.Size,
        var plain when Holds(plain, "dissimilar|distance|betweenness|pvalue|account|country|county") => WeightName.Other,
        var plain when Holds(plain, "weight|score|similarity|probability|correlation|confidence") => WeightName.Score,
        var plain when Holds(plain, "affinity|sentiment|jaccard|cosine") => WeightName.Score,
        var plain when Holds(plain, "duration|frequency|seconds|minutes|contacts|interactions|amount|count") => WeightName.Size,
        var plain when Holds(plain, "match|duplicate|same|predict|decision") => WeightName.Flag,
        var plain when Among(FlagWords, Without(Without(Without(plain, "is"), "are"), "has")) => WeightName.Flag,
        var plain when plain is [.., 'i', 'd'] || IsId(name) || Among(PlaceWords + OtherWords, plain) => WeightName.Other,
        _ => WeightName.Unknown,
    };

    /// <summary>The column with this name or, failing that, this number counted from 1; or -1.</summary>
    public static int Find(Row? header, int width, string name)
    {
        var column = header is null ? -1 : Array.IndexOf(header.Cells, name);
        column = header is null || column >= 0 ? column : Array.FindIndex(header.Cells, cell => AreAlike(cell, name));
        return column < 0 && Numerals.TryCount(name.Trim(), out var number) && number <= width ? (int)number - 1 : column;
    }

    public static string Describe(Row? header, int width) =>
        header is null ? $"The columns are numbered 1 to {width}." : $"The columns are {Wording.QuoteAll(header.Cells)}.";

    public static bool Among(string words, string word) =>
        word.Length > 0 && words.Contains($"|{word}|", StringComparison.Ordinal);

    private static bool Holds(string name, string parts) =>
        parts.Split('|').Any(part => name.Contains(part, StringComparison.Ordinal));

    public static string Without(string name, string affix) =>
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
