using System.Runtime.CompilerServices;

namespace ModFairCE.Bounds;

/// <summary>
/// A gain and a vertex in one int, the gain above and the vertex below. Ints then compare by gain, so that one vector maximum
/// finds both the best gain and its vertex. Adding a plain gain leaves the vertex as it is.
/// </summary>
internal static class Ranked
{
    /// <summary>Every vertex must be below this.</summary>
    public const int MostVertices = 1 << VertexBits;

    /// <summary>The gain 1.</summary>
    public const int One = Steps << VertexBits;

    /// <summary>A gain below every real one, for a change that is not permitted.</summary>
    public const int Never = -1 << 30;

    private const int VertexBits = 11, Steps = 1 << 12;

    /// <summary>A plain gain, with no vertex.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Gain(float value) => (int)(value * Steps) << VertexBits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Of(int gain, int vertex) => gain + vertex;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int VertexOf(int ranked) => ranked & (MostVertices - 1);
}
