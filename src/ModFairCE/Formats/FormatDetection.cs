namespace ModFairCE.Formats;

/// <summary>Tells a file's format from its content and, where that says nothing, from its name.</summary>
internal static class FormatDetection
{
    private const int LinesSampled = 500;

    /// <summary>The format, or null for a table: only its cells tell an edge list from a matrix.</summary>
    /// <exception cref="BadInputException">It is in a format that is not read, and must not be taken for a table.</exception>
    public static GraphFormat? Detect(InputFile file, TextInput input)
    {
        if (file.IsSheet)
        {
            return null;
        }

        var lines = input.HeadLines(LinesSampled);
        var extension = FileName.Extension(file.Name);
        if (extension == ".clu")
        {
            throw Wording.Error(file.Name, "it is a Pajek partition. Give it to --groups, with its network as the graph.");
        }

        if (ByContent(input, lines, extension) is { } format)
        {
            return format;
        }

        if (OtherFormat(lines, extension) is { } other)
        {
            throw Wording.Error(
                file.Name,
                $"it seems to be {other}, which cannot be read. Export the graph as GraphML or an edge list, or give --format.");
        }

        return extension switch
        {
            ".graphml" => GraphFormat.GraphMl,
            ".gexf" => GraphFormat.Gexf,
            ".gml" => GraphFormat.Gml,
            ".json" or ".cyjs" => GraphFormat.NodeLinkJson,
            ".paj" => GraphFormat.Pajek,
            ".net" when lines.Count == 0 => GraphFormat.Pajek,
            ".mtx" when lines.Count == 0 => GraphFormat.MatrixMarket,
            ".gr" => GraphFormat.Pace,
            ".adjlist" => GraphFormat.AdjacencyList,
            ".metis" => GraphFormat.Metis,
            ".tgf" => GraphFormat.Tgf,
            ".lgl" => GraphFormat.Lgl,
            ".dot" or ".gv" => GraphFormat.Dot,
            _ when SifReader.Recognises(file) => GraphFormat.AdjacencyList,
            ".graph" when DataLines(lines) is [_, var a, var b, ..] && (Words.Split(a).Length, Words.Split(b).Length) != (2, 2) =>
                GraphFormat.Metis,
            _ => SnapEgoReader.Recognises(file) ? GraphFormat.SnapEgo : ByTrial(file, input.Reading, lines),
        };
    }

    /// <summary>
    /// The formats that have no mark and look like an edge list. Their rules are strict, so one that fits is meant.
    /// </summary>
    private static GraphFormat? ByTrial(InputFile file, Reading reading, List<string> lines)
    {
        return reading.Options is not { Header: null, EdgeColumns.Count: < 2 } ? null
            : MetisReader.MayBe(lines) && Fits(MetisReader.Read) ? GraphFormat.Metis
            : TgfReader.MayBe(lines) && Fits(input => TgfReader.Read(input, isTrial: true)) ? GraphFormat.Tgf
            : LglReader.Recognises(file.Name, lines) ? GraphFormat.Lgl
            : null;

        bool Fits(Func<TextInput, GraphDraft> read)
        {
            try
            {
                using var input = TextInput.Open(file, new Reading(reading.Options, reading.Cancellation));
                read(input);
                return true;
            }
            catch (BadInputException)
            {
                return false;
            }
        }
    }

    /// <summary>The format, if the content shows one whose vertices have attributes.</summary>
    public static GraphFormat? WithAttributes(TextInput input) => ByContent(input, input.HeadLines(LinesSampled), "") is
        var format and (GraphFormat.GraphMl or GraphFormat.Gexf or GraphFormat.Gml or GraphFormat.Dot) ? format : null;

    private static GraphFormat? ByContent(TextInput input, List<string> lines, string extension)
    {
        if (lines.Find(line => !PaceReader.IsComment(line)) is { } first && PaceReader.IsHeader(Words.Split(first)))
        {
            return GraphFormat.Pace;
        }

        var data = DataLines(lines);
        var head = input.Head.AsSpan().TrimStart();
        return head switch
        {
            ['<', ..] when head.Contains("<graphml", StringComparison.Ordinal) => GraphFormat.GraphMl,
            ['<', ..] when head.Contains("<gexf", StringComparison.Ordinal) => GraphFormat.Gexf,
            ['{', .. var rest] when rest.TrimStart() is ['"' or '}', ..] => GraphFormat.NodeLinkJson,
            ['[', .. var rest] when rest.TrimStart() is ['{' or '[', ..] => GraphFormat.NodeLinkJson,
            _ when lines is [var banner, ..] && MatrixMarketReader.IsBanner(banner) => GraphFormat.MatrixMarket,
            _ when data is [var size, ..] && Words.Split(size) is [var rows, var columns, _] words && rows == columns
                && Array.TrueForAll(words, Numerals.IsNumber) && !EdgeListPreamble.IsKonect(input)
                && (extension == ".mtx" || (data.Count > 1 && Words.Split(data[1]).Length == 2)) => GraphFormat.MatrixMarket,
            _ when (data is [var top, ..] && (Begins(top, "*vertices") || Begins(top, "*network")))
                || data.Exists(line => Begins(line, "*vertices ") || Begins(line, "*vertices\t")) => GraphFormat.Pajek,
            _ when lines.Exists(line => Begins(line, "ASIN:")) && lines.Exists(line => Begins(line, "Id:")) =>
                GraphFormat.AmazonMeta,
            _ when data is [var top, ..] && DlHeader.Recognises(top) => GraphFormat.Dl,
            _ when DotReader.Recognises(input.Head) => GraphFormat.Dot,
            _ when data is [var top, ..] && !top.Split('"')[0].Contains(',') && OpensGml(string.Join(' ', data)) =>
                GraphFormat.Gml,
            _ when AdjacencyListReader.IsFromNetworkx(input) => GraphFormat.AdjacencyList,
            _ => null,
        };
    }

    private static string? OtherFormat(List<string> lines, string extension)
    {
        var data = DataLines(lines);
        var words = data.Count > 0 ? Words.Split(data[0].ToLowerInvariant()) : [];
        return words switch
        {
            [var word, ..] when Begins(word, "nodedef>") => "GUESS GDF",
            ["*node" or "*tie", ..] => "Netdraw VNA",
            ["leda.graph"] => "LEDA",
            ["(tlp", ..] => "Tulip TLP",
            ["<!doctype", ['h', 't', 'm', 'l', ..], ..] or ["<html" or "<html>", ..] => "a web page",
            ["<?xml" or "<graph", ..] when extension is not (".graphml" or ".gexf") => "XML of another kind than GraphML or GEXF",
            _ when extension is ".g6" or ".s6" => $"a {extension} file",
            _ => null,
        };
    }

    private static List<string> DataLines(List<string> lines) =>
        lines.FindAll(line => line.AsSpan().TrimStart() is not ['%' or '#', ..]);

    private static bool Begins(string line, string start) =>
        line.AsSpan().TrimStart().StartsWith(start, StringComparison.OrdinalIgnoreCase);

    private static bool OpensGml(ReadOnlySpan<char> text)
    {
        for (int at; (at = text.IndexOf("graph", StringComparison.OrdinalIgnoreCase)) >= 0; text = text[(at + 1)..])
        {
            if ((at == 0 || char.IsWhiteSpace(text[at - 1])) && text[(at + "graph".Length)..].TrimStart() is ['[', ..])
            {
                return true;
            }
        }

        return false;
    }
}
