using System.CommandLine;
using System.Runtime.InteropServices;

namespace ModFairCE.Native;

/// <summary>Refuses, before any work is done, what needs a library that is not there.</summary>
internal static class Requirements
{
    /// <summary>The runtime hashes with the system's OpenSSL, and ends the process if it finds none of these.</summary>
    private static readonly Lazy<bool> CanHash = new(() => !OperatingSystem.IsLinux() || Array.Exists(
        ["libssl.so.3", "libssl.so.1.1", "libssl.so.1.0.2", "libssl.so.1.0.0", "libssl.so.10"],
        name => NativeLibrary.TryLoad(name, out _)));

    public static void Check(ParseResult parse)
    {
        if (ValueOf<Method>(parse, "--method") == Method.Ilp)
        {
            throw new BadInputException(
                "The method ilp needs OR-Tools, which only the command-line tool carries. Run 'modfair solve --method ilp', " +
                "or leave the method out: the default is exact too.");
        }

        var writesPage = (ValueOf<string[]>(parse, "--out") ?? [])
            .Any(path => path.EndsWith(".html", StringComparison.OrdinalIgnoreCase));
        if ((writesPage || ValueOf<string?>(parse, "--certificate") is not null) && !CanHash.Value)
        {
            throw new IOException(
                "Certificates and HTML pages need SHA-256 from the system's OpenSSL, which was not found. " +
                "Install it: the package is called libssl3 or openssl-libs.");
        }
    }

    private static T? ValueOf<T>(ParseResult parse, string name) =>
        parse.CommandResult.Command.Options.FirstOrDefault(flag => flag.Name == name) is Option<T> option
            ? parse.GetValue(option)
            : default;
}
