using System.CommandLine;

namespace ModFairCE.Cli;

/// <summary>The flags that give the pairs their weights.</summary>
internal sealed class WeightingOptions(Command command)
{
    private const int MostDecimals = 400;

    private readonly Option<bool> weights = new Option<bool>("--weights")
    {
        Description = "Use the file's weights or signs. Repeated pairs add up.",
    }.AddTo(command);

    private readonly Option<Rational?> absentWeight = Flags
        .Number("--absent-weight", "The weight of pairs that are not listed. By default -1, or 0 if any weight is negative.")
        .AddTo(command);

    private readonly Option<Rational?> resolution = Flags
        .Number("--resolution", "Take this much off the weight of every pair. More gives smaller clusters.").AddTo(command);

    private readonly Option<bool> modularity = new Option<bool>("--modularity")
    {
        Description = "Maximise modularity, at the resolution 1 unless --resolution is given.",
    }.AddTo(command);

    private readonly Option<long?> decimals = Flags
        .Count("--weight-decimals", "Round the file's weights to so many decimal places.", -MostDecimals, MostDecimals)
        .AddTo(command);

    /// <summary>The weighting, or null if none of the flags is given.</summary>
    public Weighting? Read(ParseResult parse)
    {
        var weighting = new Weighting
        {
            UsesValues = parse.GetValue(weights),
            AbsentWeight = parse.GetValue(absentWeight),
            Resolution = parse.GetValue(resolution),
            Modularity = parse.GetValue(modularity),
            Decimals = (int?)parse.GetValue(decimals),
        };
        return weighting is { Decimals: not null, UsesValues: false }
            ? throw new BadInputException("--weight-decimals rounds the file's weights, which only --weights uses. Give both.")
            : weighting == new Weighting() ? null : weighting;
    }
}
