using System.Runtime.CompilerServices;
using ModFairCE.Model;

namespace ModFairCE.Bounds;

/// <summary>
/// The variables of the relaxation: x = 1 says that a pair shares a cluster, and each measure is a constant plus Σ cost · x,
/// where the cost is minus the weight. A complete table holds every pair. A sparse one holds the listed pairs and those that rows
/// ask for. Slots come in pages of one class each, so that passes over a class are vector loops. Spare slots cost nothing.
/// </summary>
internal sealed class PairTable
{
    public const int PageSize = 32;

    private const int NearTries = 3;

    private readonly int[] nextSlot;

    /// <summary>By measure and slot, unless the floats are exact.</summary>
    private readonly long[]?[] exactCosts;

    /// <summary>Slot + 1 by pair: a matrix if the table is complete, else an open-addressed hash table.</summary>
    private int[] index;
    private int[] lower = [], higher = [], pageClasses = [];

    /// <param name="conditions">The problem. The table serves all others with the same measures and colours.</param>
    /// <param name="isComplete">Whether to hold every pair.</param>
    public PairTable(Conditions conditions, bool isComplete)
    {
        (Colouring, Measures, IsComplete) = (conditions.Colouring, conditions.Measures, isComplete);
        index = new int[isComplete ? VertexCount * VertexCount : 1024];
        (nextSlot, AbsentByClass) = (new int[Colouring.ClassCount], new long[Colouring.ClassCount]);
        Costs = Array.ConvertAll(Measures, _ => Array.Empty<float>());
        exactCosts = Array.ConvertAll(Measures, measure => measure.Largest == 1 ? null : Array.Empty<long>());
        AloneByClass = Array.ConvertAll(Measures, _ => new long[Colouring.ClassCount]);
        CountPairs();
        for (var m = 0; m < Measures.Length; m++)
        {
            AddListed(m);
        }

        for (var u = 0; isComplete && u < VertexCount; u++)
        {
            for (var v = 0; v < u; v++)
            {
                SlotOf(u, v);
            }
        }
    }

    public Measure[] Measures { get; }

    public Colouring Colouring { get; }

    public int VertexCount => Colouring.ColourOf.Length;

    public bool IsComplete { get; }

    /// <summary>The slots in use, spare ones included: a multiple of the page size.</summary>
    public int Slots { get; private set; }

    /// <summary>The pairs that have a slot.</summary>
    public int PairCount { get; private set; }

    /// <summary>By measure and slot, in typical weights.</summary>
    public float[][] Costs { get; }

    /// <summary>By measure and class: its value when every vertex is alone.</summary>
    public long[][] AloneByClass { get; }

    /// <summary>The pairs of each class that have no slot.</summary>
    public long[] AbsentByClass { get; }

    /// <summary>The classes that have a pair.</summary>
    public int[] Classes { get; private set; } = [];

    /// <summary>In whole units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ExactCost(int measure, int slot) => exactCosts[measure] is { } exact ? exact[slot] : (long)Costs[measure][slot];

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

    /// <summary>
    /// A pair is first sought near the others of one of its vertices, which memory serves faster, and then anywhere.
    /// </summary>
    private int Probe(int u, int v)
    {
        var (hash, mask) = (SplitMix.Mix(((ulong)u << 32) | (uint)v), index.Length - 1);
        var place = (int)(((long)(((u ^ v) & 1) == 0 ? u : v) * index.Length / VertexCount) + (long)(hash >> 58)) & mask;
        for (var tries = 1; index[place] - 1 is var slot and >= 0 && (lower[slot] != u || higher[slot] != v); tries++)
        {
            place = (place + (tries < NearTries ? 1 : (int)hash | 1)) & mask;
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
        (lower[slot], higher[slot]) = (Math.Min(u, v), Math.Max(u, v));
        for (var m = 0; m < Measures.Length; m++)
        {
            SetCost(m, slot, Measures[m].Weights.Absent(u, v));
        }

        index[Locate(u, v)] = slot + 1;
        index[Locate(v, u)] = slot + 1;
        AbsentByClass[pairClass]--;
        PairCount++;
        return slot;
    }

    private void AddListed(int measure)
    {
        var weights = Measures[measure].Weights;
        for (var u = 0; u < VertexCount; u++)
        {
            for (var entry = weights.Pairs.Starts[u]; entry < weights.Pairs.Starts[u + 1]; entry++)
            {
                if (weights.Pairs.Targets[entry] is var v && v < u)
                {
                    SetCost(measure, SlotOf(u, v), -weights.At(entry));
                    AloneByClass[measure][Colouring.ClassOf(u, v)] += Math.Max(0, weights.At(entry));
                }
            }
        }
    }

    private void SetCost(int measure, int slot, long cost)
    {
        Costs[measure][slot] = (float)(cost / Measures[measure].Typical);
        exactCosts[measure]?[slot] = cost;
    }

    private int OpenPage(int pairClass)
    {
        if (Slots == lower.Length)
        {
            var capacity = Math.Max(8, Slots / PageSize * 3 / 2) * PageSize;
            Array.Resize(ref lower, capacity);
            Array.Resize(ref higher, capacity);
            Array.Resize(ref pageClasses, capacity / PageSize);
            for (var m = 0; m < Measures.Length; m++)
            {
                Array.Resize(ref Costs[m], capacity);
                if (exactCosts[m] is not null)
                {
                    Array.Resize(ref exactCosts[m], capacity);
                }
            }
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
