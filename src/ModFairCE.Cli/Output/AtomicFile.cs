namespace ModFairCE.Cli;

/// <summary>Writes a file whole or not at all: under another name first, which then replaces it.</summary>
internal static class AtomicFile
{
    /// <summary>Set by a host that takes some outputs in memory: the stream for such a path, and otherwise null.</summary>
    public static Func<string, Stream?>? InMemory { get; set; }

    public static void Write(string path, Action<Stream> write)
    {
        if (InMemory?.Invoke(path) is { } memory)
        {
            write(memory);
            return;
        }

        if (IsDevice(path))
        {
            using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(device);
            return;
        }

        var target = Resolve(path);
        using var draft = CreateBeside(path, FileOptions.None);
        try
        {
            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(draft.SafeFileHandle, File.GetUnixFileMode(target));
            }

            write(draft);
            draft.Flush(flushToDisk: true);
            draft.Close();
            File.Move(draft.Name, target, overwrite: true);
        }
        finally
        {
            File.Delete(draft.Name);
        }
    }

    /// <summary>Fails now, and not after a long solve, if the file could not be written.</summary>
    public static void CheckWritable(string path)
    {
        if (InMemory?.Invoke(path) is null && !IsDevice(path))
        {
            CreateBeside(path, FileOptions.DeleteOnClose).Dispose();
        }
    }

    /// <summary>The full path of a file or, if it is a link, of the file that it leads to.</summary>
    public static string Resolve(string path) => path.Length == 0
        ? throw new BadInputException("A file's name is empty. Give a path.")
        : (File.Exists(path) ? new FileInfo(path).ResolveLinkTarget(returnFinalTarget: true)?.FullName : null)
            ?? Path.GetFullPath(path);

    /// <summary>Such files as /dev/null and /dev/stdout must be written to, never replaced.</summary>
    private static bool IsDevice(string path) =>
        path.Length > 0 && Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd" && File.Exists(path);

    private static FileStream CreateBeside(string path, FileOptions options)
    {
        var target = Resolve(path);
        if (Directory.Exists(target))
        {
            throw new BadInputException($"{path}: this is a folder. Give the name of a file to write.");
        }

        try
        {
            var name = Path.Combine(Path.GetDirectoryName(target)!, $".modfair-{Path.GetRandomFileName()}");
            return new FileStream(name, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 1 << 16, options);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause = error is DirectoryNotFoundException ? "its folder does not exist" : "its folder cannot be written to";
            throw new BadInputException($"{path}: {cause}. Choose another place.", error);
        }
    }
}
