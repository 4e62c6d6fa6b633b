using System.CommandLine;
using System.Globalization;
using ModFairCE.Studies;

namespace ModFairCE.Cli;

/// <summary>A flag for each field of a sweep spec. Flags that are given replace the fields of --spec or --preset.</summary>
internal sealed class SpecOptions
{
    /// <summary>A sweep knows these only to say why it refuses them.</summary>
    private static readonly string[] NearFlags = ["--near", "--clusters-by", "--max-distance"];

    private readonly Command command;
    private readonly Option<string?> file;
    private readonly Option<string> preset;
    private readonly ProblemOptions? problem;
    private readonly ReadingOptions reading;
    private readonly List<Func<ParseResult, SweepSpec, SweepSpec>> changes = [];

    /// <param name="command">The command that gets the flags.</param>
    /// <param name="solving">Whether it gets those on solving too, or only those on reading and sampling.</param>
    public SpecOptions(Command command, bool solving = true)
    {
        this.command = command;
        file = Flags.Text("--spec", "FILE", "A sweep spec in JSON. Other flags replace its fields.").AddTo(command);
        preset = Flags.OneOf("--preset", "One of the paper's studies.", [.. SpecPresets.All.Keys], name => name).AddTo(command);
        AddSampling();
        if (solving)
        {
            AddSolving();
            problem = new ProblemOptions(command, tolerance: false);
            foreach (var option in command.Options.Where(option => NearFlags.Contains(option.Name)))
            {
                option.Hidden = true;
            }
        }

        reading = new ReadingOptions(command);
    }

    /// <summary>What --groups names. It is a file of the dataset, and no field of the spec.</summary>
    public string? GroupsPath(ParseResult parse) => reading.GroupsPath(parse);

    /// <exception cref="BadInputException">The spec cannot be read, or a field is out of range.</exception>
    public SweepSpec Read(ParseResult parse)
    {
        var spec = (parse.GetValue(file), parse.GetValue(preset)) switch
        {
            (null, null) => new SweepSpec(),
            ({ } path, null) => ReadFile(path),
            (null, { } name) => SweepSpec.Preset(name),
            _ => throw new BadInputException("Give --spec or --preset, not both. A spec can name its \"preset\"."),
        };
        spec = changes.Aggregate(spec, (changed, change) => change(parse, changed));
        return WithProblem(WithReading(spec, parse), parse).Validate();
    }

    private static SweepSpec ReadFile(string path)
    {
        using var text = File.Exists(path)
            ? File.OpenText(path)
            : throw new BadInputException($"{path}: there is no such file. Check the path after --spec.");
        var start = new char[SweepLimits.SpecLength + 1];
        try
        {
            return SweepSpec.Parse(new string(start, 0, text.ReadBlock(start)));
        }
        catch (BadInputException error)
        {
            throw new BadInputException($"{path}: {error.Message}", error);
        }
    }

    private static bool IsGiven(ParseResult parse, string flag) => parse.GetResult(flag) is not null;

    private static Rational[] Numbers(string flag, string[] words) => Array.ConvertAll(words, word =>
        Rational.TryParse(word, out var number)
            ? number
            : throw new BadInputException($"{flag} takes decimals or fractions between commas, such as 0.1,1/3, not '{word}'."));

    private static int Size(string word) => int.TryParse(word, CultureInfo.InvariantCulture, out var size)
        ? size
        : throw new BadInputException($"--sizes takes whole numbers between commas, such as 20,40, not '{word}'.");

    private static Method MethodNamed(string word) => Enum.GetValues<Method>().Cast<Method?>()
        .FirstOrDefault(method => word.Equals(method.ToString(), StringComparison.OrdinalIgnoreCase))
        ?? throw new BadInputException(
            $"--methods takes {Wording.List(Enum.GetValues<Method>().Select(m => Wording.Name(m)))}, not '{word}'.");

    private void AddSampling()
    {
        Add(Flags.List("--sizes", "The vertices of each sample. Without it, each graph is taken whole.", "N,N"),
            (spec, words) => spec with { Sizes = Array.ConvertAll(words, Size) });
        Add(Flags.List("--red-shares", "The red group's shares of the samples. By default 0.1 to 0.5.", "X,X"),
            (spec, words) => spec with { RedShares = Numbers("--red-shares", words) });
        Add(Flags.Text("--red-group", "NAME", "The group whose share is set. By default the smallest."),
            (spec, name) => spec with { RedGroup = name });
        Add(Flags.Choice<SamplingProtocol>("--protocol", "How to sample: one search (the default), or each pair of groups."),
            (spec, protocol) => spec with { Protocol = protocol });
        Add(Flags.Count("--repeats", "How many samples to draw of each size and share.", least: 1, SweepLimits.Repeats),
            (spec, repeats) => spec with { Repeats = (int)repeats!.Value });
        Add(Flags.Count("--seed", "The seed of every random choice. By default 0.", least: int.MinValue),
            (spec, seed) => spec with { Seed = (int)seed!.Value });
    }

