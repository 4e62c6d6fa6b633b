using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace ModFairCE.Formats;

/// <summary>Turns the sheets of an Excel workbook into tab-separated text, so that they are read as any other table is.</summary>
internal static class Workbook
{
    private const long MostCells = 200_000_000;
    private const long MostBytes = 1_000_000_000;

    public static bool Recognises(InputFile file, ReadLimits limits, CancellationToken cancellation)
    {
        using var stream = InputStream.Open(file, limits, cancellation);
        return BinaryFiles.IsWorkbook(file.Name, stream.Head);
    }

    /// <summary>
    /// The visible sheets that hold anything. A lone one has the workbook's name, and others <c>BOOK/SHEET</c>.
    /// </summary>
    public static List<InputFile> Sheets(InputFile file, ReadLimits limits, CancellationToken cancellation) =>
        ReadSheets(file, limits, cancellation) switch
        {
            [] => throw Wording.Error(file.Name, "the workbook is empty. Formulas count only once a spreadsheet has saved them."),
            [var only] => [Sheet(file.Name, only.Text)],
            var all => all.ConvertAll(sheet => Sheet($"{file.Name}/{sheet.Name}", sheet.Text)),
        };

    /// <summary>The text of the sheet that a path <c>BOOK/SHEET</c> names.</summary>
    public static byte[] NamedSheet(string book, string name)
    {
        var sheets = ReadSheets(InputFile.FromPath(book), new ReadLimits(), CancellationToken.None);
        return sheets.Find(sheet => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Text ?? throw Wording.Error(
            book, $"it has no sheet {Wording.Quote(name)}, but {Wording.QuoteAll(sheets.ConvertAll(sheet => sheet.Name))}.");
    }

    private static InputFile Sheet(string name, byte[] text) => new(name, () => new MemoryStream(text)) { IsSheet = true };

    private static List<(string Name, byte[] Text)> ReadSheets(InputFile file, ReadLimits limits, CancellationToken cancellation)
    {
        // The library asks for Windows-1252 by number.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var most = Math.Min(MostBytes, limits.MaxBytes);
        using var bytes = new MemoryStream();
        using (var stream = InputStream.Open(file, limits with { MaxBytes = most }, cancellation))
        {
            stream.CopyTo(bytes);
        }

        try
        {
            CheckUnpackedSize(file.Name, bytes, most);
            bytes.Position = 0;
            using var book = ExcelReaderFactory.CreateReader(bytes);
            var sheets = new List<(string, byte[])>();
            do
            {
                if (book.VisibleState is null or "visible" && ReadRows(file.Name, book, cancellation) is { Count: > 0 } rows)
                {
                    sheets.Add((Wording.Shorten(book.Name), ToText(file.Name, rows, most)));
                }
            }
            while (book.NextResult());
            return sheets;
        }
        catch (Exception error) when (error is not (BadInputException or OperationCanceledException))
        {
            throw Wording.Error(file.Name, "the workbook is damaged or locked with a password. Save the sheet as CSV.", error);
        }
    }

    private static void CheckUnpackedSize(string name, MemoryStream bytes, long most)
    {
        using var zip = BinaryFiles.IsZip(bytes.GetBuffer()) ? new ZipArchive(bytes, ZipArchiveMode.Read, leaveOpen: true) : null;
        if (zip?.Entries.Sum(entry => (double)entry.Length) > most)
        {
            throw TooLarge(name, most, "bytes unpacked");
        }
    }

    private static BadInputException TooLarge(string name, long most, string what) =>
        Wording.Error(name, $"the workbook passes the limit of {Wording.Number(most)} {what}. Save the sheet as CSV.");

    /// <summary>The rows up to the last that holds anything. Cells that are merged downwards all get the value.</summary>
    private static List<string[]> ReadRows(string name, IExcelDataReader sheet, CancellationToken cancellation)
    {
        if ((long)sheet.RowCount * sheet.FieldCount > MostCells)
        {
            throw TooLarge(name, MostCells, "cells in a sheet");
        }

        var (rows, cells) = (new List<string[]>(), new string[sheet.FieldCount]);
        var merges = (sheet.MergeCells ?? []).Where(range => range.FromColumn == range.ToColumn).ToLookup(range => range.FromRow);
        var mergedUntil = new int[cells.Length];
        while (sheet.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = rows.Count < mergedUntil[column] ? cells[column] : Spell(sheet, column);
            }

            foreach (var range in merges[rows.Count].Where(range => range.FromColumn < cells.Length))
            {
                mergedUntil[range.FromColumn] = range.ToRow + 1;
            }

            rows.Add(cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)]);
        }

        return rows[..(rows.FindLastIndex(row => row.Length > 0) + 1)];
    }

    private static string Spell(IExcelDataReader sheet, int column) => sheet.GetValue(column) switch
    {
        null => "",
        DateTime time => time.ToString(time.TimeOfDay == default ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
        var value => Convert.ToString(value, CultureInfo.InvariantCulture)!.Trim(),
    };

    private static byte[] ToText(string name, List<string[]> rows, long most)
    {
        var width = rows.Max(row => row.Length);
        using var bytes = new MemoryStream();
        using (var text = new StreamWriter(bytes, Encoding.UTF8, leaveOpen: true) { NewLine = "\n" })
        {
            foreach (var row in rows)
            {
                text.Write(string.Join('\t', row.Select(Quote)));
                text.WriteLine(new string('\t', row.Length == 0 ? 0 : width - row.Length));
                if (bytes.Length > most)
                {
                    throw TooLarge(name, most, "bytes unpacked");
                }
            }
        }

        return bytes.ToArray();

        // A line stays a row of the sheet, so that messages can number it.
        static string Quote(string cell) => cell is ['#' or '%' or '/' or '`', ..] || cell.AsSpan().ContainsAny("\t\"\r\n")
            ? $"\"{cell.ReplaceLineEndings(" ").Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : cell;
    }
}
