namespace ModFairCE.Formats;

/// <summary>What nearly all cells of a column are, missing ones aside.</summary>
internal enum CellKind
{
    Empty,
    Whole,
    Real,

    /// <summary>Words such as + and -, or friend and enemy.</summary>
    Sign,

    /// <summary>Words such as true and false, or yes and no.</summary>
    Truth,
    Date,
    Arrow,

    /// <summary>networkx's Python dictionary of attributes.</summary>
    Dictionary,
    Text,
}

/// <summary>The evidence that one column of a table, or one attribute, gives of what it is.</summary>
internal sealed class Column
{
    // One cell in so many may be a slip, or a header that is repeated.
    private const int Slips = 20;

    /// <param name="index">Its place, counted from 0.</param>
    /// <param name="name">Its name, if the table has a header.</param>
    /// <param name="cells">Its cells, by row.</param>
    public Column(int index, string? name, string[] cells)
    {
        (Index, Name, Keys) = (index, name, cells);
        var (counts, filled, previous) = (new int[(int)CellKind.Text + 1], 0, double.NegativeInfinity);
        HasPluses = Array.IndexOf(cells, "+") >= 0;
        for (var row = 0; row < cells.Length; row++)
        {
            var kind = KindOf(cells[row] == "-" && !HasPluses ? "" : cells[row], out var number);
            (counts[(int)kind], filled) = (counts[(int)kind] + 1, filled + (kind == CellKind.Empty ? 0 : 1));
            if (kind is CellKind.Whole or CellKind.Real or CellKind.Sign or CellKind.Truth)
            {
                (Least, Most) = (Math.Min(Least, number), Math.Max(Most, number));
                (IsSorted, previous) = (IsSorted && number >= previous, number);
            }

            Keys[row] = kind == CellKind.Empty ? ""
                : kind == CellKind.Whole && !Numerals.TryCount(cells[row], out _) ? Spelling.Fold(cells[row])
                : cells[row];
            Values.Add(Keys[row]);
        }

        var signs = counts[(int)CellKind.Sign];
        Values.Remove("");
        Kind = filled == 0 ? CellKind.Empty
            : Values.Count == 1 && Values.First() is "--" or "->" or "<->" or "<-" or "-->" or "=>" ? CellKind.Arrow
            : Holds(CellKind.Whole) ? CellKind.Whole
            : Holds(CellKind.Whole, CellKind.Real) ? CellKind.Real
            : Holds(CellKind.Truth) && (Values.Count > 1 || Values.First().Length > 1) ? CellKind.Truth
            : Holds(CellKind.Sign, CellKind.Truth, CellKind.Whole) && signs > counts[(int)CellKind.Whole] ? CellKind.Sign
            : Holds(CellKind.Date) ? CellKind.Date
            : Holds(CellKind.Dictionary) ? CellKind.Dictionary
            : CellKind.Text;
        HasEnmity = signs > 0 && Least < 0;

        bool Holds(params CellKind[] kinds) => filled - kinds.Sum(kind => counts[(int)kind]) <= filled / Slips;
    }

    public int Index { get; }

    public string? Name { get; }

    /// <summary>The cells by row, with whole numbers in one form and missing values empty.</summary>
    public string[] Keys { get; }

    public HashSet<string> Values { get; } = new(StringComparer.Ordinal);

    public CellKind Kind { get; }

    /// <summary>The least value of its numbers and signs.</summary>
    public double Least { get; } = double.PositiveInfinity;

    public double Most { get; } = double.NegativeInfinity;

    /// <summary>Whether its numbers never fall.</summary>
    public bool IsSorted { get; } = true;

    /// <summary>Whether some cell is a word such as enemy, even among words that are no signs.</summary>
    public bool HasEnmity { get; }

    /// <summary>Whether a dash in it is a minus, and not a missing value.</summary>
    public bool HasPluses { get; }

    public bool IsNumeric => Kind is CellKind.Whole or CellKind.Real;

    public bool IsUnique => Values.Count == Keys.Length;

    /// <summary>Whether it numbers the rows.</summary>
    public bool IsCounter => Kind == CellKind.Whole && IsUnique && IsSorted && Least is 0 or 1 && Most - Least + 1 == Keys.Length;

    /// <summary>Whether each cell only says yes or no.</summary>
    public bool IsMarks => Kind is CellKind.Truth or CellKind.Empty || (Kind == CellKind.Whole && Least >= 0 && Most <= 1)
        || (Values.Count <= 3 && Keys.Length > 2 && Keys.Skip(Name is null ? 1 : 0).All(key => key is "x" or "X" or "0" or ""));

    /// <summary>Whether it holds dates, or Unix times between 1990 and 2040 in seconds or their thousandths.</summary>
    public bool IsTimes => Kind == CellKind.Date
        || (IsNumeric && ((Least > 6.3e8 && Most < 2.2e9) || (Least > 6.3e11 && Most < 2.2e12)));

    /// <summary>Its name or its number, as <c>--edge-columns</c> takes it.</summary>
    public string Title => string.IsNullOrEmpty(Name) ? Numerals.Text(Index + 1) : Wording.Shorten(Name);

    public static Column Of(List<Row> rows, int index, Row? header) =>
        new(index, header?[index], [.. rows.Select(row => row[index])]);

    private static CellKind KindOf(string cell, out double number)
    {
        if (Weight.TryParse(cell, isExact: false, out var weight) && !char.IsLetter(cell[0]))
        {
            number = weight.Value;
            return double.IsInteger(number) ? CellKind.Whole : CellKind.Real;
        }

        var word = (int?)weight.Given ?? Weight.OfSign(cell) ?? Weight.OfVerdict(cell);
        number = word ?? 0;
        return cell switch
        {
            _ when word is not null => Weight.OfSign(cell) is null ? CellKind.Truth : CellKind.Sign,
            _ when cell.Length == 0 || Spelling.MeansMissing(cell) => CellKind.Empty,
            ['{', .., '}'] => CellKind.Dictionary,
            _ when IsDate(cell) => CellKind.Date,
            _ => CellKind.Text,
        };
    }

    /// <summary>Such as 2020-05-01, 1/5/20, 01.05.2020 or 09:30, with any time of day after a date.</summary>
    private static bool IsDate(string cell) => cell is [>= '0' and <= '9', .., (>= '0' and <= '9') or 'Z']
        && (cell.Count(c => c is '-' or '/') == 2 || cell.Count(c => c == ':') == 2
            || cell is [_, _, ':', _, _] or [_, _, '.', _, _, '.', '1' or '2', _, _, _]);
}
