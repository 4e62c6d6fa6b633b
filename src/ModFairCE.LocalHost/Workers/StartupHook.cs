using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using ModFairCE.LocalHost;

/// <summary>
/// Runs inside the worker before its own code, so that the app needs nothing for being hosted here. The runtime looks for
/// this name, in no namespace.
/// </summary>
internal static class StartupHook
{
    public static void Initialize()
    {
        // A process that the worker starts in its turn has other uses for its input.
        if (Environment.GetCommandLineArgs().Contains("--functions-uri"))
        {
            _ = ChildProcess.ParentGoneAsync().ContinueWith(_ => Process.GetCurrentProcess().Kill(), TaskScheduler.Default);
        }

        if (Environment.GetEnvironmentVariable(HostContract.NativeLibraryOwner) is { Length: > 0 } owner)
        {
            AssemblyLoadContext.Default.ResolvingUnmanagedDll += (_, name) =>
                new AssemblyDependencyResolver(owner).ResolveUnmanagedDllToPath(name) is { } path
                    ? NativeLibrary.Load(path)
                    : 0;
            AssemblyLoadContext.Default.Resolving += (context, name) =>
                new AssemblyDependencyResolver(owner).ResolveAssemblyToPath(name) is { } path
                    ? context.LoadFromAssemblyPath(path)
                    : null;
        }
    }
}
