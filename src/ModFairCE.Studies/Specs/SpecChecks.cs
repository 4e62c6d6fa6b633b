using System.Text.RegularExpressions;

namespace ModFairCE.Studies;

/// <summary>Refuses a spec that could not run on any dataset.</summary>
internal static partial class SpecChecks
{
    private const double ShortestTimeLimit = 0.001;

    public static void Check(SweepSpec spec)
    {
        Require(
            spec.FormatVersion == StoredJson.FormatVersion,
            $"This release reads sweep specs of formatVersion {StoredJson.FormatVersion}, not {spec.FormatVersion}.");
        CheckDigits(spec);
        CheckReading(spec);
        CheckWeighting(spec);
        CheckSampling(spec);
        CheckTolerances(spec);
        CheckConditions(spec);
        CheckMethods(spec);
        CheckTime(spec);
        var samples = SweepPlan.SamplesAsked(spec);
        GraphSampler.CheckCount(samples);
        SweepPlan.CountSolves(spec, samples);
    }

    private static void CheckDigits(SweepSpec spec)
    {
        IEnumerable<Rational?> numbers =
        [
            .. spec.RedShares, .. spec.DeltaNorms ?? [], .. spec.Deltas, spec.LogGridTo, spec.AbsentWeight, spec.Resolution,
            spec.MaxCost, spec.MaxVertexCost, spec.MaxAverage,
            .. spec.ClusterShares.SelectMany(bound => new[] { bound?.Min, bound?.Max }),
        ];
        Require(
            numbers.All(number => $"{number}".Length <= SweepLimits.Digits),
            $"A number in the spec has more than {SweepLimits.Digits:N0} digits. Round it.");
    }

    private static void CheckWeighting(SweepSpec spec)
    {
        Require(
            spec.Weights || spec.WeightDecimals is null, "'weightDecimals' rounds the files' weights, so it needs 'weights'.");
        Require(
            Math.Abs(spec.AbsentWeight?.ToDouble() ?? spec.Resolution?.ToDouble() ?? 0) <= SweepLimits.Weight,
            $"The size of 'absentWeight' and of 'resolution' may be {SweepLimits.Weight:0e0} at most.");
        try
        {
            Graph.Create(0, []).WithWeighting(spec.Weighting);
        }
        catch (BadInputException error)
        {
            // The library names a member of the weighting by its flag.
            throw new BadInputException(Flag().Replace(error.Message, FieldOf), error);
        }

        static string FieldOf(Match flag) => $"'{flag.Groups[1]}{Wording.Capitalised(flag.Groups[2].Value)}'";
    }

    [GeneratedRegex("--([a-z]+)(?:-([a-z]+))?")]
    private static partial Regex Flag();

    private static void CheckReading(SweepSpec spec)
    {
        Each("compare", spec.Compare, name => !string.IsNullOrWhiteSpace(name), "the name of a group");
        Require(spec.Compare.Count != 1, "'compare' names one group, but fairness compares two or more.");
        Each("edgeColumns", spec.EdgeColumns, name => !string.IsNullOrWhiteSpace(name), "a column's name or number");
        Require(spec.EdgeColumns.Count <= 3, "'edgeColumns' names the two ends, the weight, or the two ends and the weight.");
        Require(spec.Separator is not ('"' or '\n' or '\r'), "'separator' cannot be a quote or a line end.");
        Require(double.IsFinite(spec.MinWeight ?? 0), "'minWeight' is too large.");
    }

    private static void CheckSampling(SweepSpec spec)
    {
        Each("sizes", spec.Sizes, size => size is >= 2 and <= SweepLimits.SampleSize, $"from 2 to {SweepLimits.SampleSize:N0}");
        Each("redShares", spec.RedShares, share => share > 0 && share < 1, "above 0 and below 1");
        Require(spec.Sizes.Count == 0 || spec.RedShares.Count > 0, "'redShares' is empty. Give a share, or leave it out.");
        Require(spec.Repeats is >= 1 and <= SweepLimits.Repeats, $"'repeats' must be from 1 to {SweepLimits.Repeats:N0}.");
        Require(spec.Sizes.Count > 0 || spec.Repeats == 1, "'repeats' draws more samples, so it needs 'sizes'.");
    }

