using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ModFairCE.Bounds.Clusters;

/// <summary>Solves a dense, symmetric, positive definite system.</summary>
internal sealed class Cholesky(int size)
{
    /// <summary>A pivot that has shrunk to this share of itself is rounding noise, and its unknown is left at 0.</summary>
    private const double LeastPivot = 1e-14;

    private readonly double[] inverses = new double[size];

    /// <summary>The matrix's lower triangle, row by row in a square. <see cref="Factor"/> overwrites it.</summary>
    public double[] Lower { get; } = new double[size * size];

    public void Factor()
    {
        for (var i = 0; i < size; i++)
        {
            var row = Lower.AsSpan(i * size, i + 1);
            Forward(row[..i]);
            var pivot = row[i] - Dot(row[..i], row);
            inverses[i] = pivot > LeastPivot * row[i] ? 1 / Math.Sqrt(pivot) : 0;
        }
    }

    /// <summary>Turns the right side into the solution.</summary>
    public void Solve(Span<double> side)
    {
        Forward(side);
        for (var i = size - 1; i >= 0; i--)
        {
            var value = side[i] *= inverses[i];
            var row = Lower.AsSpan(i * size, i);
            for (var j = 0; j < row.Length; j++)
            {
                side[j] -= value * row[j];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> atLeastAsLong)
    {
        ref var a = ref MemoryMarshal.GetReference(first);
        ref var b = ref MemoryMarshal.GetReference(atLeastAsLong);
        var (even, odd, i) = (Vector256<double>.Zero, Vector256<double>.Zero, 0);
        for (; i + 8 <= first.Length; i += 8)
        {
            even += Vector256.LoadUnsafe(ref a, (nuint)i) * Vector256.LoadUnsafe(ref b, (nuint)i);
            odd += Vector256.LoadUnsafe(ref a, (nuint)i + 4) * Vector256.LoadUnsafe(ref b, (nuint)i + 4);
        }

        var sum = Vector256.Sum(even + odd);
        for (; i < first.Length; i++)
        {
            sum += first[i] * atLeastAsLong[i];
        }

        return sum;
    }

    private void Forward(Span<double> side)
    {
        for (var j = 0; j < side.Length; j++)
        {
            side[j] = (side[j] - Dot(side[..j], Lower.AsSpan(j * size, j))) * inverses[j];
        }
    }
}
