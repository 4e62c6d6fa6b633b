using System.Runtime.CompilerServices;

namespace ModFairCE;

/// <summary>Lets a deep recursion give up at once, so that no step can mistake a search cut short for a "no".</summary>
internal static class DeadlineChecks
{
    /// <exception cref="OperationCanceledException">The deadline has passed, or the stack is nearly used up.</exception>
    public static void ThrowIfPassed(this Deadline deadline)
    {
        if (deadline.Passed || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new OperationCanceledException();
        }
    }
}
