using System.Text.RegularExpressions;

namespace ModFairCE.Tests;

/// <summary>Each folder of the library uses only those in lower layers. docs/architecture.md draws them.</summary>
public partial class LayerTests
{
    private static readonly string[][] Layers =
    [
        ["Basics"],
        ["Graphs"],
        ["Fairness"],
        ["Model", "Results", "Formats"],
        ["Proofs"],
        ["Search"],
        ["Bounds"],
        ["Exact", "Ilp", "Parameterized", "Certificates"],
        ["Solving"],
        ["Analysis"],
        ["Assessments", "Generators"],
    ];

    private static readonly string Library = Path.Combine(Repository.Root, "src", "ModFairCE");

    [Fact]
    public void Folders_use_only_those_below_them()
    {
        var files = Directory.GetFiles(Library, "*.cs", SearchOption.AllDirectories)
            .Select(path => new Source(Path.GetRelativePath(Library, path), CommentOrText().Replace(File.ReadAllText(path), "")))
            .Where(file => file.Folder is not ("bin" or "obj"))
            .ToArray();
        var types = files
            .SelectMany(file => Declaration().Matches(file.Code).Select(match => (Name: match.Groups[1].Value, File: file)))
            .ToLookup(type => type.Name, type => type.File);

        var upwards =
            from file in files
            from name in TypeName().Matches(file.Code).Select(match => match.Value).Distinct()
            let homes = types[name].Where(home => file.Sees(home.Namespace)).ToArray()
            where homes.Length > 0 && homes.All(home => home.Folder != file.Folder && home.Layer >= file.Layer)
            select $"{file.Name} uses {name} of {homes[0].Folder}";

        Assert.DoesNotContain(files, file => file.Layer < 0);
        Assert.All(upwards, Assert.Fail);
    }

    [GeneratedRegex("""//.*|(?<!\$)"(?:[^"\\\n]|\\.)*"(?!")""")]
    private static partial Regex CommentOrText();

    [GeneratedRegex(
        @"^(?:public|internal) (?:\w+ )*?(?:class|struct|record(?: struct)?|enum|interface) (\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    /// <summary>A capitalised word, unless it is a member of something or is being declared or set as one.</summary>
    [GeneratedRegex(@"(?<![\w.]|^ +(?=\w+,$))[A-Z]\w+\b(?! *(?:\{ get|=|:))", RegexOptions.Multiline)]
    private static partial Regex TypeName();

    private sealed record Source(string Name, string Code)
    {
        public string Folder { get; } = Name.Split(Path.DirectorySeparatorChar)[0];

        public int Layer => Array.FindIndex(Layers, layer => layer.Contains(Folder));

        public string Namespace { get; } = Regex.Match(Code, @"namespace ([\w.]+);").Groups[1].Value;

        public bool Sees(string space) =>
            $"{Namespace}.".StartsWith($"{space}.", StringComparison.Ordinal) || Code.Contains($"using {space};");
    }
}
