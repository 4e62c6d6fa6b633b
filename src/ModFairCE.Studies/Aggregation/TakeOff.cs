namespace ModFairCE.Studies;

/// <summary>Where, as δnorm tightens, the mean price first passes each mark. Null where it never does.</summary>
public sealed record TakeOff
{
    public Rational? OnePercent { get; init; }

    /// <summary>The mark that the report calls the take-off.</summary>
    public Rational? FivePercent { get; init; }

    public Rational? TenPercent { get; init; }

    /// <summary>
    /// From where on it stays within a twentieth of its value at the tightest tolerance, and has as many solves behind it.
    /// </summary>
    public Rational? LevelsOff { get; init; }

    /// <summary>Where the mean time so far first passes ten times the colour-blind one.</summary>
    public Rational? TenfoldTime { get; init; }

    /// <summary>The two neighbouring tolerances below 1 between which the mean price rises most, if it rises.</summary>
    public PriceStep? SteepestStep { get; init; }

    /// <param name="cells">The cells of one method, from the loosest to the tightest.</param>
    internal static TakeOff? Of(IEnumerable<CellSummary> cells)
    {
        var tried = cells.Where(cell => cell.DeltaNorm is not null).ToList();
        var curve = tried.FindAll(cell => cell.Price is not null);
        var fair = curve.FindAll(cell => cell.DeltaNorm < 1);
        var colourBlindSeconds = curve.Find(cell => cell.DeltaNorm == 1)?.Seconds?.Mean;
        return fair.Count == 0 ? null : new TakeOff
        {
            OnePercent = FirstAbove(0.01),
            FivePercent = FirstAbove(0.05),
            TenPercent = FirstAbove(0.1),
            LevelsOff = tried.Where(cell => cell.DeltaNorm < 1)
                .SkipLast(1).Reverse().TakeWhile(IsLevel).LastOrDefault()?.DeltaNorm,
            TenfoldTime = fair.Find(cell => cell.SecondsSoFar?.Mean > 10 * colourBlindSeconds)?.DeltaNorm,
            SteepestStep = fair
                .Zip(fair.Skip(1), (a, b) => new PriceStep(a.DeltaNorm!.Value, b.DeltaNorm!.Value, a.Price!.Mean, b.Price!.Mean))
                .Where(step => step.PriceAfter > step.PriceBefore)
                .MaxBy(step => step.PriceAfter - step.PriceBefore),
        };

        Rational? FirstAbove(double price) => fair.Find(cell => cell.Price?.Mean > price)?.DeltaNorm;

        bool IsLevel(CellSummary cell) => cell.Price is { } price && tried[^1].Price is { } last
            && price.Count == last.Count && Math.Abs(price.Mean - last.Mean) <= last.Mean / 20;
    }
}

public sealed record PriceStep(Rational From, Rational To, double PriceBefore, double PriceAfter);
