using System.Globalization;
using ModFairCE.Formats;
using static ModFairCE.Assessments.Phrases;

namespace ModFairCE.Assessments;

/// <summary>Words who pays, for what, and whether by chance.</summary>
internal sealed class DiagnosisWords(Assessment assessment)
{
    private readonly Graph graph = assessment.Graph;
    private readonly GroupBurden worst = assessment.Groups[assessment.Baseline.Worst];
    private readonly GroupBurden best = assessment.Groups[assessment.Baseline.Best];

    private bool HasGap => worst.Average > best.Average;

    public IEnumerable<string> All() => new[] { WhoPays(), WhatWasAssessed(), PerTie(), ByChance(), Ranges() }.OfType<string>();

    private string WhoPays()
    {
        var shown = Figures(worst.Average, best.Average);
        if (!HasGap)
        {
            return $"No group is worse off: {And(graph.Groups.Select(Name))} each bear {shown[0]} {Unit(graph)} per member.";
        }

        var level = assessment.Groups.Where(group => group.Average == worst.Average).Select(group => Name(group.Group)).ToList();
        var who = level.Count > 1 ? $"Groups {And(level)} bear" : $"Group {level[0]} bears";
        var least = graph.Groups.Count > 2 ? $", the least of the {graph.Groups.Count:N0} groups" : "";
        return $"{who} the most: {shown[0]} {Unit(graph)} per member, against {shown[1]} for {Name(best.Group)}{least}.";
    }

    private string WhatWasAssessed()
    {
        var clustering = assessment.Clustering;
        var which = assessment.IsGiven ? "your clustering"
            : assessment.IsOptimum ? "a cheapest clustering, found without looking at the groups"
            : "the cheapest clustering found without looking at the groups";
        var alone = clustering.Clusters.Count(cluster => cluster.Count == 1);
        var clusters = Wording.Count(clustering.Clusters.Count, "cluster") + (alone > 0 ? $" ({alone:N0} of one vertex)" : "");
        var meaning = graph.Weighting is null
            ? "An edit is a tie that it cuts, or a pair without a tie that it puts together, and both ends bear it."
            : "An edit is a pair that it parts or joins against the pair's weight, and both ends bear that weight as cost.";
        var cost = graph.Weighting is null ? "" : $", which cost {Figure(clustering.Cost)}";
        return $"This is in {which}: {clusters} and {Wording.Count(clustering.Edits, "edit")}{cost}. {meaning}";
    }

    private string? PerTie()
    {
        if (assessment.Clustering.Edits == 0 || worst.PerTie is not { } high || best.PerTie is not { } low)
        {
            return null;
        }

        var (shown, ties) = (Figures(high, low), Figures(worst.AverageDegree, best.AverageDegree));
        var verdict = !HasGap ? "Per tie,"
            : high > low ? "Per tie the order is the same:"
            : high < low ? "Per tie the order is reversed:"
            : "Per tie they bear the same:";
        var top = assessment.Groups.MaxBy(group => group.PerTie)!;
        var another = top.PerTie > high && top.PerTie > low
            ? $" {Name(top.Group)} bears the most per tie, {Figures(top.PerTie.Value, high, low)[0]}."
            : "";
        return $"{verdict} {Name(worst.Group)} bears {shown[0]} {Unit(graph)} and {Name(best.Group)} {shown[1]}. "
            + $"Their members have {ties[0]} and {ties[1]} ties on average.{another}";
    }

    private string? ByChance()
    {
        var (shuffles, plain, givenDegree) = assessment.Chance;
        string Often(double share) => share * (shuffles + 1) < 1.5 ? "none" : Percent(share);
        var test = $"with the groups dealt out at random, {Often(plain)} of {shuffles:N0} deals gave one as large ({P(plain)})";
        var amongAlike = $"dealt only among vertices with about as many ties, {Often(givenDegree)} did ({P(givenDegree)})";
        var premise = assessment.IsGiven ? " This holds only if your clustering was made without the groups." : "";
        return !HasGap ? null : (plain <= Chance.Level, givenDegree <= Chance.Level) switch
        {
            (true, true) => $"The gap is more than chance: {test}. The number of ties does not account for it: {amongAlike}.",
            (true, false) => $"The gap is more than chance: {test}. But the number of ties can account for it: {amongAlike}.",
            (false, true) => $"The gap could be chance: {test}. Yet it is large for the members' numbers of ties: {amongAlike}.",
            _ => $"The gap could be chance: {test}.",
        } + premise;

        static string P(double value) => $"p = {value.ToString(value < 0.1 ? "0.####" : "0.##", CultureInfo.InvariantCulture)}";
    }

    private string? Ranges()
    {
        var ranges = assessment.TiedOptima;
        var isProven = ranges.All(range => range.IsProven);
        if (ranges.Count == 0 || assessment.Clustering.Edits == 0)
        {
            return null;
        }

        if (ranges.All(range => range.Least == range.Most))
        {
            var names = And(ranges.Select(range => Name(range.Group)));
            return isProven
                ? $"{names} bear the same as here in every equally cheap clustering, and that is proven."
                : $"No equally cheap clustering was found in which {names} bear more or less than here, but there may be one.";
        }

        var spans = ranges.Select(range => Figures(range.Least, range.Most) is [var least, var most] && least != most
            ? $"{Name(range.Group)} bears from {least} to {most}"
            : $"{Name(range.Group)} bears {Figures(range.Least)[0]}");
        return $"Other clusterings are just as cheap. Among them {And(spans)}"
            + (isProven ? "; these ranges are proven." : "; the ranges may be wider than was found.");
    }
}
