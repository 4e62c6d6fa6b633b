using ModFairCE.Studies;

namespace ModFairCE.Benchmarks;

/// <summary>A sweep of any size with invented results of every status. Like stored ones, they come a few at a time.</summary>
internal sealed class SyntheticSweep(SweepSpec spec, int instances)
{
    private const int InstancesOfGraph = 5000;
    private const int InstancesOfPack = 100;

    public IEnumerable<GraphEntry> Graphs() => Instances().Chunk(InstancesOfGraph).Select(drawn => new GraphEntry
    {
        Name = drawn[0].Graph,
        Vertices = 1000,
        Edges = 20_000,
        Groups = [new("blue", 600), new("red", 400)],
        Instances = drawn,
    });

    public IEnumerable<KeyValuePair<string, SolveRecord>> Records()
    {
        var (plan, random) = (SweepPlan.Solves(spec), new Random(1));
        foreach (var instance in Instances())
        {
            var edits = random.Next(instance.Edges / 2);
            foreach (var solve in plan.Where(_ => random.Next(10_000) > 0))
            {
                edits += solve.IsColourBlind ? 0 : random.Next(3);
                yield return new(solve.Key(instance.Hash), Record(instance, solve, edits, random));
            }
        }
    }

    private static SolveRecord Record(InstanceEntry instance, PlannedSolve solve, int edits, Random random)
    {
        var (red, blue) = (instance.Groups[1], instance.Groups[0]);
        var (luck, ends) = (random.Next(100), random.Next((2 * edits) + 1));
        var imbalance = Math.Abs(((double)ends / red.Size) - ((double)((2 * edits) - ends) / blue.Size));
        var timed = new SolveRecord
        {
            Status = luck == 1 ? RecordStatus.Unknown : RecordStatus.Infeasible,
            Delta = solve.IsColourBlind ? null : solve.DeltaNorm * 2 * edits / red.Size,
            Seconds = Math.Exp(-10 * random.NextDouble()),
            TimeLimitSeconds = 60,
            Hardware = $"computer {random.Next(3)}",
        };
        return luck == 0 ? SolveRecord.Failure($"Fault {random.Next(3)}.") : luck < 3 ? timed : timed with
        {
            Status = luck < 8 ? RecordStatus.Feasible : RecordStatus.Optimal,
            Edits = edits,
            LowerBound = luck < 8 ? edits * 9 / 10 : edits,
            Imbalance = imbalance,
            NormalisedImbalance = imbalance * red.Size / Math.Max(1, 2 * edits),
            AverageImbalance = imbalance / Math.Max(1, 2 * edits),
            Clusters = random.Next(1, instance.Vertices),
            Groups = [new(blue.Name, blue.Size, 0, (2 * edits) - ends), new(red.Name, red.Size, ends / 3, ends - (ends / 3))],
        };
    }

    private IEnumerable<InstanceEntry> Instances() => Enumerable.Range(0, instances).Select(number =>
    {
        var (size, share) = (spec.Sizes[number % spec.Sizes.Count], spec.RedShares[number % spec.RedShares.Count]);
        var (graph, repeat) = ($"network-{number / InstancesOfGraph}.edges", 1 + (number % InstancesOfGraph));
        var reds = (int)(share * size).Floor();
        return new InstanceEntry
        {
            Name = $"{graph}-n{size}-p{Wording.Exact(share)}-r{repeat}",
            Hash = StoredJson.Hash(BitConverter.GetBytes(number)),
            Pack = StoredJson.Hash(BitConverter.GetBytes(~(number / InstancesOfPack))),
            Graph = graph,
            Vertices = size,
            Edges = (4 * size) + (number % 97),
            Components = 1 + (number % 3),
            Groups = [new("blue", size - reds), new("red", reds)],
            RedShare = share,
            RedGroup = "red",
            Repeat = repeat,
        };
    });
}
