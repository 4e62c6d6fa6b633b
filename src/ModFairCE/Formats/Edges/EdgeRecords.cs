using System.Runtime.InteropServices;

namespace ModFairCE.Formats;

/// <summary>The edges as a file lists them, loops, repeats and all.</summary>
internal sealed class EdgeRecords(Reading reading, Func<string, BadInputException> error)
{
    private readonly List<Edge> ends = [];

    // These end at the last record that has one. A record without a weight has NaN.
    private readonly List<double> values = [];
    private readonly List<string?> texts = [];

    /// <summary>Whether the file says that its edges have directions.</summary>
    public bool Directed { get; set; }

    /// <summary>Whether the format has a place for each edge under both of its ends, so that repeats are no news.</summary>
    public bool ListedTwice { get; set; }

    /// <summary>Whether the reader has chosen the weights, so that none are looked for among the attributes.</summary>
    public bool HasSettledWeights { get; set; }

    public int Count => ends.Count;

    public Span<Edge> Ends => CollectionsMarshal.AsSpan(ends);

    public bool HasWeights => values.Count > 0;

    /// <summary>What else the file says of its edges, by record.</summary>
    public AttributeSet Attributes { get; } = new("edges", error);

    public Weight WeightOf(int record) => record >= values.Count || double.IsNaN(values[record])
        ? default
        : new Weight(values[record], record < texts.Count ? texts[record] : null);

    /// <summary>Adds a record, and returns its number.</summary>
    public int Add(int u, int v, Weight weight = default)
    {
        CheckCount(ends.Count + 1);
        ends.Add(new Edge(u, v));
        if (weight.Given is not null)
        {
            Weigh(ends.Count - 1, weight);
        }

        return ends.Count - 1;
    }

    public void Weigh(int record, Weight weight)
    {
        Set(values, record, weight.Given ?? double.NaN, double.NaN);
        if (weight.Text is not null || record < texts.Count)
        {
            Set(texts, record, weight.Text, null);
        }
    }

    public void CheckCount(int count)
    {
        if (count > reading.Limits.MaxEdges)
        {
            throw error($"the graph has more than the limit of {Wording.Number(reading.Limits.MaxEdges)} edges.");
        }
    }

    private static void Set<T>(List<T> list, int index, T value, T filler)
    {
        while (list.Count <= index)
        {
            list.Add(filler);
        }

        list[index] = value;
    }
}
