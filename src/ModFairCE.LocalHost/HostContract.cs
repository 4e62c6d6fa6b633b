namespace ModFairCE.LocalHost;

/// <summary>What the host and the program that starts it agree on. The host's log goes to its standard error.</summary>
internal static class HostContract
{
    /// <summary>Begins a line of standard output that the user should hear while they wait.</summary>
    public const string Note = "note: ";

    /// <summary>Begins the line with the address on which the app now answers.</summary>
    public const string Ready = "ready: ";

    /// <summary>Begins the line that says why the stack cannot start.</summary>
    public const string Refusal = "refusal: ";

    /// <summary>The variable that names a program whose libraries the worker borrows, to keep packages small.</summary>
    public const string NativeLibraryOwner = "MODFAIR_NATIVE_LIBRARY_OWNER";
}
