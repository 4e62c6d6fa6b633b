namespace ModFairCE.Formats;

/// <summary>Numbers distinct ids in the order they are added.</summary>
internal sealed class VertexIds
{
    // Small whole numbers, the usual ids, are found in an array without hashing. It holds each one's vertex plus 1.
    private const int SmallNumbers = 1 << 24;

    private readonly List<string> ids = [];

    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> byText =
        new Dictionary<string, int>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    private int[] byNumber = [];

    public VertexIds(params IEnumerable<string> distinct)
    {
        foreach (var id in distinct)
        {
            Add(id);
        }
    }

    public int Count => ids.Count;

    /// <summary>Whether all ids are small whole numbers in their plainest form.</summary>
    public bool AreSmallNumbers => byText.Dictionary.Count == 0;

    public IReadOnlyList<string> All => ids;

    public string this[int vertex] => ids[vertex];

    /// <summary>The vertex with this id, or -1.</summary>
    public int Find(ReadOnlySpan<char> id)
    {
        if (IsSmallNumber(id, out var number))
        {
            return number < byNumber.Length ? byNumber[number] - 1 : -1;
        }

        return byText.TryGetValue(id, out var vertex) ? vertex : -1;
    }

    /// <summary>Adds an id that is not there yet.</summary>
    public int Add(string id)
    {
        if (!IsSmallNumber(id, out var number))
        {
            byText.Dictionary.Add(id, ids.Count);
        }
        else
        {
            if (number >= byNumber.Length)
            {
                Array.Resize(ref byNumber, (int)Math.Min(SmallNumbers, (2 * number) + 1));
            }

            byNumber[number] = ids.Count + 1;
        }

        ids.Add(id);
        return ids.Count - 1;
    }

    /// <summary>The value of each id, if all are written in digits alone.</summary>
    public long[]? AsNumbers()
    {
        var numbers = new long[ids.Count];
        for (var v = 0; v < numbers.Length; v++)
        {
            if (!Numerals.TryCount(ids[v], out numbers[v]))
            {
                return null;
            }
        }

        return numbers;
    }

    /// <summary>Two ids that differ only in letter case or in the spelling of a number, if there are any.</summary>
    public (string, string)? FindLookalikes()
    {
        var seen = new Dictionary<string, string>(StringComparer.Ordinal);
        foreach (var id in byText.Dictionary.Keys)
        {
            var loose = Spelling.Fold(id);
            if (loose != id && (Find(loose) >= 0 || !seen.TryAdd(loose, id)))
            {
                return (seen.GetValueOrDefault(loose, loose), id);
            }
        }

        return null;
    }

    private static bool IsSmallNumber(ReadOnlySpan<char> id, out long number) =>
        Numerals.TryCount(id, out number) && number < SmallNumbers && (id[0] != '0' || id.Length == 1);
}
