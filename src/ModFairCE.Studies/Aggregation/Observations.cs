namespace ModFairCE.Studies;

/// <summary>
/// Values whose exact quantiles are wanted. They are kept in small sorted blocks, each value once with its count, so that no
/// array of them all is ever made.
/// </summary>
internal sealed class Observations
{
    private const int BlockLength = 8192;

    private readonly List<Block> blocks = [];
    private readonly List<double> unsorted = [];
    private int count;

    /// <summary>Passes over null.</summary>
    public void Add(double? value)
    {
        if (value is { } number)
        {
            count++;
            unsorted.Add(number);
            if (unsorted.Count == BlockLength)
            {
                Seal();
            }
        }
    }

    /// <summary>Takes in the values of others, without a copy.</summary>
    public void Include(Observations others)
    {
        others.Seal();
        blocks.AddRange(others.blocks);
        count += others.count;
    }

    /// <summary>Merges the blocks.</summary>
    public IEnumerable<double> Ascending()
    {
        Seal();
        var heads = new PriorityQueue<(Block Block, int At), double>(blocks.Select(block => ((block, 0), block.Values[0])));
        while (heads.TryDequeue(out var head, out var value))
        {
            for (var repeat = 0; repeat < head.Block.Counts[head.At]; repeat++)
            {
                yield return value;
            }

            if (head.At + 1 < head.Block.Values.Length)
            {
                heads.Enqueue((head.Block, head.At + 1), head.Block.Values[head.At + 1]);
            }
        }
    }

    /// <summary>Null without values.</summary>
    public Spread? Spread()
    {
        double[] positions = [0, 0.5 * (count - 1), 0.75 * (count - 1), count - 1];
        var (quantiles, sum) = (new double[positions.Length], 0.0);
        foreach (var (rank, value) in Ascending().Index())
        {
            sum += value;
            for (var q = 0; q < positions.Length; q++)
            {
                var below = (int)positions[q];
                quantiles[q] = rank == below ? value
                    : rank == below + 1 ? quantiles[q] + ((positions[q] - below) * (value - quantiles[q]))
                    : quantiles[q];
            }
        }

        return count == 0 ? null : new Spread(count, quantiles[0], quantiles[1], quantiles[2], quantiles[3], sum / count);
    }

    private void Seal()
    {
        if (unsorted.Count == 0)
        {
            return;
        }

        unsorted.Sort();
        var distinct = unsorted.Where((value, at) => at == 0 || value != unsorted[at - 1]).Count();
        var (block, run) = (new Block(new double[distinct], new short[distinct]), -1);
        foreach (var value in unsorted)
        {
            run += run < 0 || value != block.Values[run] ? 1 : 0;
            block.Values[run] = value;
            block.Counts[run]++;
        }

        blocks.Add(block);
        unsorted.Clear();
    }

    private sealed record Block(double[] Values, short[] Counts);
}
