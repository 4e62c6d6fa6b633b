using System.Numerics;

namespace ModFairCE.Studies;

/// <summary>Sorts instances into the sets that tables show: samples by size, a few whole graphs by name, many by range.</summary>
internal static class InstanceSets
{
    private const int MostNamedGraphs = 12;

    /// <summary>The indices of each set's instances, from the smallest to the largest.</summary>
    public static IEnumerable<(string Name, int[] Instances)> Of(SweepResults results)
    {
        // Each holds an instance's vertices above its index, so that one sort orders by both.
        var order = new long[results.Instances.Count];
        foreach (var (index, instance) in results.Instances.Index())
        {
            order[index] = ((long)instance.Vertices << 32) + index;
        }

        Array.Sort(order);

        // Instances of one set are then neighbours: a set is a size, a range of sizes, or one instance.
        for (var start = 0; start < order.Length;)
        {
            var name = NameAt(start);
            var length = Enumerable.Range(start, order.Length - start).TakeWhile(at => NameAt(at) == name).Count();
            yield return (name, [.. Enumerable.Range(start, length).Select(IndexAt)]);
            start += length;
        }

        int IndexAt(int at) => unchecked((int)order[at]);

        string NameAt(int at) => NameOf(results.Instances[IndexAt(at)], results);
    }

    public static string NameOf(InstanceEntry instance, SweepResults results) =>
        results.Spec.Sizes.Count > 0 ? $"n = {instance.Vertices}"
        : results.Instances.Count <= MostNamedGraphs ? instance.Name
        : Range(instance.Vertices);

    private static string Range(int vertices)
    {
        var top = BitOperations.RoundUpToPowerOf2((uint)Math.Max(2, vertices));
        return top == 2 ? "n ≤ 2" : $"n = {(top / 2) + 1}–{top}";
    }
}
