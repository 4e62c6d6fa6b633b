using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using ModFairCE.Formats;

namespace ModFairCE.Studies;

/// <summary>An instance: its description, its graph, and the <see cref="InstanceDocument"/> to store under its hash.</summary>
public sealed record Sample(InstanceEntry Entry, Graph Graph, byte[] Document);

/// <summary>Makes the instances that a spec asks of one graph: its samples or, without sizes, the graph itself.</summary>
public sealed class GraphSampler
{
    private readonly string name;
    private readonly Graph graph;
    private readonly SweepSpec spec;
    private readonly List<SampleRequest> requests = [];
    private readonly List<SkippedSample> skipped = [];

    /// <exception cref="BadInputException">The graph lacks the groups that the spec needs.</exception>
    public GraphSampler(string name, Graph graph, SweepSpec spec)
    {
        (this.name, this.graph, this.spec) = (name, graph, spec);
        if (graph.Groups.Count < 2 && spec.NeedsGroups())
        {
            var found = graph.Groups is [var only] ? $"one group only, '{Wording.Clip(only.Name)}'" : "no groups";
            throw new BadInputException(
                $"Fairness compares two or more groups, but {name} has {found}. Give groups, or group by another attribute.");
        }

        if (spec.ClusterShares.FirstOrDefault(bound => graph.Groups.All(group => group.Name != bound.Group)) is { } unknown)
        {
            throw new BadInputException($"{name} has no group '{Wording.Clip(unknown.Group)}' to bound the share of.");
        }

        if (graph.Weighting is { UsesValues: true }
            && graph.ListedPairs.Any(pair => Math.Abs(pair.Weight.ToDouble()) > SweepLimits.Weight))
        {
            throw new BadInputException(
                $"{name} has a weight beyond {SweepLimits.Weight:0e0}, a sweep's limit. Scale them down.");
        }

        var populations = spec.Sizes.Count == 0 ? [] : Population.Of(name, graph, spec);
        CheckCount(populations.Count * SweepPlan.SamplesAsked(spec));
        var asked =
            from population in populations
            from size in spec.Sizes
            from share in spec.RedShares
            select new SampleRequest(population, size, share);
        foreach (var request in asked)
        {
            if (request.Shortfall is { } reason)
            {
                skipped.Add(new SkippedSample(request.Size, request.Share, reason));
            }
            else
            {
                requests.Add(request);
            }
        }
    }

    /// <summary>How many instances <see cref="Draw()"/> gives.</summary>
    public int Count => spec.Sizes.Count == 0 ? 1 : requests.Count * spec.Repeats;

    /// <summary>The sizes and shares that the graph cannot supply.</summary>
    public IReadOnlyList<SkippedSample> Skipped => skipped;

    /// <summary>What the reader merged, dropped or chose.</summary>
    public IReadOnlyList<string> Notes { get; private init; } = [];

    /// <summary>Reads a graph of a dataset as the spec says.</summary>
    /// <exception cref="BadInputException">It cannot be read, or lacks the groups that the spec needs.</exception>
    public static GraphSampler Open(DatasetGraph graph, SweepSpec spec, CancellationToken cancellationToken = default)
    {
        var network = graph.Read(spec.ToReadOptions(), cancellationToken);
        return new GraphSampler(graph.Name, network.Graph, spec) { Notes = network.Notes };
    }

    /// <summary>Draws the instances one by one. Each depends on the seed and on its own size, share and repeat alone.</summary>
    public IEnumerable<Sample> Draw()
    {
        if (spec.Sizes.Count == 0)
        {
            yield return Package(name, graph);
        }

        foreach (var alike in requests.GroupBy(request => request.Population))
        {
            var components = alike.Key.Components();
            foreach (var request in alike)
            {
                for (var repeat = 1; repeat <= spec.Repeats; repeat++)
                {
                    yield return Draw(request, components, repeat);
                }
            }
        }
    }

    /// <summary>The record of this graph, given the entries of its instances.</summary>
    public GraphEntry Describe(IEnumerable<InstanceEntry> instances) => new()
    {
        Name = name,
        Vertices = graph.VertexCount,
        Edges = graph.EdgeCount,
        Groups = graph.Groups,
        Notes = Notes,
        Instances = [.. instances],
        Skipped = skipped,
    };

    internal static void CheckCount(long samples)
    {
        if (samples > SweepLimits.SamplesPerGraph)
        {
            throw new BadInputException(
                $"The sweep asks {samples:N0} samples of one graph, and the limit is {SweepLimits.SamplesPerGraph:N0}. "
                + "Ask for fewer sizes, shares, repeats or groups.");
        }
    }

    private Sample Draw(SampleRequest request, List<int[]> components, int repeat)
    {
        var (population, size, share) = request;
        var pair = spec.Protocol == SamplingProtocol.Amazon ? $"-{population.Red.Name}-{population.Blue?.Name}" : "";
        var suffix = FormattableString.Invariant($"{pair}-n{size}-p{Wording.Plain(share)}{(repeat > 1 ? $"-r{repeat}" : "")}");
        var digest = SHA256.HashData(Encoding.UTF8.GetBytes(FormattableString.Invariant($"{spec.Seed}{suffix}")));
        var random = new Random(BinaryPrimitives.ReadInt32LittleEndian(digest));
        var vertices = spec.Protocol == SamplingProtocol.Amazon
            ? Protocols.Amazon(population, components, request.Reds, request.Blues, random)
            : Protocols.Facebook(population, components, request.Reds, request.Blues, random);
        var sample = Package(name + suffix, graph.Subgraph(vertices));
        return sample with { Entry = sample.Entry with { RedShare = share, RedGroup = population.Red.Name, Repeat = repeat } };
    }

    private Sample Package(string instanceName, Graph instance)
    {
        var document = InstanceDocument.Write(instance);
        var entry = new InstanceEntry
        {
            Name = instanceName,
            Hash = StoredJson.Hash(document),
            Graph = name,
            Vertices = instance.VertexCount,
            Edges = instance.EdgeCount,
            Components = instance.Components().Count,
            Groups = instance.Groups,
        };
        return new Sample(entry, instance, document);
    }
}
