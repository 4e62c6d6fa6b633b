using System.Collections;

namespace ModFairCE.Studies;

/// <summary>Items that are made anew whenever they are asked for.</summary>
internal class Unpacked<T>(int count, IEnumerable<T> items) : IReadOnlyCollection<T>
{
    public int Count => count;

    public IEnumerator<T> GetEnumerator() => items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>The same, by index.</summary>
internal sealed class UnpackedList<T>(int count, Func<int, T> at)
    : Unpacked<T>(count, Enumerable.Range(0, count).Select(at)), IReadOnlyList<T>
{
    public T this[int index] => (uint)index < Count ? at(index) : throw new ArgumentOutOfRangeException(nameof(index));
}
