using static ModFairCE.Formats.ColumnNames;

namespace ModFairCE.Formats;

/// <summary>What headers call the two ends of an edge.</summary>
internal static class EndNames
{
    /// <summary>The <see cref="EndsEvidence"/> of names such as from and to, which only another such pair can rival.</summary>
    public const double NamesEnds = 18;

    private const string SourceWords = "|source|src|from|sender|ego|start|origin|head|parent|follower|citing|";
    private const string TargetWords =
        "|target|dst|dest|destination|to|receiver|recipient|alter|end|tail|child|followee|cited|tgt|trg|";

    // What tells the two ends apart in names such as node_1 and node_2, or left_id and right_id.
    private static readonly (string, string)[] Sides =
    [
        ("source", "target"), ("src", "dst"), ("from", "to"), ("left", "right"), ("first", "second"),
        ("1", "2"), ("a", "b"), ("l", "r"), ("i", "j"), ("u", "v"), ("x", "y"),
    ];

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
            for (var at = -1; (at = a.IndexOf(left, at + 1, StringComparison.Ordinal)) >= 0;)
            {
                if (a.Remove(at, left.Length) is var stem && stem.Insert(at, right) == b)
                {
                    return Points(stem, left);
                }
            }
        }

        return 0;
    }

    private static double Points(string stem, string side) => stem switch
    {
        "" => side is "i" or "u" or "left" ? NamesEnds : 0,

        // Programs number all columns so.
        "v" or "x" or "col" or "column" => 0,
        [.., 'i', 'd'] => NamesEnds + EndsEvidence.Kin,
        _ => IsId(stem) || (side is "source" or "src" && !IsGroup(stem)) ? NamesEnds : 2 * EndsEvidence.Hint,
    };
}
