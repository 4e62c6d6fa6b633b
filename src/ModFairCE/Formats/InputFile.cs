namespace ModFairCE.Formats;

/// <summary>A named source of bytes: a file on disk, a blob, or a member of an archive.</summary>
/// <param name="name">Shown in messages. Its extension is a hint of the format; it may hold folders, separated by '/'.</param>
/// <param name="open">
/// Opens the bytes from their start. It may be called several times, and the reader disposes of the stream.
/// </param>
public sealed class InputFile(string name, Func<Stream> open)
{
    /// <summary>The name that messages show.</summary>
    public string Name => name;

    /// <summary>Finds another file by a name formed from <see cref="Name"/>, for formats that come as several files.</summary>
    internal Func<string, InputFile?> FindOther { get; init; } = _ => null;

    /// <summary>Whether it is a workbook's sheet, as tab-separated text.</summary>
    internal bool IsSheet { get; init; }

    /// <summary>
    /// A file on disk or, as <c>book.xlsx/Edges</c>, a sheet of one. What is missing or unreadable is reported when it is read.
    /// </summary>
    public static InputFile FromPath(string path)
    {
        byte[]? piped = null;
        if (Path.GetDirectoryName(path) is { } book && FileName.IsWorkbook(book) && File.Exists(book))
        {
            return new InputFile(path, () => new MemoryStream(piped ??= Workbook.NamedSheet(book, Path.GetFileName(path))))
            {
                IsSheet = true,
            };
        }

        return new InputFile(path, Open) { FindOther = other => File.Exists(other) ? FromPath(other) : null };

        Stream Open()
        {
            if (piped is null)
            {
                var stream = OpenPath(path);
                if (stream.CanSeek)
                {
                    return stream;
                }

                piped = Drain(path, stream);
            }

            return new MemoryStream(piped, writable: false);
        }
    }

    /// <summary>A file held in memory.</summary>
    public static InputFile FromBytes(string name, byte[] bytes) => new(name, () => new MemoryStream(bytes, writable: false));

    /// <summary>
    /// A stream that can be read only once, such as standard input. It is read to its end, kept in memory and closed.
    /// </summary>
    /// <exception cref="BadInputException">It holds more than 2 GB.</exception>
    public static InputFile FromStream(string name, Stream stream) => FromBytes(name, Drain(name, stream));

    internal Stream Open() => open();

    private static byte[] Drain(string name, Stream stream)
    {
        using var bounded = new InputStream(name, stream, Array.MaxLength, CancellationToken.None);
        using var bytes = new MemoryStream();
        bounded.CopyTo(bytes);
        return bytes.ToArray();
    }

    private static FileStream OpenPath(string path)
    {
        try
        {
            // A spreadsheet program keeps its file open for writing.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new BadInputException($"{path}: there is no such file. Check the path.", error);
        }
        catch (Exception error) when (error is UnauthorizedAccessException or IOException)
        {
            var cause = Directory.Exists(path) ? "this is a folder. Name a file in it." : $"it cannot be opened. {error.Message}";
            throw new BadInputException($"{path}: {cause}", error);
        }
    }
}
