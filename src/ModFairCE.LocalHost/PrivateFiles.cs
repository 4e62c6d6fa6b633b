namespace ModFairCE.LocalHost;

/// <summary>Files and folders that only their user may open. On Windows they take the rights of the folder around them.</summary>
internal static class PrivateFiles
{
    private const UnixFileMode ReadWrite = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    /// <summary>Creates the folder, or closes the one that is there, and returns its full path.</summary>
    public static string Folder(string path)
    {
        var folder = Directory.CreateDirectory(path);
        if (!OperatingSystem.IsWindows())
        {
            folder.UnixFileMode = ReadWrite | UnixFileMode.UserExecute;
        }

        return folder.FullName;
    }

    /// <summary>Creates the file, or empties the one that is there. Others may read it meanwhile.</summary>
    public static StreamWriter Create(string path)
    {
        var file = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite);
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(file.SafeFileHandle, ReadWrite);
        }

        return new StreamWriter(file) { AutoFlush = true };
    }
}
