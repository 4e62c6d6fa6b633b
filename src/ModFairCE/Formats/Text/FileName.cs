namespace ModFairCE.Formats;

/// <summary>The parts of a file's name, to which a final <c>.gz</c> does not count.</summary>
internal static class FileName
{
    /// <summary>The extension in lower case, with its dot.</summary>
    public static string Extension(string name) => Path.GetExtension(WithoutGzip(name)).ToLowerInvariant();

    /// <summary>The name with its folders and without its extension.</summary>
    public static string Stem(string name) => WithoutGzip(name)[..^Extension(name).Length];

    public static bool IsWorkbook(string name) => Extension(name) is ".xlsx" or ".xlsm" or ".xls";

    private static string WithoutGzip(string name) =>
        name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? name[..^3] : name;
}
