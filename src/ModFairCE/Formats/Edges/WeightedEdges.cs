using System.Runtime.InteropServices;

namespace ModFairCE.Formats;

/// <summary>
/// Gives each listed pair one weight. Repeats add up, and so do the two directions, unless they are one edge listed twice.
/// </summary>
internal static class WeightedEdges
{
    // So many different weights, each the same in both directions, are no coincidence.
    private const int TellingWeights = 5;

    // The two halves of a symmetric matrix that was computed in floating point differ by less.
    private const double Noise = 1e-9;

    public static List<WeightedPair> Combine(EdgeRecords records, Reading reading, string file)
    {
        var (pairs, loops) = Gather(records);
        var mutual = pairs.FindAll(pair => pair is { Forth: not null, Back: not null });
        var agree = mutual.TrueForAll(pair => Agree(pair.Forth!.Value, pair.Back!.Value));
        var areCopies = mutual.Count > 0 && agree && (mutual.Count == pairs.Count
            || (records.HasWeights && mutual.DistinctBy(pair => pair.Forth).Skip(TellingWeights - 1).Any()));
        var takesMean = !areCopies && records.ListedTwice && mutual.Count > 0;
        var combined = pairs.ConvertAll(pair => new WeightedPair(pair.U, pair.V, (pair.Forth, pair.Back) switch
        {
            ({ } forth, { } back) => areCopies ? forth : takesMean ? (forth + back) / 2 : forth + back,
            var (forth, back) => takesMean ? (forth ?? back!.Value) / 2 : forth ?? back!.Value,
        }));

        var repeats = records.Count - loops - pairs.Count - mutual.Count;
        if (repeats > 0)
        {
            var each = records.HasWeights ? "" : ", each of weight 1";
            reading.Note($"Added up the records that repeat a pair{each}: {Wording.Count(repeats, "repeat")}.");
        }

        if (mutual.Count > 0 && !(areCopies && records.ListedTwice))
        {
            var which = Wording.Count(mutual.Count, "pair");
            reading.Note(areCopies ? $"Counted once the weight of {which} that {file} lists alike in both directions."
                : takesMean ? $"{file} is not symmetric: a pair weighs the mean of its two directions, a missing one as 0."
                : $"Added up the two directions of {which}.");
        }

        SimpleEdges.NoteLoops(loops, reading);
        NoteUnweighted(records, reading, file, pairs.Count > 0 && repeats == 0 && (areCopies || mutual.Count == 0));
        DropLight(combined, reading);
        return combined;
    }

    private static bool Agree(Rational a, Rational b) => a == b || Math.Abs((a - b).ToDouble()) < Noise * Math.Abs(a.ToDouble())
        && !a.Denominator.IsOne;

    private static (List<Directions> Pairs, int Loops) Gather(EdgeRecords records)
    {
        var (pairs, placeOf, loops) = (new List<Directions>(), new Dictionary<Edge, int>(), 0);
        for (var i = 0; i < records.Count; i++)
        {
            var (u, v) = records.Ends[i];
            if (u == v)
            {
                loops++;
                continue;
            }

            var ends = new Edge(Math.Min(u, v), Math.Max(u, v));
            ref var place = ref CollectionsMarshal.GetValueRefOrAddDefault(placeOf, ends, out var isKnown);
            if (!isKnown)
            {
                place = pairs.Count;
                pairs.Add(new Directions(ends.U, ends.V, null, null));
            }

            var (pair, weight) = (pairs[place], records.WeightOf(i).Exact);
            pairs[place] = u < v ? pair with { Forth = pair.Forth + weight ?? weight }
                : pair with { Back = pair.Back + weight ?? weight };
        }

        return (pairs, loops);
    }

    private static void NoteUnweighted(EdgeRecords records, Reading reading, string file, bool isEachOnce)
    {
        if (!records.HasWeights && isEachOnce)
        {
            reading.Note($"--weights found no weights in {file}, and no repeated pairs, so every edge weighs 1. " +
                "--edge-columns names the weights.");
        }
        else if (records.HasWeights
            && Enumerable.Range(0, records.Count).Count(i => records.WeightOf(i).Given is null) is var bare and > 0)
        {
            reading.Note($"Gave the weight 1 to {Wording.Count(bare, "edge")} of {file} without one.");
        }
    }

    private static void DropLight(List<WeightedPair> pairs, Reading reading)
    {
        if (reading.Options.MinWeight is { } least && double.IsFinite(least))
        {
            var text = FormattableString.Invariant($"{least:R}");
            var exact = Rational.Parse(text);
            if (pairs.RemoveAll(pair => pair.Weight == 0 || (pair.Weight < exact && pair.Weight.ToDouble() != least))
                is var light and > 0)
            {
                reading.Note($"Dropped {Wording.Count(light, "pair")} of weight 0 or below {text}, which count as not listed.");
            }
        }
        else if (reading.Options.Weighting is { Resolution: null, Modularity: false } weighting && weighting.AbsentWeight != 0
            && !pairs.Exists(pair => pair.Weight < 0) && pairs.Count(pair => pair.Weight == 0) is var zeros and > 0)
        {
            reading.Note($"Nothing is paid for joining or cutting the {Wording.Count(zeros, "pair")} listed with weight 0. " +
                "If 0 means apart, give a threshold with --resolution.");
        }
    }

    /// <summary>A pair with U &lt; V, and the sum of its records in each direction, if it has any.</summary>
    private readonly record struct Directions(int U, int V, Rational? Forth, Rational? Back);
}
