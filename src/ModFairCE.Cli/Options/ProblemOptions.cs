using System.CommandLine;
using ModFairCE.Formats;

namespace ModFairCE.Cli;

/// <summary>A flag for each member of <see cref="Problem"/>.</summary>
/// <param name="command">The command that gets them.</param>
/// <param name="tolerance">Whether it gets --delta and --delta-norm too.</param>
internal sealed class ProblemOptions(Command command, bool tolerance = true)
{
    private readonly Option<Rational?>? delta = !tolerance ? null : Flags
        .Number("--delta", "The tolerance: the most by which the groups' average edits may differ, such as 0.1 or 7/10.")
        .AddTo(command);

    private readonly Option<Rational?>? deltaNorm = !tolerance ? null : Flags
        .Number("--delta-norm", "The tolerance relative to the graph: 1 is colour-blind and 0 perfectly fair.").AddTo(command);

    private readonly Option<Variant> variant = Flags
        .Choice<Variant>("--variant", "Which edits are permitted: both kinds (the default), deletions or insertions.")
        .AddTo(command);

    private readonly Option<Objective> objective = Flags
        .Choice<Objective>("--objective", "What to minimise. By default the edits or, with weights, their cost.").AddTo(command);

    private readonly Option<long?> maxEdits = Flags
        .Count("--max-edits", "The most edits in all, whatever they weigh.", most: long.MaxValue).AddTo(command);

    private readonly Option<long?> maxMono = Flags
        .Count("--max-mono", "The most edits with both ends in one group.", most: long.MaxValue).AddTo(command);

    private readonly Option<bool> monoOnly =
        new Option<bool>("--mono-only") { Description = "Permit only edits with both ends in one group." }.AddTo(command);

    private readonly Option<Rational?> maxVertexEdits =
        Flags.Number("--max-vertex-edits", "The most edits or, with weights, the most cost at any one vertex.").AddTo(command);

    private readonly Option<Rational?> maxCost = Flags.Number("--max-cost", "The most cost in all.").AddTo(command);

    private readonly Option<Rational?> maxAverage =
        Flags.Number("--max-average", "The most that any group's average may be.").AddTo(command);

    private readonly ClusterOptions near =
        new(command, "--near", "A clustering to measure the distance from, in any usual shape.");

    private readonly Option<long?> maxDistance = Flags
        .Count("--max-distance", "The most pairs on which the answer and --near may disagree.", most: long.MaxValue)
        .AddTo(command);

    private readonly Option<string[]> shares = new Option<string[]>("--share")
    {
        Description = "Bounds on a group's share of every cluster, such as red=1/4..3/4. May be repeated.",
        HelpName = "GROUP=MIN..MAX",
    }.AddTo(command);

    /// <summary>Whether any of the flags was given.</summary>
    public bool IsStated(ParseResult parse) => near.IsGiven(parse) || Array.Exists<Option?>(
        [delta, deltaNorm, variant, objective, maxEdits, maxMono, monoOnly, maxVertexEdits, maxCost, maxAverage, maxDistance,
            shares],
        flag => flag is not null && parse.GetResult(flag) is { Implicit: false });

    /// <summary>Adds the clustering of --near, which can be read only after the network. Its notes join the network's.</summary>
    public Problem WithNear(Problem problem, ParseResult parse, ref Network network) =>
        problem with { Near = near.Read(parse, ref network) };

    public Problem Read(ParseResult parse) => new()
    {
        Tolerance = delta is null || deltaNorm is null ? null : (parse.GetValue(delta), parse.GetValue(deltaNorm)) switch
        {
            (null, null) => null,
            ({ } value, null) => Tolerance.Absolute(value),
            (null, { } value) => Tolerance.Normalised(value),
            _ => throw new BadInputException("--delta and --delta-norm both set the tolerance. Give one of them."),
        },
        Variant = parse.GetValue(variant),
        Objective = parse.GetValue(objective),
        MaxEdits = parse.GetValue(maxEdits),
        MaxMonoEdits = parse.GetValue(maxMono),
        MonoOnly = parse.GetValue(monoOnly),
        MaxVertexEdits = AsCount(parse.GetValue(maxVertexEdits)),
        MaxVertexCost = AsCount(parse.GetValue(maxVertexEdits)) is null ? parse.GetValue(maxVertexEdits) : null,
        MaxCost = parse.GetValue(maxCost),
        MaxAverage = parse.GetValue(maxAverage),
        MaxDistance = parse.GetValue(maxDistance),
        Shares = parse.GetValue(shares) is [_, ..] given ? Array.ConvertAll(given, ParseShare) : Problem.ColourBlind.Shares,
    };

    private static int? AsCount(Rational? value) =>
        value is { Denominator.IsOne: true } whole && whole >= 0 && whole <= int.MaxValue ? (int)whole.Numerator : null;

    private static ShareBound ParseShare(string text) =>
        text.LastIndexOf('=') is var equals and > 0 && text[(equals + 1)..].Split("..") is [var least, var most]
        && Rational.TryParse(least is "" ? "0" : least, out var min) && Rational.TryParse(most is "" ? "1" : most, out var max)
            ? new ShareBound(text[..equals], min, max)
            : throw new BadInputException($"--share takes GROUP=MIN..MAX, such as red=0.25..0.75, not '{text}'.");
}
