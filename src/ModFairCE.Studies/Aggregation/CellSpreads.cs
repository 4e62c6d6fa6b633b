namespace ModFairCE.Studies;

/// <summary>The figures of one planned solve whose quantiles are wanted, and which must therefore all be kept.</summary>
internal sealed class CellSpreads
{
    private readonly Observations seconds = new(), secondsSoFar = new(), edits = new(), cost = new();
    private readonly Observations imbalance = new(), price = new(), provenPrice = new();

    private Observations[] All => [seconds, secondsSoFar, edits, cost, imbalance, price, provenPrice];

    public void Add(SolveRow row)
    {
        var rowPrice = row.Price;
        seconds.Add(row.Seconds);
        secondsSoFar.Add(row.Seconds + row.EarlierSeconds);
        edits.Add(row.Record.Edits);
        cost.Add(row.Record.Cost?.ToDouble());
        imbalance.Add(row.Record.NormalisedImbalance);
        price.Add(rowPrice);
        provenPrice.Add(row.IsProven ? rowPrice : null);
    }

    /// <summary>Takes in those of another set, without a copy.</summary>
    public void Include(CellSpreads other)
    {
        foreach (var (own, theirs) in All.Zip(other.All))
        {
            own.Include(theirs);
        }
    }

    public CellSummary Fill(CellSummary cell) => cell with
    {
        Seconds = seconds.Spread(),
        SecondsSoFar = secondsSoFar.Spread(),
        Edits = edits.Spread(),
        Cost = cost.Spread(),
        NormalisedImbalance = imbalance.Spread(),
        Price = price.Spread(),
        ProvenPrice = provenPrice.Spread(),
    };
}
