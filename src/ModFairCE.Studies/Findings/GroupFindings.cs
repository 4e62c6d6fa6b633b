using static ModFairCE.Studies.Tolerances;
using static ModFairCE.Studies.Wording;

namespace ModFairCE.Studies;

/// <summary>Who pays colour-blind, who gains by fairness, and where it only levels down.</summary>
/// <param name="summary">The sweep.</param>
/// <param name="fair">The first method's cells over all instances, but for the colour-blind one.</param>
internal sealed class GroupFindings(SweepSummary summary, List<CellSummary> fair)
{
    public const string Ties =
        "A colour-blind figure rests on one of possibly many tied optima, and another may share the cost out differently.";

    private const int MostGroupsNamed = 6;

    private readonly CellSummary reference = summary.Overall.Cells[0];
    private readonly List<CellSummary> compared = fair.FindAll(cell => cell.Compared > 0);

    private bool IsSingle => summary.Instances == 1;

    private string Unit => summary.Spec.IsWeighted ? "in cost per vertex" : "edits per vertex";

    /// <summary>Whether the two sides' names tell all: there are no other groups, and they never change sides.</summary>
    private bool SidesTellAll => reference.Groups.Count == 2 && summary.Overall.WorseOffName is not null;

    private string Worse => "the worse-off group" + Bracketed(summary.Overall.WorseOffName);

    private string Better => "the better-off group" + Bracketed(summary.Overall.BetterOffName);

    public string? ColourBlind()
    {
        if (reference is not { NormalisedImbalance: { } imbalance, WorseOff: { } worse, BetterOff: { } better })
        {
            return null;
        }

        var worseOffIn = summary.Overall.WorseOffIn;
        var sides = worseOffIn.Count == 0
            ? $"every group {Rounded(worse.Before)} {Unit}"
            : $"{Worse} {Rounded(worse.Before)} {Unit} and {Better} {Rounded(better.Before)}";
        var counts = worseOffIn.Take(MostGroupsNamed).Select(count => $"{Names([count.Key])} on {count.Value:N0}");
        return Sentences(
            $"Colour-blind clustering gives {sides}{(IsSingle ? "" : ", on average")}{Coverage.OfGroups(reference).Caveat}.",
            worseOffIn.Count == 0 || summary.Overall.WorseOffName is not null ? null
                : $"The worse-off group is {(worseOffIn.Count > MostGroupsNamed ? "most often " : "")}{List(counts)} "
                    + $"of the {reference.Compared:N0} instances.",
            ByName(reference, shift => $"bears {Rounded(shift.Before)}"),
            imbalance.Count == 1
                ? $"Δnorm is {Rounded(imbalance.Max)}."
                : $"The median Δnorm is {Rounded(imbalance.Median)}, the upper quartile {Rounded(imbalance.UpperQuartile)} "
                    + $"and the largest {Rounded(imbalance.Max)}.",
            worse.Before > 0 ? Ties : null);
    }

    /// <summary>Each side at the tightest tolerance that has a clustering.</summary>
    public string? WhoPays() => compared is [.., var tightest] && summary.Overall.WorseOffIn.Count > 0
        ? Sentences(
            $"Solved {At(tightest)}, {Worse} goes {Change(tightest.WorseOff!)} {Unit} and {Better} {Change(tightest.BetterOff!)}"
            + $"{Coverage.OfGroups(tightest).Caveat}.",
            ByName(tightest, shift => $"goes {Change(shift)}"))
        : null;

    /// <summary>The tolerance that does most for the worse-off group; of equals, the loosest.</summary>
    public string? Gain()
    {
        if (compared.Count == 0 || summary.Overall.WorseOffIn.Count == 0)
        {
            return null;
        }

        var (all, helped) = (Coverage.OfGroups(fair), compared.Sum(cell => cell.Helps));
        if (compared.MaxBy(cell => cell.WorseOff!.Before - cell.WorseOff.After) is not { Helps: > 0, WorseOff: { } shift } best
            || shift.After >= shift.Before)
        {
            return helped == 0
                ? $"In no clustering found does {Worse} bear less than colour-blind{all.Caveat}."
                : $"On average {Worse} gains at no tolerance, though it bears less in {helped:N0} of the "
                    + $"{all.Counted:N0} clusterings found{all.Caveat}.";
        }

        var price = best.Price is { Mean: var mean } ? $", at a {(IsSingle ? "" : "mean ")}price of {Percent(mean)}" : "";
        return Sentences(
            $"{Capitalised(Worse)} gains {(compared.Count > 1 ? "most " : "")}{At(best)}: "
            + $"it goes {Change(shift)} {Unit} and {Better} {Change(best.BetterOff!)}{price}{Coverage.OfGroups(best).Caveat}.",
            IsSingle ? null : $"It bears less there on {best.Helps:N0} of {Count(best.Compared, "instance")}.");
    }

    public string? LevellingDown()
    {
        const string Meaning = "no group bears less than colour-blind, and some group bears more";
        var levelling = compared.FindAll(cell => cell.LevelsDown > 0);
        if (levelling.Count == 0)
        {
            return null;
        }

        var (all, most) = (Coverage.OfGroups(fair), levelling.MaxBy(cell => (cell.LevelsDown, levelling.IndexOf(cell)))!);
        return IsSingle
            ? $"{Capitalised(At(levelling))} the clustering only levels down{Coverage.OfGroups(levelling).Caveat}: {Meaning}."
            : Sentences(
                $"A fair clustering only levels down if {Meaning}.",
                $"That is so for {levelling.Sum(cell => cell.LevelsDown):N0} of the {all.Counted:N0} found{all.Caveat}"
                + (fair.Count > 1 ? $", most often {At(most)}: {most.LevelsDown:N0} of {most.Compared:N0}." : "."));
    }

    /// <summary>"from 1.40 to 1.31", with more digits if those would hide a change.</summary>
    private static string Change(GroupShift shift) =>
        shift.Before != shift.After && Rounded(shift.Before) == Rounded(shift.After)
            ? $"from {shift.Before:G6} to {shift.After:G6}"
            : $"from {Rounded(shift.Before)} to {Rounded(shift.After)}";

    private static string Bracketed(string? name) => name is null ? "" : $" ({Names([name])})";

    private string? ByName(CellSummary cell, Func<GroupShift, string> figure) =>
        SidesTellAll || cell.Groups.Count > MostGroupsNamed
            ? null
            : $"By name, {List(cell.Groups.Select(group => $"{Names([group.Key])} {figure(group.Value)}"))}.";
}
