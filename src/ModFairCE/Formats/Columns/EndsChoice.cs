namespace ModFairCE.Formats;

/// <summary>Decides which two columns hold the ends of the edges, or finds that two readings are about as likely.</summary>
internal sealed class EndsChoice
{
    /// <summary>The most columns of a plain edge list: two ends, a weight and a time.</summary>
    public const int PlainWidth = 4;

    /// <summary>
    /// The lead that the first two columns, or two that are named, must have. Other columns need twice as much.
    /// </summary>
    public const double Lead = 3;

    /// <summary>Ends that have no telling name are among so many columns from the left.</summary>
    public const int MostTried = 8;

    private readonly List<Column> columns;
    private readonly List<Column> eligible;
    private readonly (int Source, int Target)? named;
    private readonly Candidate? runnerUp;

    /// <param name="columns">The table's columns.</param>
    /// <param name="header">Its header, if it has one.</param>
    public EndsChoice(List<Column> columns, Row? header)
    {
        (this.columns, named) = (columns, header is null ? null : EndNames.FindEnds(header));

        // Ids can look like decimals or dates, but then recur from one column in the other.
        var haveOddIds = columns is [var a, var b, ..] && a.Kind == b.Kind && a.Kind is CellKind.Real or CellKind.Date
            && a.Values.Overlaps(b.Values);
        eligible = [.. columns.Where(column => EndsEvidence.MayHoldVertices(column) || (haveOddIds && column.Index < 2))
            .Take(MostTried)];
        List<(int, int)?> pairs = [named, header is null ? null : EndNames.FindPair(header)];
        pairs.AddRange(
            eligible.SelectMany((first, i) => eligible.Skip(i + 1).Select(second => ((int, int)?)(first.Index, second.Index))));
        List<Candidate> all = [.. pairs.OfType<(int A, int B)>().Where(pair => Math.Max(pair.A, pair.B) < columns.Count)
            .DistinctBy(pair => (Math.Min(pair.A, pair.B), Math.Max(pair.A, pair.B)))
            .Select(pair => Score(columns[pair.A], columns[pair.B])).OrderByDescending(candidate => candidate.Points)];
        (Best, runnerUp) = (all.FirstOrDefault(), all.ElementAtOrDefault(1));
    }

    public Candidate? Best { get; }

    /// <summary>How far the best reading leads the next, halved if it is an unusual one.</summary>
    public double Sureness => Best is null ? 0 : runnerUp is null ? double.PositiveInfinity
        : (Best.Points - runnerUp.Points) / (Best.IsFirst || Best.IsNamed ? 1 : 2);

    /// <summary>Why the table cannot be read as it is, with the remedy; or null if <see cref="Best"/> is sure enough.</summary>
    public string? Doubt(Row top, bool isSplitAtBlanks)
    {
        if (Best is { IsNamed: true } && Sureness >= Lead)
        {
            return null;
        }

        var unclear = $"it is not clear which two of the {Wording.Number(columns.Count)} columns hold the ends of the edges";
        var other = OtherTables.Recognise(columns, eligible, Best, top, isSplitAtBlanks);
        if (other is not null || (Best is not null && Sureness >= Lead && (columns.Count <= PlainWidth || FitsWideTable(Best))))
        {
            return other;
        }

        if (runnerUp is null || Sureness >= Lead || (columns.Count > MostTried && Best!.Source.Name is null))
        {
            return $"{unclear}. Name them with --edge-columns, such as 1,2, or give --format matrix or --format adjacency-list.";
        }

        var (usual, unusual) = runnerUp.Source.Index < Best!.Source.Index ? (runnerUp, Best) : (Best, runnerUp);
        var first = usual.Source;
        var cause = first.Index == unusual.Source.Index ? ""
            : $", and column {first.Title} {(first.IsCounter ? "may number the rows" : "may hold times or layers")}";
        return $"{unclear}: {unusual} fit about as well as {usual}{cause}. To choose, " +
            $"give --edge-columns {unusual} or {usual}, then perhaps the weights' column; or --format adjacency-list.";
    }

    /// <summary>Many columns of one kind are likelier a matrix or features than edges.</summary>
    private bool FitsWideTable(Candidate best) => best.Source.Values.Overlaps(best.Target.Values)
        && !best.Source.IsMarks && eligible.Count(column => column.Kind == best.Source.Kind) <= PlainWidth;

    private Candidate Score(Column a, Column b)
    {
        var (left, right) = (eligible.IndexOf(a), eligible.IndexOf(b));
        var name = named == (a.Index, b.Index) ? EndNames.NamesEnds
            : a.Name is not null && b.Name is not null ? EndNames.PairPoints(a.Name, b.Name)
            : 0;
        var isFirst = Math.Min(left, right) == 0 && Math.Max(left, right) == 1;
        var place = isFirst ? EndsEvidence.First : Math.Abs(left - right) > 1 ? -EndsEvidence.Hint : 0;
        var areTimes = left == 0 && eligible.Count > 2 && EndsEvidence.AreTimes(a, eligible[1], eligible[2]);
        var points = name + place + EndsEvidence.OfCells(a, b) - (areTimes ? EndsEvidence.First : 0)
            - (left < 0 || right < 0 ? EndsEvidence.First : 0);
        return new Candidate(a, b, points, isFirst, IsNamed: name >= EndNames.NamesEnds);
    }

    /// <summary>Two columns as the ends: whether they are the first that could be, and whether the header says so.</summary>
    public sealed record Candidate(Column Source, Column Target, double Points, bool IsFirst, bool IsNamed)
    {
        public override string ToString() => $"{Source.Index + 1},{Target.Index + 1}";
    }
}
