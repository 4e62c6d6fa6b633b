using System.Diagnostics.CodeAnalysis;

namespace ModFairCE;

/// <summary>States what an input must satisfy.</summary>
internal static class Require
{
    /// <exception cref="BadInputException">The condition is false.</exception>
    public static void That([DoesNotReturnIf(false)] bool condition, string message)
    {
        if (!condition)
        {
            throw new BadInputException(message);
        }
    }
}
