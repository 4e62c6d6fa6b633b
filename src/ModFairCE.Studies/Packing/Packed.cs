using System.Buffers;

namespace ModFairCE.Studies;

/// <summary>How instances and results lie in a <see cref="Spool"/>. It is never stored, and a result loses its labels.</summary>
internal static class Packed
{
    private static readonly SearchValues<char> HexDigits = SearchValues.Create("0123456789abcdef");

    public static void WriteInstance(Spool.Writer to, InstanceEntry instance)
    {
        // A sample's name is its graph's and a suffix, which the samples of other graphs share.
        var isSuffixed = instance.Name.StartsWith(instance.Graph, StringComparison.Ordinal);
        var isHex = instance.Hash.Length % 2 == 0 && !instance.Hash.AsSpan().ContainsAnyExcept(HexDigits);
        to.Name(instance.Graph);
        to.Write(isSuffixed);
        to.Name(isSuffixed ? instance.Name[instance.Graph.Length..] : instance.Name);
        to.Name(isHex ? null : instance.Hash);
        to.Bytes(isHex ? Convert.FromHexString(instance.Hash) : []);
        to.Name(instance.Pack);
        to.Count(instance.Vertices);
        to.Count(instance.Edges);
        to.Count(instance.Components);
        to.Fraction(instance.RedShare);
        to.Name(instance.RedGroup);
        to.Count(instance.Repeat);
        to.Count(instance.Groups.Count);
        foreach (var group in instance.Groups)
        {
            to.Name(group.Name);
            to.Count(group.Size);
        }
    }

    public static InstanceEntry ReadInstance(Spool.Reader from)
    {
        var graph = from.Name()!;
        return new InstanceEntry
        {
            Graph = graph,
            Name = (from.ReadBoolean() ? graph : "") + from.Name(),
            Hash = from.Name() + Convert.ToHexStringLower(from.Bytes()),
            Pack = from.Name(),
            Vertices = (int)from.Count(),
            Edges = (int)from.Count(),
            Components = (int)from.Count(),
            RedShare = from.Fraction(),
            RedGroup = from.Name(),
            Repeat = (int?)from.OptionalCount(),
            Groups = from.List(group => new Group(group.Name()!, (int)group.Count())),
        };
    }

    public static void WriteRecord(Spool.Writer to, SolveRecord record)
    {
        to.Count((int)record.Status);
        to.Name(record.Error);
        to.Count(record.Edits);
        to.Count(record.LowerBound);
        to.Fraction(record.Cost);
        to.Fraction(record.CostBound);
        to.Real(record.Modularity);
        to.Fraction(record.Delta);
        to.Real(record.Imbalance);
        to.Real(record.NormalisedImbalance);
        to.Real(record.AverageImbalance);
        to.Count(record.Clusters);
        to.Write(record.Seconds);
        to.Real(record.TimeLimitSeconds);
        to.Name(record.Hardware);
        to.Count(record.Groups.Count);
        foreach (var group in record.Groups)
        {
            to.Name(group.Name);
            to.Count(group.Size);
            to.Count(group.Insertions);
            to.Count(group.Deletions);
            to.Fraction(group.Cost);
        }
    }

    public static RecordStatus ReadStatus(Spool.Reader from) => (RecordStatus)from.Count();

    public static SolveRecord ReadRecord(Spool.Reader from) => new()
    {
        Status = ReadStatus(from),
        Error = from.Name(),
        Edits = from.OptionalCount(),
        LowerBound = from.Count(),
        Cost = from.Fraction(),
        CostBound = from.Fraction(),
        Modularity = from.Real(),
        Delta = from.Fraction(),
        Imbalance = from.Real(),
        NormalisedImbalance = from.Real(),
        AverageImbalance = from.Real(),
        Clusters = (int?)from.OptionalCount(),
        Seconds = from.ReadDouble(),
        TimeLimitSeconds = from.Real(),
        Hardware = from.Name(),
        Groups = from.List(group =>
            new GroupRecord(group.Name()!, (int)group.Count(), group.Count(), group.Count()) { Cost = group.Fraction() }),
    };
}