    private static void CheckTolerances(SweepSpec spec)
    {
        Each("deltaNorms", spec.DeltaNorms ?? [], norm => norm >= 0 && norm <= 1, "from 0 (perfectly fair) to 1 (colour-blind)");
        Each("deltas", spec.Deltas, value => value >= 0 && value <= int.MaxValue, $"from 0 to {int.MaxValue:N0}");
        Require(
            spec.LogGridTo is not { } end || (end >= SweepLimits.FinestLogGrid && end < ToleranceGrid.LogGridStart),
            $"'logGridTo' must be below 0.01 and at least {Wording.Exact(SweepLimits.FinestLogGrid)}.");
        Require(
            spec.LogGridSteps is >= 1 and <= SweepLimits.LogGridSteps,
            $"'logGridSteps' must be from 1 to {SweepLimits.LogGridSteps}.");
    }

    private static void CheckConditions(SweepSpec spec)
    {
        Require(spec.MaxEdits is not < 0, "'maxEdits' cannot be negative.");
        Require(spec.MaxMonoEdits is not < 0, "'maxMonoEdits' cannot be negative.");
        Require(spec.MaxVertexEdits is not < 0, "'maxVertexEdits' cannot be negative.");
        Require(!(spec.MaxCost < 0), "'maxCost' cannot be negative.");
        Require(!(spec.MaxVertexCost < 0), "'maxVertexCost' cannot be negative.");
        Require(!(spec.MaxAverage < 0), "'maxAverage' cannot be negative.");
        Require(
            spec.Objective != Objective.Nearest,
            "The objective nearest needs a clustering of one graph, which a sweep does not have. Use solve or assess.");
        Each(
            "clusterShares",
            spec.ClusterShares,
            bound => bound is not null && bound.Min >= 0 && bound.Min <= bound.Max && bound.Max <= 1,
            "a range within 0 to 1");
    }

    /// <summary>The library would refuse each solve for these reasons, in its own words. A test holds the two in step.</summary>
    private static void CheckMethods(SweepSpec spec)
    {
        Each("methods", spec.Methods, Enum.IsDefined, "a method");
        Require(spec.Methods.Count > 0, "'methods' is empty. Name a method, or leave it out.");
        Require(
            spec.Objective != Objective.FairestMinimal || (spec.Methods is [Method.Fpt] && spec.MaxEdits is not null),
            "The objective fairest-minimal needs 'maxEdits', and fpt as the only method.");
        Require(
            !spec.Methods.Contains(Method.Fpt) || spec.Objective != Objective.WorstGroup,
            "The method fpt does not support the objective worst-group.");
        Require(
            !spec.Methods.Contains(Method.Matching) || spec is { MaxMonoEdits: not null, Objective: Objective.FewestEdits }
                and { MonoOnly: false, MaxVertexEdits: null, ClusterShares.Count: 0 },
            "The method matching needs 'maxMonoEdits', and supports no 'objective', 'monoOnly', 'maxVertexEdits' or shares.");
        Require(
            !spec.Methods.Any(method => method is Method.Fpt or Method.Matching) || spec is
            { IsWeighted: false, Objective: not Objective.WorstVertex, MaxCost: null, MaxVertexCost: null, MaxAverage: null },
            "The methods fpt and matching count edits, and support no weights, limits on costs or objective worst-vertex.");
    }

    private static void CheckTime(SweepSpec spec)
    {
        var range = $"from {ShortestTimeLimit} to {SweepLimits.TimeLimitSeconds} seconds";
        Require(IsTimeLimit(spec.TimeLimitSeconds), $"The time limit ('timeLimitSeconds') must be {range}.");
        Require(IsTimeLimit(spec.MinTimeLimitSeconds), $"'minTimeLimitSeconds' must be {range}.");
        Require(spec.TimeLimitFactor is null or (> 0 and < double.PositiveInfinity), "'timeLimitFactor' must be above 0.");

        static bool IsTimeLimit(double seconds) => seconds is >= ShortestTimeLimit and <= SweepLimits.TimeLimitSeconds;
    }

    private static void Each<T>(string field, IReadOnlyList<T> values, Func<T, bool> holds, string rule)
    {
        Require(values.Count <= SweepLimits.ListLength, $"'{field}' may have {SweepLimits.ListLength} entries at most.");
        var seen = new HashSet<T>();
        foreach (var value in values)
        {
            var shown = Wording.Clip(value switch
            {
                Rational number => Wording.Exact(number),
                ShareBound bound => $"{Wording.Exact(bound.Min)} to {Wording.Exact(bound.Max)}",
                _ => $"{value}",
            });
            Require(holds(value), $"Each of '{field}' must be {rule}, but one is '{shown}'.");
            Require(seen.Add(value), $"'{field}' lists '{shown}' twice.");
        }
    }

    private static void Require(bool condition, string message)
    {
        if (!condition)
        {
            throw new BadInputException(message);
        }
    }
}
