namespace ModFairCE;

/// <summary>What the method <see cref="Method.Ilp"/> needs of the memory, for callers that run several solves at once.</summary>
public static class IlpMemory
{
    /// <summary>About what a solver holds for each row once it has presolved the model and begun to search.</summary>
    private const long BytesPerRow = 2500;

    /// <summary>About how many bytes a solve of a graph of so many vertices holds.</summary>
    public static double Bytes(int vertices) => Rows(vertices) * BytesPerRow;

    /// <summary>Three for every three vertices.</summary>
    internal static double Rows(double vertices) => vertices * (vertices - 1) * (vertices - 2) / 2;
}
