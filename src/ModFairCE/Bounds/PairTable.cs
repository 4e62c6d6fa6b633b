using System.Runtime.CompilerServices;
using ModFairCE.Model;

namespace ModFairCE.Bounds;

/// <summary>
/// The variables of the relaxation: x = 1 says that a pair shares a cluster, and the edits are Constant + Σ cost · x.
/// A complete table holds every pair. A sparse one holds the edges and the pairs that rows ask for; all others cost 1.
/// Slots come in pages of one class each, so that passes over a class are vector loops. Spare slots cost nothing.
/// </summary>
internal sealed class PairTable
{
    public const int PageSize = 32;

    private readonly int[] nextSlot;

    /// <summary>Slot + 1 by pair: a matrix if the table is complete, else an open-addressed hash table.</summary>
    private int[] index;
    private int[] lower = [], higher = [], pageClasses = [];
    private float[] costs = [];

    private PairTable(Colouring colouring, bool isComplete)
    {
        (Colouring, IsComplete) = (colouring, isComplete);
        index = new int[isComplete ? VertexCount * VertexCount : 1024];
        nextSlot = new int[colouring.ClassCount];
        (EdgesByClass, AbsentByClass) = (new long[colouring.ClassCount], new long[colouring.ClassCount]);
    }

    public Colouring Colouring { get; }

    public int VertexCount => Colouring.ColourOf.Length;

    public bool IsComplete { get; }

    /// <summary>The slots in use, spare ones included: a multiple of the page size.</summary>
    public int Slots { get; private set; }

    /// <summary>Whole numbers, small enough to be exact as floats.</summary>
    public float[] Costs => costs;

    /// <summary>The edits of each class when every vertex is alone.</summary>
    public long[] EdgesByClass { get; }

    /// <summary>The pairs of each class that have no slot.</summary>
    public long[] AbsentByClass { get; }

    /// <summary>The classes that have a pair.</summary>
    public int[] Classes { get; private set; } = [];

    public static PairTable Complete(Graph graph, Colouring colouring)
    {
        var table = Sparse(graph, colouring, isComplete: true);
        for (var u = 0; u < graph.VertexCount; u++)
        {
            for (var v = 0; v < u; v++)
            {
                table.SlotOf(u, v);
            }
        }

        return table;
    }

    public static PairTable Sparse(Graph graph, Colouring colouring, bool isComplete = false)
    {
        var table = new PairTable(colouring, isComplete);
        table.CountPairs();
        for (var u = 0; u < graph.VertexCount; u++)
        {
            foreach (var v in graph.Neighbours(u))
            {
                if (v < u)
                {
                    var slot = table.SlotOf(u, v);
                    table.costs[slot] = -1;
                    table.EdgesByClass[colouring.ClassOf(u, v)]++;
                }
            }
        }

        return table;
    }

    public int ClassOfPage(int page) => pageClasses[page];

    /// <summary>The pair in a slot; both are 0 in a spare slot.</summary>
    public (int U, int V) PairAt(int slot) => (lower[slot], higher[slot]);

    /// <summary>
    /// The slot of a pair, which is added if it has none. Only a complete table is safe to share between threads.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SlotOf(int u, int v) => index[Locate(u, v)] is var found and > 0 ? found - 1 : Add(u, v);

    /// <summary>The slot of a pair, or -1.</summary>
    public int Find(int u, int v) => index[Locate(u, v)] - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Locate(int u, int v) => IsComplete ? (u * VertexCount) + v : Probe(Math.Min(u, v), Math.Max(u, v));

    private int Probe(int u, int v)
    {
        var place = (int)SplitMix.Mix(((ulong)u << 32) | (uint)v) & (index.Length - 1);
        while (index[place] - 1 is var slot and >= 0 && (lower[slot] != u || higher[slot] != v))
        {
            place = (place + 1) & (index.Length - 1);
        }

        return place;
    }

    private int Add(int u, int v)
    {
        var pairClass = Colouring.ClassOf(u, v);
        if (nextSlot[pairClass] % PageSize == 0)
        {
            nextSlot[pairClass] = OpenPage(pairClass);
        }

        var slot = nextSlot[pairClass]++;
        (lower[slot], higher[slot], costs[slot]) = (Math.Min(u, v), Math.Max(u, v), 1);
        index[Locate(u, v)] = slot + 1;
        index[Locate(v, u)] = slot + 1;
        AbsentByClass[pairClass]--;
        return slot;
    }

    private int OpenPage(int pairClass)
    {
        if (Slots == costs.Length)
        {
            var capacity = Math.Max(8, Slots / PageSize * 3 / 2) * PageSize;
            Array.Resize(ref lower, capacity);
            Array.Resize(ref higher, capacity);
            Array.Resize(ref costs, capacity);
            Array.Resize(ref pageClasses, capacity / PageSize);
        }

        if (!IsComplete && 2 * Slots > index.Length)
        {
            index = new int[2 * index.Length];
            for (var slot = 0; slot < Slots; slot++)
            {
                if (lower[slot] != higher[slot])
                {
                    index[Probe(lower[slot], higher[slot])] = slot + 1;
                }
            }
        }

        pageClasses[Slots / PageSize] = pairClass;
        return (Slots += PageSize) - PageSize;
    }

    private void CountPairs()
    {
        var sizes = new long[Colouring.ColourCount];
        foreach (var colour in Colouring.ColourOf)
        {
            sizes[colour]++;
        }

        var classes = new List<int>();
        for (var pairClass = 0; pairClass < Colouring.ClassCount; pairClass++)
        {
            var (g, h) = Colouring.ColoursOf(pairClass);
            AbsentByClass[pairClass] = g < h ? sizes[g] * sizes[h] : g == h ? sizes[g] * (sizes[g] - 1) / 2 : 0;
            if (AbsentByClass[pairClass] > 0)
            {
                classes.Add(pairClass);
            }
        }

        Classes = [.. classes];
    }
}
