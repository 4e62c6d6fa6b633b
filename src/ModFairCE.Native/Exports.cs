using System.Runtime.InteropServices;

namespace ModFairCE.Native;

/// <summary>
/// The C interface. A call runs on a thread of its own, so its caller stays free to handle signals. No exception crosses it.
/// One thread at a time may use a handle.
/// </summary>
internal static unsafe class Exports
{
    /// <summary>Starts a call and returns its handle, or 0 if there is no memory or thread for it. The input is copied.</summary>
    /// <param name="request">A <see cref="Request"/> as JSON in UTF-8, ended by a zero.</param>
    /// <param name="edges">Two 32-bit vertex numbers for each edge of a graph in memory.</param>
    /// <param name="edgeCount">The number of those edges.</param>
    [UnmanagedCallersOnly(EntryPoint = "modfair_start")]
    public static nint Start(byte* request, Edge* edges, int edgeCount)
    {
        try
        {
            var json = MemoryMarshal.CreateReadOnlySpanFromNullTerminated(request).ToArray();
            return GCHandle.ToIntPtr(GCHandle.Alloc(Call.Start(json, new ReadOnlySpan<Edge>(edges, edgeCount).ToArray())));
        }
        catch (Exception)
        {
            return 0;
        }
    }

    /// <summary>
    /// Waits so long at most, and returns a <see cref="Reply"/> as JSON in UTF-8, ended by a zero, or null if there is no memory
    /// for it. The text is valid until the handle is used again.
    /// </summary>
    [UnmanagedCallersOnly(EntryPoint = "modfair_poll")]
    public static byte* Poll(nint handle, int milliseconds)
    {
        try
        {
            return (byte*)Of(handle).Poll(milliseconds);
        }
        catch (Exception)
        {
            return null;
        }
    }

    /// <summary>Asks the call to stop with the best answer so far.</summary>
    [UnmanagedCallersOnly(EntryPoint = "modfair_cancel")]
    public static void Cancel(nint handle) => Of(handle).Cancel();

    /// <summary>Frees the handle. A call that is still running is cancelled, and left to end by itself.</summary>
    [UnmanagedCallersOnly(EntryPoint = "modfair_end")]
    public static void End(nint handle)
    {
        Of(handle).Dispose();
        GCHandle.FromIntPtr(handle).Free();
    }

    private static Call Of(nint handle) => (Call)GCHandle.FromIntPtr(handle).Target!;
}
