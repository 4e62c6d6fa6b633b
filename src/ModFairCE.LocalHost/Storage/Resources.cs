namespace ModFairCE.LocalHost.Storage;

/// <summary>The files of this folder that are built into the host.</summary>
internal static class Resources
{
    public static byte[] Read(string name)
    {
        using var resource = typeof(Resources).Assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return bytes;
    }
}
