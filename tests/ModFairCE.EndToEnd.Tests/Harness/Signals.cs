using System.Diagnostics;
using System.Runtime.InteropServices;

namespace ModFairCE.EndToEnd.Tests;

/// <summary>Faults for the processes that a test started.</summary>
internal static class Signals
{
    private const int Interrupt = 2;

    public static void Kill(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            process.Kill();
        }
        catch (ArgumentException)
        {
            // It ended with its parent.
        }
    }

    public static void Send(string signal, params int[] ids)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no signals to send.");
        using var shell = Process.Start("sh", ["-c", $"kill -s {signal} {string.Join(' ', ids)}"]);
        shell.WaitForExit();
    }

    /// <summary>A process that has ended but that nobody has waited for yet holds no memory.</summary>
    public static bool IsRunning(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            return process.WorkingSet64 > 0;
        }
        catch (Exception gone) when (gone is ArgumentException or InvalidOperationException)
        {
            return false;
        }
    }

    /// <summary>The processes that this one has started, on Linux.</summary>
    public static int[] Children(int parent) =>
    [
        .. from process in Process.GetProcesses()
           where new DataFolder("/proc").Read($"{process.Id}/status").Contains($"\nPPid:\t{parent}\n", StringComparison.Ordinal)
           select process.Id,
    ];

    /// <summary>A shell's background jobs ignore Ctrl-C, and hand that on to their children.</summary>
    public static void HeedInterrupts()
    {
        if (!OperatingSystem.IsWindows())
        {
            _ = SetHandler(Interrupt, 0);
        }
    }

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint SetHandler(int signal, nint handler);
}
