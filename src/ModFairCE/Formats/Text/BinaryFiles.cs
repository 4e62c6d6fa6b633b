using System.Buffers.Binary;
using System.Text;

namespace ModFairCE.Formats;

/// <summary>Recognises files that are not text by their first bytes.</summary>
internal static class BinaryFiles
{
    public static bool IsZip(ReadOnlySpan<byte> head) => head is [0x50, 0x4b, 3, 4, ..] or [0x50, 0x4b, 5, 6, ..];

    public static bool IsTar(ReadOnlySpan<byte> head) =>
        head.Length >= 512 && head[257..].StartsWith("ustar"u8) && head.Contains((byte)0);

    /// <summary>Whether it is an archive of files, and not a document that happens to be zipped.</summary>
    public static bool IsArchive(string name, ReadOnlySpan<byte> head) =>
        IsTar(head) || (IsZip(head) && !IsWorkbook(name, head) && DataFile(name, head) is null);

    public static bool IsWorkbook(string name, ReadOnlySpan<byte> head) =>
        FileName.Extension(name) is not (".docx" or ".pptx" or ".doc" or ".ppt" or ".msg" or ".db") && (IsCompound(head)
            || (IsZip(head) && (FileName.IsWorkbook(name)
                || FirstMember(head).Split('/')[0] is "[Content_Types].xml" or "_rels" or "docProps" or "xl")));

    /// <summary>Refuses the kinds of file that people take for a graph, each with the way to a file that can be read.</summary>
    public static void Refuse(string name, ReadOnlySpan<byte> head)
    {
        var cause = DataFile(name, head) ?? head switch
        {
            _ when IsWorkbook(name, head) => "it is a workbook. Save the sheet as CSV.",
            _ when IsZip(head) || IsTar(head) => "it is an archive. Unpack it, and name one of its files.",
            [0x42, 0x5a, 0x68, _, 0x31, 0x41, ..] or [0xfd, 0x37, 0x7a, 0x58, ..] or [0x28, 0xb5, 0x2f, 0xfd, ..]
                or [0x37, 0x7a, 0xbc, 0xaf, ..] or [0x52, 0x61, 0x72, 0x21, 0x1a, ..] =>
                "it is compressed, but not with gzip or zip. Unpack it first.",
            _ when head.StartsWith("version https://git-lfs"u8) => "it is a Git LFS pointer. Fetch the file with 'git lfs pull'.",
            _ => null,
        };
        if (cause is not null)
        {
            throw Wording.Error(name, cause);
        }
    }

    /// <summary>What another program's own file is, and how that program writes text; or null.</summary>
    private static string? DataFile(string name, ReadOnlySpan<byte> head) => FileName.Extension(name) switch
    {
        ".gephi" or ".cys" => "it is a saved workspace. Export the network as GraphML.",
        _ when head is [0x93, .. var rest] && rest.StartsWith("NUMPY"u8) => "it is a NumPy array. Write it with numpy.savetxt.",
        not ".zip" when FirstMember(head).EndsWith(".npy", StringComparison.Ordinal) =>
            "it holds NumPy arrays. Write one with numpy.savetxt, or a SciPy sparse matrix with scipy.io.mmwrite.",
        not ".zip" when FirstMember(head).EndsWith("data.pkl", StringComparison.Ordinal) =>
            "it is a PyTorch file, which is a pickle. Write the edge index with numpy.savetxt.",
        var extension when head is [0x80, >= 2 and <= 5, ..] || IsTextPickle(extension, head) =>
            "it is a Python pickle, which only Python can open. Write it with networkx.write_graphml or as CSV.",
        _ when head.StartsWith("PAR1"u8) && head is [_, _, _, _, < 0x20 and not (9 or 10 or 13), ..] =>
            "it is a Parquet file. Write the table as CSV, such as with pandas' to_csv.",
        _ when head.StartsWith("ARROW1\0"u8) || head.StartsWith("FEA1\0"u8) => "it is an Arrow or Feather file. Write it as CSV.",
        var extension when head.StartsWith("MATLAB 5.0 MAT"u8) || head.StartsWith("MATLAB 7.3 MAT"u8) || IsOldMatlab(head)
            || (extension == ".mat" && head is [0, ..] or [_, _, 0, 0, ..] and not [0xff, 0xfe, ..]) =>
            "it is a MATLAB file. Export the matrix as CSV or Matrix Market.",
        _ when head is [0x89, (byte)'H', (byte)'D', (byte)'F', ..] => "it is an HDF5 file. Write the table as CSV.",
        _ when head is [(byte)'X', 10, 0, 0, ..] or [(byte)'R', (byte)'D', (byte)'X', (byte)'2' or (byte)'3', 10, ..] =>
            "it is a file of R's own. Write it with write.csv or igraph's write_graph.",
        _ when head.StartsWith("$FL2"u8) || head.StartsWith("<stata_dta>"u8) =>
            "it is a file of SPSS or Stata. Export it as CSV.",
        _ when head.StartsWith("SQLite format 3\0"u8) => "it is an SQLite database. Export the table as CSV.",
        var extension when IsZip(head)
            && (extension is ".ods" or ".numbers" || (extension != ".zip" && FirstMember(head) == "mimetype")) =>
            "it is a workbook of another program than Excel. Save it as .xlsx, or the sheet as CSV.",
        ".docx" or ".pptx" or ".doc" or ".ppt" when IsZip(head) || IsCompound(head) =>
            "it is an Office document. Save its table as CSV.",
        _ => null,
    };

    private static bool IsCompound(ReadOnlySpan<byte> head) => head is [0xd0, 0xcf, 0x11, 0xe0, ..];

    private static bool IsTextPickle(string extension, ReadOnlySpan<byte> head) => head.StartsWith("(lp0\n"u8)
        || head.StartsWith("(dp0\n"u8) || head.StartsWith("ccopy_reg\n"u8) || (extension is ".pkl" or ".pickle" or ".gpickle");

    /// <summary>Version 4 has no mark, but five small numbers: type, rows, columns, 0 or 1, and the length of a name.</summary>
    private static bool IsOldMatlab(ReadOnlySpan<byte> head) =>
        head is [<= 52, 0, 0, 0, _, _, _, _, _, _, _, _, 0 or 1, 0, 0, 0, > 1 and <= 64, 0, 0, 0, >= (byte)'A', ..];

    private static string FirstMember(ReadOnlySpan<byte> head) => IsZip(head) && head.Length > 30
        ? Encoding.UTF8.GetString(head[30..Math.Min(head.Length, 30 + BinaryPrimitives.ReadUInt16LittleEndian(head[26..]))])
        : "";
}
