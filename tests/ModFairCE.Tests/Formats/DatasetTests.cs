using ModFairCE.Formats;

namespace ModFairCE.Tests.Formats;

public class DatasetTests
{
    private static readonly (string Name, string Text)[] Files =
    [
        ("a.gr", "p cep 3 1\n1 2\n"),
        ("a.colors", "x\ny\ny\n"),
        ("bad.gr", "p cep 2 1\n1 9\n"),
        ("books/books-edges.csv", "Source,Target\na,b\n"),
        ("books/books-nodes.csv", "Id,side\na,x\nb,y\nc,y\n"),
        ("ego/0.edges", "1 2\n"),
        ("ego/0.feat", "1 1 0\n2 0 1\n"),
        ("ego/0.featnames", "0 gender:f\n1 gender:m\n"),
        ("ego/0.circles", "circle0 1 2\n"),
        ("school/friends.txt", "1 2\n"),
        ("school/contacts.txt", "2 3\n"),
        ("school/metadata_2013.txt", "1 F\n2 M\n3 M\n"),
        ("README", "a b\n"),
        ("about.txt", "These networks were collected by us.\nPlease cite the paper that describes them.\n"),
        ("config.json", "{\"a\": 1}"),
        ("logo.png", "\u0089PNG\0\0\0"),
        ("__MACOSX/._a.gr", "\0"),
    ];

    [Theory]
    [InlineData("folder")]
    [InlineData("zip")]
    [InlineData("tar")]
    [InlineData("tar.gz")]
    public void Each_graph_finds_its_groups_and_fails_alone(string kind)
    {
        using var folder = new TempFolder();
        var (path, prefix) = kind == "folder" ? (folder.Root, "") : (folder[$"all.{kind}"], $"all.{kind}/");
        if (kind == "folder")
        {
            Array.ForEach(Files, file => folder.Write(file.Name, file.Text));
        }
        else
        {
            File.WriteAllBytes(path, Archives.Pack(kind, Files));
        }

        var dataset = Dataset.Open(path);

        Assert.Equal(
            [
                "a.gr: 1=x, 2=y, 3=y", "bad.gr: refused", "books/books-edges.csv: a=x, b=y, c=y", "ego/0.edges: 1=f, 2=m",
                "school/contacts.txt: 1=F, 2=M, 3=M", "school/friends.txt: 1=F, 2=M, 3=M",
            ],
            dataset.Graphs.Select(graph => $"{graph.Name[prefix.Length..]}: {Outcome(graph)}"));
        Assert.EndsWith(
            $": {prefix}README, {prefix}about.txt, {prefix}config.json, {prefix}logo.png.", Assert.Single(dataset.Notes));
    }

    [Fact]
    public void A_graph_is_found_again_from_its_own_files_alone()
    {
        InputFile[] files = [.. Files.Select(file => Typed.File(file.Text, file.Name)), InputFile.FromBytes(
            "z.zip", Archives.Pack("zip", Files))];

        foreach (var graph in Dataset.Open(files).Graphs)
        {
            var again = Dataset.Open(files.Where(file => graph.Files.Contains(file.Name))).Graphs.Single(
                other => other.Name == graph.Name);
            Assert.Equal(Outcome(graph), Outcome(again));
        }
    }

    [Fact]
    public void One_file_is_a_dataset_with_the_rest_of_its_ego_network_and_nothing_else()
    {
        using var folder = new TempFolder();
        Array.ForEach(Files, file => folder.Write(file.Name, file.Text));

        Assert.Equal("1=f, 2=m", Outcome(Assert.Single(Dataset.Open(folder["ego/0.edges"]).Graphs)));
        Assert.Equal("a=x, b=y, c=y", GraphReader.Read(folder["books"]).Graph.Labels());
        Assert.Contains("2 graphs", Assert.Throws<BadInputException>(() => GraphReader.Read(folder["school"])).Message);
        Assert.Contains("no such file or folder", Assert.Throws<BadInputException>(() => Dataset.Open(folder["none"])).Message);
    }

    [Theory]
    [InlineData("zip")]
    [InlineData("tar.gz")]
    public void A_member_too_large_to_keep_in_memory_is_streamed(string kind)
    {
        var archive = Archives.Pack(
            kind, ("a.gr", "p cep 2 1\n" + string.Concat(Enumerable.Repeat($"c {new string('.', 1000)}\n", 17_000)) + "1 2\n"));

        Assert.Equal("1-2", GraphReader.Read(InputFile.FromBytes("large", archive)).Graph.Shape());
    }

    [Theory]
    [InlineData("zip")]
    [InlineData("tar.gz")]
    public void A_path_that_leaves_the_archive_is_only_a_name(string kind)
    {
        using var folder = new TempFolder();
        Directory.CreateDirectory(folder["in"]);
        File.WriteAllBytes(folder["in/x"], Archives.Pack(kind, ("../up.gr", "p cep 1 0"), (folder["rooted.gr"], "p cep 1 0")));

        var graphs = Dataset.Open(folder["in/x"]).Graphs;

        Assert.Equal(["1=", "1="], graphs.Select(Outcome));
        Assert.All(graphs, graph => Assert.Matches(@"^x(/[^./][^/]*)+$", graph.Name));
        Assert.Equal(
            [folder["in/x"]],
            Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories).Select(path => path.Replace('\\', '/')));
    }

    [Fact]
    public void A_two_mode_table_alone_fails_with_its_cause_but_a_table_of_vertices_is_no_graph()
    {
        var table = Typed.File("guest,tea,fair\nann,1,0\nbo,0,1\ncy,1,1\ndi,0,1\n", "went.csv");

        Assert.Contains("two-mode", Assert.Throws<BadInputException>(() => Dataset.Open([table]).Graphs.Single().Read()).Message);
        Assert.Empty(Dataset.Open([Typed.File("id,sex\nann,F\nbo,M\n", "who.csv")]).Graphs);
    }

    [Fact]
    public void A_damaged_archive_fails_alone()
    {
        var dataset =
            Dataset.Open([InputFile.FromBytes("cut.zip", Archives.Pack("zip", Files)[..500]), Typed.File("1 2", "good.edges")]);

        Assert.Equal(["refused", "1=, 2="], dataset.Graphs.Select(Outcome));
    }

    private static string Outcome(DatasetGraph graph)
    {
        try
        {
            return graph.Read().Graph.Labels();
        }
        catch (BadInputException)
        {
            return "refused";
        }
    }
}