    private void AddSolving()
    {
        Add(Flags.List("--delta-norms", "The tolerances, relative to each instance. By default 0.05, 0.04 … 0.", "X,X"),
            (spec, words) => spec with { DeltaNorms = Numbers("--delta-norms", words) });
        Add(Flags.List("--deltas", "Absolute tolerances.", "X,X"),
            (spec, words) => spec with { Deltas = Numbers("--deltas", words) });
        Add(Flags.Number("--log-grid", "Add a logarithmic grid of tolerances from 0.01 down to X, such as 1e-5."),
            (spec, end) => spec with { LogGridTo = end });
        Add(Flags.Count("--log-grid-steps", "Its steps in each power of ten. By default 2.", least: 1, SweepLimits.LogGridSteps),
            (spec, steps) => spec with { LogGridSteps = (int)steps!.Value });
        Add(Flags.List("--methods", "The methods to compare, such as auto,ilp."),
            (spec, words) => spec with { Methods = Array.ConvertAll(words, MethodNamed) });
        Add(Flags.Choice<IlpBackend>("--ilp-backend", "The solver behind the method ilp. By default HiGHS."),
            (spec, backend) => spec with { IlpBackend = backend });
        Add(Flags.Seconds("--time-limit", "The most seconds for one solve. By default 60."),
            (spec, limit) => spec with { TimeLimitSeconds = limit!.Value.TotalSeconds });
        Add(Flags.Number("--time-limit-factor", "Give each fair solve X times the colour-blind time, within the other limits."),
            (spec, factor) => spec with { TimeLimitFactor = factor?.ToDouble() });
        Add(Flags.Seconds("--min-time-limit", "The least seconds that --time-limit-factor gives. By default 1."),
            (spec, limit) => spec with { MinTimeLimitSeconds = limit!.Value.TotalSeconds });
    }

    private void Add<T>(Option<T> option, Func<SweepSpec, T, SweepSpec> change)
    {
        command.Add(option);
        changes.Add((parse, spec) => parse.GetResult(option) is null ? spec : change(spec, parse.GetValue(option)!));
    }

    private SweepSpec WithProblem(SweepSpec spec, ParseResult parse)
    {
        if (problem?.Read(parse) is not { } given)
        {
            return spec;
        }

        if (Array.Find(NearFlags, flag => IsGiven(parse, flag)) is { } near)
        {
            throw new BadInputException($"{near} is about a clustering of one graph, which a sweep lacks. Use solve or assess.");
        }

        var capsVertices = IsGiven(parse, "--max-vertex-edits");
        return spec with
        {
            Variant = IsGiven(parse, "--variant") ? given.Variant : spec.Variant,
            Objective = IsGiven(parse, "--objective") ? given.Objective : spec.Objective,
            MaxEdits = given.MaxEdits ?? spec.MaxEdits,
            MaxMonoEdits = given.MaxMonoEdits ?? spec.MaxMonoEdits,
            MonoOnly = given.MonoOnly || spec.MonoOnly,
            MaxVertexEdits = capsVertices ? given.MaxVertexEdits : spec.MaxVertexEdits,
            MaxVertexCost = capsVertices ? given.MaxVertexCost : spec.MaxVertexCost,
            MaxCost = given.MaxCost ?? spec.MaxCost,
            MaxAverage = given.MaxAverage ?? spec.MaxAverage,
            ClusterShares = given.Shares.Count > 0 ? given.Shares : spec.ClusterShares,
        };
    }

    private SweepSpec WithReading(SweepSpec spec, ParseResult parse)
    {
        var given = reading.Read(parse);
        var ungrouped = given.DropUngrouped ? UngroupedVertices.Drop : UngroupedVertices.Keep;
        var isolated = given.DropIsolated ? IsolatedVertices.Drop : IsolatedVertices.Keep;
        return spec with
        {
            GroupBy = given.GroupBy ?? spec.GroupBy,
            Compare = given.Compare.Count > 0 ? given.Compare : spec.Compare,
            Ungrouped = IsGiven(parse, "--ungrouped") ? ungrouped : spec.Ungrouped,
            Isolated = IsGiven(parse, "--isolated") ? isolated : spec.Isolated,
            Weights = given.Weighting is { UsesValues: true } || spec.Weights,
            AbsentWeight = given.Weighting?.AbsentWeight ?? spec.AbsentWeight,
            Resolution = given.Weighting?.Resolution ?? spec.Resolution,
            Modularity = given.Weighting is { Modularity: true } || spec.Modularity,
            WeightDecimals = given.Weighting?.Decimals ?? spec.WeightDecimals,
            Format = given.Format ?? spec.Format,
            Separator = given.Separator ?? spec.Separator,
            Header = given.Header ?? spec.Header,
            GroupsHeader = given.GroupsHeader ?? spec.GroupsHeader,
            EdgeColumns = given.EdgeColumns.Count > 0 ? given.EdgeColumns : spec.EdgeColumns,
            IdColumn = given.IdColumn ?? spec.IdColumn,
            MinWeight = given.MinWeight ?? spec.MinWeight,
            Encoding = given.Encoding ?? spec.Encoding,
        };
    }
}
