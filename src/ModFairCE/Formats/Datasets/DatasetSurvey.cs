namespace ModFairCE.Formats;

/// <summary>Sorts a dataset's files into graphs, their group files, and the rest.</summary>
internal sealed class DatasetSurvey(ReadLimits limits, CancellationToken cancellation)
{
    private const int MostCauses = 8;

    private readonly SortedDictionary<string, Member> members = new(StringComparer.Ordinal);
    private readonly List<DatasetGraph> graphs = [];
    private readonly HashSet<string> used = [];

    public List<string> Notes { get; } = [];

    public void Add(InputFile file)
    {
        List<InputFile> contents;
        try
        {
            contents = !IsHidden(file.Name) && Archive.Recognises(file, limits, cancellation)
                ? new Archive(file, limits, cancellation).List()
                : [file];
            contents.RemoveAll(content => IsHidden(content.Name) || InHiddenFolder(content.Name[file.Name.Length..]));
            contents = [.. contents.SelectMany(Sheets)];
        }
        catch (BadInputException error)
        {
            graphs.Add(new DatasetGraph(file.Name, [file.Name], (_, _) => throw new BadInputException(error.Message, error)));
            return;
        }

        foreach (var content in contents)
        {
            var linked = new InputFile(content.Name, content.Open)
            {
                FindOther = name => members.GetValueOrDefault(name)?.File,
                IsSheet = content.IsSheet,
            };
            members[content.Name] = new Member(linked, file.Name);
            if (members.Count > limits.MaxFiles)
            {
                throw new BadInputException($"The dataset has more than the limit of {Wording.Number(limits.MaxFiles)} files.");
            }
        }
    }

    public List<DatasetGraph> FindGraphs()
    {
        var reading = new Reading(new ReadOptions { Limits = limits }, cancellation);
        var roles = members.Values.Select(member => member.File).ToLookup(file => FileRoles.Of(file, reading));
        var byStem = roles[FileRole.Groups].ToLookup(file => FileName.Stem(file.Name));
        var bySubject = roles[FileRole.Groups].ToLookup(Subject);

        // A folder's only group file serves all its graphs, unless it is named after one of them.
        var subjects = roles[FileRole.BareGraph].Select(Subject).ToHashSet();
        var shared = roles[FileRole.Groups].GroupBy(file => Folder(file)).Select(Only).OfType<InputFile>()
            .Where(file => !subjects.Contains(Subject(file)))
            .ToDictionary(file => Folder(file));
        foreach (var file in roles[FileRole.AttributedGraph])
        {
            AddGraph(file, Only(byStem[FileName.Stem(file.Name)]));
        }

        foreach (var file in roles[FileRole.BareGraph])
        {
            var named = Only(byStem[FileName.Stem(file.Name)]) ?? Only(bySubject[Subject(file)]);
            AddGraph(file, named ?? shared.GetValueOrDefault(Folder(file))
                ?? (file.IsSheet ? shared.GetValueOrDefault(Folder(Folder(file).TrimEnd('/'))) : null));
        }

        // Where nothing else is a graph, each file of data is tried as one, and fails as it would alone.
        List<InputFile> data = [.. roles[FileRole.Other].Where(file => !FileRoles.IsDocument(file) && !used.Contains(file.Name))];
        if (graphs.Count == 0)
        {
            roles[FileRole.Groups].Where(IsTwoMode).ToList().ForEach(file => AddGraph(file, null));
            data.ForEach(
                file => AddGraph(file, Only(byStem[FileName.Stem(file.Name)]) ?? shared.GetValueOrDefault(Folder(file))));
        }

        NotePassedOver(roles[FileRole.Other], "no graph that can be read");
        Notes.AddRange(data.Where(file => !used.Contains(file.Name)).Select(file => FileRoles.Refusal(file, reading))
            .OfType<string>().Take(MostCauses));
        NotePassedOver(roles[FileRole.Groups], "vertices, but for no one graph");
        graphs.Sort((a, b) => string.CompareOrdinal(a.Name, b.Name));
        return graphs;
    }

    private static bool IsHidden(string name) => Path.GetFileName(name) is ['.', ..] or ['~', '$', ..] or "Thumbs.db";

    private static bool InHiddenFolder(string name) => name.Contains("/.", StringComparison.Ordinal);

    private static string Folder(InputFile file) => Folder(file.Name);

    private static string Folder(string name) => name[..(name.LastIndexOf('/') + 1)];

    private static string Subject(InputFile file) => Folder(file) + FileRoles.Subject(file.Name);

    /// <summary>The only one or, where a table is also there as JSON or a sheet, the only one in plain text.</summary>
    private static InputFile? Only(IEnumerable<InputFile> files) => files.Take(2).ToList() is [var only] ? only
        : files.Where(file => !file.IsSheet && FileName.Extension(file.Name) != ".json").Take(2).ToList() is [var text] ? text
        : null;

    /// <summary>A workbook's sheets, or else the file itself. A damaged workbook is refused when it is read.</summary>
    private List<InputFile> Sheets(InputFile file)
    {
        try
        {
            return Workbook.Recognises(file, limits, cancellation) ? Workbook.Sheets(file, limits, cancellation) : [file];
        }
        catch (BadInputException error)
        {
            return [new InputFile(file.Name, () => throw new BadInputException(error.Message, error))];
        }
    }

    /// <summary>Such a table begins like one of vertices, but was meant as the graph.</summary>
    private bool IsTwoMode(InputFile file)
    {
        try
        {
            GraphReader.ReadFile(file, new ReadOptions { Limits = limits }, cancellation);
            return false;
        }
        catch (BadInputException error)
        {
            return error.Message.Contains(OtherTables.TwoMode, StringComparison.Ordinal);
        }
    }

    private void AddGraph(InputFile file, InputFile? groups)
    {
        var names = SnapEgoReader.Files(file).Append(groups).OfType<InputFile>().Select(part => part.Name).ToList();
        used.UnionWith(names);
        if (SnapEgoReader.Recognises(file))
        {
            used.UnionWith([FileName.Stem(file.Name) + ".circles", FileName.Stem(file.Name) + ".egofeat"]);
        }

        graphs.Add(new DatasetGraph(file.Name, [.. names.Select(name => members[name].Origin).Distinct()], (options, token) =>
        {
            options ??= new ReadOptions { Limits = limits };
            var note = options.Groups is null && groups is not null ? $"Took the vertices' attributes from {groups.Name}." : null;
            return GraphReader.ReadFile(file, options with { Groups = options.Groups ?? groups }, token, note);
        }));
    }

    private void NotePassedOver(IEnumerable<InputFile> files, string content)
    {
        var names = files.Select(file => file.Name).Except(used).ToList();
        if (names.Count > 0)
        {
            Notes.Add($"Passed over {Wording.Count(names.Count, "file")} with {content}: {Wording.List(names, names.Count)}.");
        }
    }

    /// <param name="File">A file of the dataset.</param>
    /// <param name="Origin">Its own name, or that of the archive which holds it.</param>
    private sealed record Member(InputFile File, string Origin);
}
