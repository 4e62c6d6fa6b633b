namespace ModFairCE.Native;

/// <summary>Stands in for the tool's <c>Shell</c>. Signals are the caller's business, and cancel one call.</summary>
internal static class CallShell
{
    public const int Answered = 0;

    public static CancellationToken Interruption => Call.Current.Interruption;
}
