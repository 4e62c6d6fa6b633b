using System.ComponentModel;
using System.Diagnostics;
using System.Security.Cryptography;

namespace ModFairCE.LocalHost.Storage;

/// <summary>Azurite and its dependencies as pinned in <c>package-lock.json</c>, installed once for each user.</summary>
internal static class AzuriteInstallation
{
    public const string NodeIsMissing =
        "The local stack needs Node.js 20 or later, with npm, on the path. Install it from nodejs.org, or pass --url.";

    private static readonly string[] Manifests = ["package.json", "package-lock.json"];

    /// <summary>The script that starts Azurite, installed first if need be.</summary>
    public static async Task<string> EnsureAsync(ILogger log, CancellationToken cancellation)
    {
        var pin = Convert.ToHexStringLower(SHA256.HashData(Resources.Read(Manifests[^1])))[..12];
        var folder = UserFolder.For($"azurite-{pin}");
        if (!Directory.Exists(folder))
        {
            Console.WriteLine($"{HostContract.Note}Installing the storage emulator Azurite in {folder}. This happens once.");
            await InstallAsync(folder, log, cancellation);
        }

        return Path.Combine(folder, "node_modules", "azurite", "dist", "src", "azurite.js");
    }

    /// <summary>Installs beside the folder and then renames, so that the folder is either whole or absent.</summary>
    private static async Task InstallAsync(string folder, ILogger log, CancellationToken cancellation)
    {
        var draft = Directory.CreateDirectory($"{folder}.{Guid.NewGuid():N}").FullName;
        try
        {
            foreach (var name in Manifests)
            {
                await File.WriteAllBytesAsync(Path.Combine(draft, name), Resources.Read(name), cancellation);
            }

            await RunNpmAsync(draft, log, cancellation);
            Directory.Move(draft, folder);
        }
        catch (IOException) when (Directory.Exists(folder))
        {
            // Another stack finished the same installation first.
        }
        catch (Win32Exception missing)
        {
            throw new StartupException(NodeIsMissing, missing);
        }
        finally
        {
            if (Directory.Exists(draft))
            {
                Directory.Delete(draft, recursive: true);
            }
        }
    }

    private static async Task RunNpmAsync(string folder, ILogger log, CancellationToken cancellation)
    {
        string[] arguments = ["ci", "--ignore-scripts", "--no-audit", "--no-fund", "--no-update-notifier", "--loglevel=error"];
        var start = OperatingSystem.IsWindows()
            ? new ProcessStartInfo("cmd.exe", ["/c", "npm", .. arguments])
            : new ProcessStartInfo("npm", arguments);
        start.WorkingDirectory = folder;
        string? complaint = null;
        using var npm = new ChildProcess(start, line => log.Printed("npm", line), line =>
        {
            complaint ??= line;
            log.Printed("npm", line);
        });
        try
        {
            if (await npm.Exit.WaitAsync(cancellation) != 0)
            {
                throw new StartupException($"npm could not install Azurite ({complaint}). Check that it can reach its registry.");
            }
        }
        finally
        {
            await npm.StopAsync(TimeSpan.Zero);
        }
    }
}
