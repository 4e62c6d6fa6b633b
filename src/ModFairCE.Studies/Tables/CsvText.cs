using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using ModFairCE.Formats;

namespace ModFairCE.Studies;

/// <summary>Writes CSV in UTF-8. Numbers keep all their digits, and a spreadsheet runs no text as a formula.</summary>
internal static class CsvText
{
    /// <summary>Leaves the stream open.</summary>
    public static void Write(IEnumerable<IEnumerable<object?>> rows, Stream stream)
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            NewLine = "\n",
            ShouldQuote = cell => SpreadsheetText.NeedsQuotes(cell.Field ?? ""),
        };
        using var text = new StreamWriter(stream, new UTF8Encoding(), leaveOpen: true);
        using var csv = new CsvWriter(text, configuration);
        foreach (var row in rows)
        {
            foreach (var value in row)
            {
                csv.WriteField(Format(value));
            }

            csv.NextRecord();
        }
    }

    public static byte[] Write(IEnumerable<IEnumerable<object?>> rows)
    {
        using var bytes = new MemoryStream();
        Write(rows, bytes);
        return bytes.ToArray();
    }

    public static byte[] Write(IEnumerable<string> columns, IEnumerable<IEnumerable<object?>> rows) =>
        Write(rows.Prepend(columns));

    public static byte[] Write(Table table) => table.Tidy is { } tidy
        ? Write(tidy)
        : Write(table.Columns, table.Rows.Select(row => row.Select(cell => cell.IsFigure ? cell.Value : (object)cell.Text)));

    private static string Format(object? value) => value switch
    {
        string text => SpreadsheetText.Guard(text),
        bool truth => truth ? "true" : "false",
        Enum choice => Wording.Name(choice),
        Rational number when number != 0 && !double.IsNormal(number.ToDouble()) => Wording.Exact(number),
        Rational number => number.ToDouble().ToString(CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
