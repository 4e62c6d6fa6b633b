using System.Security;
using System.Text;
using ModFairCE.Formats;

namespace ModFairCE.Tests.Formats;

public class WorkbookTests
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";

    private static readonly (string, string) Edges = ("Ties", "Our class\n\nFrom|To|Weight\n1|#2|0.1\n#2|Lee, \"Al\"|2");
    private static readonly (string, string) People = ("People", "id|sex|found\n1|F|1\n#2|M|1\nLee, \"Al\"|M|2");

    [Fact]
    public void The_sheets_give_the_graph_its_groups_and_its_clusters()
    {
        var book = InputFile.FromBytes("book.xlsx", Book(("About", "Asked in May"), People, Edges));

        var network = GraphReader.Read(book, new() { GroupBy = "sex", Weighting = new() { UsesValues = true } });

        Assert.Equal("#2-1 1/10, #2-Lee, \"Al\" 2", network.Graph.Values());
        Assert.Equal("#2=M, 1=F, Lee, \"Al\"=M", network.Graph.Labels());
        Assert.Equal([0, 0, 1], ClusterTable.Read(book, network, "found").Labels.ToArray());
        Assert.Equal(network.Graph.Labels(), Dataset.Open([book]).Graphs.Single().Read(new() { GroupBy = "sex" }).Graph.Labels());
    }

    [Fact]
    public void A_path_names_a_sheet()
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder["book.xlsx"], Book(Edges, ("Later", "|a|b\na|0|1\nb|1|0")));

        GraphReader.Read(folder["book.xlsx"]).AssertNote("book.xlsx/Later names another");
        Assert.Equal("a-b", GraphReader.Read(folder["book.xlsx/later"]).Graph.Shape());
        Assert.Contains("but 'Ties', 'Later'",
            Assert.Throws<BadInputException>(() => GraphReader.Read(folder["book.xlsx/x"])).Message);
    }

    [Fact]
    public void A_lone_sheet_is_a_file_like_any_other()
    {
        InputFile[] files = [InputFile.FromBytes("a.xlsx", Book(("S", "1|2\n2|3"))),
            InputFile.FromBytes("labels.xlsx", Book(("S", "x y\nz\nz")))];

        Assert.Equal("1=x y, 2=z, 3=z", Dataset.Open(files).Graphs.Single().Read().Graph.Labels());
    }

    [Fact]
    public void A_damaged_or_oversized_workbook_is_refused()
    {
        var book = Book(("S", string.Concat(Enumerable.Repeat("1|2\n", 2000))));

        Assert.Contains("damaged", Refusal("x.xlsx", book[..^40]));
        Assert.Contains("limit of 100,000 bytes", Refusal("x.xlsx", book, new() { Limits = new() { MaxBytes = 100_000 } }));
    }

    [Theory]
    [InlineData("x.npy", "\u0093NUMPY\u0001\0", "NumPy")]
    [InlineData("x", "\u0080\u0004\u0095", "pickle")]
    [InlineData("x.pkl", "(lp0\nI1\na.", "pickle")]
    [InlineData("x", "PAR1\u0015\0", "Parquet")]
    [InlineData("x", "\0\0\0\0\u0002\0\0\0\u0002\0\0\0\0\0\0\0\u0002\0\0\0A\0", "MATLAB")]
    [InlineData("x.h5ad", "\u0089HDF\r\n", "HDF5")]
    [InlineData("x.rds", "X\n\0\0\0\u0003", "R's own")]
    [InlineData("x.txt", "nodedef>name VARCHAR\n", "GDF")]
    public void Another_programs_file_is_named_alone_and_in_a_dataset(string name, string bytes, string kind)
    {
        var file = InputFile.FromBytes(name, Encoding.Latin1.GetBytes(bytes));
        var message = Refusal(name, Encoding.Latin1.GetBytes(bytes));

        Assert.Contains(kind, message);
        Assert.Equal(message, Assert.Throws<BadInputException>(() => Dataset.Open([file]).Graphs.Single().Read()).Message);
        Assert.Contains(message, Dataset.Open([file, Typed.File("1 2", "good.edges")]).Notes);
    }

    [Fact]
    public void Zipped_arrays_are_not_taken_for_an_archive() =>
        Assert.Contains("NumPy", Refusal("x.npz", Archives.Pack("zip", ("indices.npy", "1 2"))));

    private static string Refusal(string name, byte[] bytes, ReadOptions? options = null) =>
        Assert.Throws<BadInputException>(() => GraphReader.Read(InputFile.FromBytes(name, bytes), options)).Message;

    /// <summary>The least that makes a workbook. A sheet is typed as lines of cells between bars.</summary>
    private static byte[] Book(params (string Name, string Text)[] sheets)
    {
        const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        var names = sheets.Select((sheet, i) => $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='r{i}'/>");
        var links = sheets.Select(
            (_, i) => $"<Relationship Id='r{i}' Type='{Relations}/worksheet' Target='worksheets/sheet{i + 1}.xml'/>");
        return Archives.Pack("zip",
        [
            ("xl/workbook.xml", $"<workbook {Main} xmlns:r='{Relations}'><sheets>{string.Concat(names)}</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>" +
                $"{string.Concat(links)}</Relationships>"),
            .. sheets.Select((sheet, i) => ($"xl/worksheets/sheet{i + 1}.xml",
                $"<worksheet {Main}><sheetData>{string.Concat(sheet.Text.Split('\n').Select(Row))}</sheetData></worksheet>")),
        ]);

        static string Row(string line, int row) => $"<row r='{row + 1}'>" + string.Concat(line.Split('|').Select((cell, column) =>
            $"<c r='{(char)('A' + column)}{row + 1}'" + (Numerals.IsNumber(cell)
                ? $"><v>{cell}</v></c>"
                : $" t='inlineStr'><is><t>{SecurityElement.Escape(cell)}</t></is></c>"))) + "</row>";
    }
}
