using System.Formats.Tar;
using System.IO.Compression;
using System.IO.Hashing;

namespace ModFairCE.Formats;

/// <summary>
/// The files in a zip or tar archive. Their names are only labels: small files are kept in memory, and a large one is found
/// again by its place in the archive whenever it is opened.
/// </summary>
internal sealed class Archive(InputFile file, ReadLimits limits, CancellationToken cancellation)
{
    private const int LargestKept = 16 << 20;
    private const int MostKept = 256 << 20;

    public static bool Recognises(InputFile file, ReadLimits limits, CancellationToken cancellation)
    {
        using var stream = InputStream.Open(file, limits, cancellation);
        return BinaryFiles.IsArchive(file.Name, stream.Head);
    }

    public List<InputFile> List()
    {
        var members = new List<InputFile>();
        var (total, kept) = (0L, 0L);
        try
        {
            foreach (var entry in Entries(cancellation))
            {
                if (entry.Length > limits.MaxBytes - total || members.Count == limits.MaxFiles)
                {
                    throw Wording.Error(file.Name, $"it holds more than the limit of {Wording.Number(limits.MaxFiles)} files " +
                        $"or of {Wording.Number(limits.MaxBytes)} bytes unpacked.");
                }

                total += entry.Length;
                var (name, place) = ($"{file.Name}/{Tidy(entry.Name)}", members.Count);
                var keep = entry.Length <= LargestKept && (kept += entry.Length) <= MostKept;
                members.Add(
                    keep ? InputFile.FromStream(name, new Member(entry, null)) : new InputFile(name, () => Open(name, place)));
            }
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw Damaged(file.Name, error);
        }

        return members;
    }

    private static bool IsDamage(Exception error) =>
        error is InvalidDataException or EndOfStreamException or FormatException or OverflowException or NotSupportedException
            or ArgumentException or InvalidOperationException;

    private static BadInputException Damaged(string name, Exception error) =>
        Wording.Error(name, "the archive is damaged, cut short or locked with a password. Download or pack it again.", error);

    private static string Tidy(string name) =>
        string.Join(
            '/', name.Split('/', '\\').Where(part => part is not ("" or "." or "..")).Select(part => Wording.Shorten(part, 255)));

    private Member Open(string name, int place)
    {
        var entries = Entries(CancellationToken.None).Skip(place).GetEnumerator();
        try
        {
            return entries.MoveNext() ? new Member(entries.Current, entries) : throw new EndOfStreamException();
        }
        catch (Exception error) when (IsDamage(error))
        {
            entries.Dispose();
            throw Damaged(name, error);
        }
    }

    private IEnumerable<Entry> Entries(CancellationToken token)
    {
        using var stream = InputStream.Open(file, limits, token);
        if (BinaryFiles.IsZip(stream.Head))
        {
            using var zip = new ZipArchive(file.Open(), ZipArchiveMode.Read);
            foreach (var entry in zip.Entries.Where(entry => !entry.FullName.EndsWith('/')))
            {
                yield return new Entry(entry.FullName, entry.Length, entry.Crc32, entry.IsEncrypted ? Locked : entry.Open);
            }

            yield break;
        }

        using var tar = new TarReader(stream);
        while (tar.GetNextEntry() is { } entry)
        {
            if (entry.EntryType is TarEntryType.RegularFile or TarEntryType.V7RegularFile or TarEntryType.ContiguousFile)
            {
                yield return new Entry(entry.Name, entry.Length, Checksum: null, () => entry.DataStream ?? Stream.Null);
            }
        }

        static Stream Locked() => throw new InvalidDataException("The entry is encrypted.");
    }

    private sealed record Entry(string Name, long Length, uint? Checksum, Func<Stream> Open);

    /// <summary>
    /// One file of an open archive. It checks what the readers of archives do not, and closes the archive with itself.
    /// </summary>
    private sealed class Member(Entry entry, IDisposable? archive) : ForwardStream(entry.Open())
    {
        private readonly Crc32 checksum = new();
        private long read;

        public override int Read(Span<byte> buffer)
        {
            var count = Inner.Read(buffer);
            read += count;
            checksum.Append(buffer[..count]);
            var isIntact = read == entry.Length
                && (entry.Checksum is null || entry.Checksum == checksum.GetCurrentHashAsUInt32());
            return count > 0 || buffer.IsEmpty || isIntact ? count : throw new InvalidDataException("The member is damaged.");
        }

        protected override void Dispose(bool disposing)
        {
            // While the archive is being listed, its reader still needs the stream.
            base.Dispose(disposing && archive is not null);
            archive?.Dispose();
        }
    }
}
