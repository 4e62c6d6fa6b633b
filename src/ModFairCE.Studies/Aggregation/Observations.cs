namespace ModFairCE.Studies;

/// <summary>
/// Values whose exact quantiles are wanted. They are kept in small blocks, each sorted, so that no array of them all is ever
/// made or copied as it grows.
/// </summary>
internal sealed class Observations
{
    private const int BlockLength = 8192;

    private readonly List<List<double>> blocks = [];
    private int count;

    /// <summary>Passes over null.</summary>
    public void Add(double? value)
    {
        if (value is { } number)
        {
            count++;
            if (blocks is [] or [.., { Count: BlockLength }])
            {
                blocks.Add([]);
            }

            blocks[^1].Add(number);
        }
    }

    /// <summary>Shares the blocks of others. Neither may be added to afterwards.</summary>
    public void Include(Observations others)
    {
        blocks.AddRange(others.blocks);
        count += others.count;
    }

    /// <summary>Merges the blocks.</summary>
    public IEnumerable<double> Ascending()
    {
        blocks.ForEach(block => block.Sort());
        var heads = new PriorityQueue<(List<double> Block, int At), double>(blocks.Select(block => ((block, 0), block[0])));
        while (heads.TryDequeue(out var head, out var value))
        {
            yield return value;
            if (head.At + 1 < head.Block.Count)
            {
                heads.Enqueue((head.Block, head.At + 1), head.Block[head.At + 1]);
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
}
