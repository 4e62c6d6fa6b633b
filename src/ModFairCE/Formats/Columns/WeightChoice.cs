namespace ModFairCE.Formats;

/// <summary>Decides which of the edges' other columns or attributes hold their weights, and which their signs.</summary>
/// <param name="Size">The weights, if there are any.</param>
/// <param name="Sign">Signs or match flags beside the weights, if there are any.</param>
internal sealed record WeightChoice(Column? Size, Column? Sign)
{
    /// <param name="others">The columns that are no ends.</param>
    /// <param name="third">The one that follows the ends in a table without a header, where weights usually are.</param>
    /// <param name="listsAllPairs">Whether every pair is listed, so that some column must say which are edges.</param>
    /// <param name="draft">The graph.</param>
    public static WeightChoice Of(List<Column> others, Column? third, bool listsAllPairs, GraphDraft draft)
    {
        var isAsked = draft.Reading.AsksForWeights;
        var usable = others.FindAll(MayWeigh);
        var sign = usable.Find(column => Rank(column) == WeightName.Sign) ?? usable.Find(HoldsSigns);
        var flag = usable.Find(column => column.IsMarks && Rank(column) == WeightName.Flag)
            ?? (listsAllPairs && usable is [{ IsMarks: true, Least: 0 } only] ? only : null);
        var sizes = usable.FindAll(column => column != sign && column != flag);
        var size = sizes.Contains(third!) ? third : Likeliest(sizes, isAsked, draft);

        // A verdict beside a score is what the score is judged by, so it gives way when the user asks for the score.
        var choice = size is null
            ? new WeightChoice(sign ?? flag, null)
            : new WeightChoice(size, sign ?? (isAsked ? null : flag));
        choice.Note(others, third, draft);
        return choice;
    }

    private static WeightName Rank(Column column) => column.Name is null ? WeightName.Unknown : ColumnNames.AsWeight(column.Name);

    private static bool MayWeigh(Column column) => Rank(column) switch
    {
        WeightName.Other => false,
        WeightName.Weight => true,
        _ when column.IsTimes => Rank(column) > WeightName.Size,
        _ => column.IsNumeric || column.Kind is CellKind.Sign or CellKind.Truth || column.HasEnmity,
    };

    private static bool HoldsSigns(Column column) => Rank(column) < WeightName.Score
        && (column.Kind == CellKind.Sign || column.HasEnmity || column is { Kind: CellKind.Whole, Least: -1, Most: 1 });

    /// <summary>The best named; or else the only one, if it has both signs or the user asks for weights.</summary>
    private static Column? Likeliest(List<Column> sizes, bool isAsked, GraphDraft draft)
    {
        var rank = sizes.Select(Rank).DefaultIfEmpty().Max();
        var best = sizes.FindAll(column => Rank(column) == rank && (column.IsNumeric || rank >= WeightName.Usual));
        if (best.Count > 1 && isAsked && rank < WeightName.Usual)
        {
            throw Wording.Error(draft.Name, $"it is not clear whether the weights are in {Titles(best)}. " +
                $"Name one, as in --edge-columns {best[0].Title}.");
        }

        var signed = best.Find(column => column is { Least: < 0, Most: > 0 });
        return rank >= WeightName.Usual || isAsked ? best.FirstOrDefault()
            : rank == WeightName.Score ? signed ?? best.FirstOrDefault()
            : rank == WeightName.Unknown && best.Count == 1 ? signed
            : null;
    }

    private static string Titles(List<Column> columns) => Wording.QuoteAll(columns.ConvertAll(column => column.Title));

    private void Note(List<Column> others, Column? third, GraphDraft draft)
    {
        var matters = Size is not null && (draft.Reading.AsksForWeights || Size.Least <= 0 || Sign is not null);
        if (matters && (Sign is not null || (Size != third && Rank(Size!) != WeightName.Weight)))
        {
            draft.Reading.Note($"Took the weights of {draft.Name} from {Wording.Quote(Size!.Title)}" +
                $"{(Sign is null ? "" : $", and their signs from {Wording.Quote(Sign.Title)}")}. --edge-columns names others.");
        }

        if (Size is null && draft.Reading.AsksForWeights && others.FindAll(column => column.IsNumeric) is { Count: > 0 } unused)
        {
            draft.Reading.Note($"Did not take {Titles(unused)} of {draft.Name} for " +
                "weights, which grow with closeness. --edge-columns can name such a column.");
        }
    }
}
