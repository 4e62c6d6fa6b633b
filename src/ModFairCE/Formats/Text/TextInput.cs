using System.Text;

namespace ModFairCE.Formats;

/// <summary>A file as decoded text, read by lines of any ending or by characters, whose start can be looked at first.</summary>
internal sealed class TextInput : TextReader
{
    // As many characters as stay off the large object heap.
    private const int HeadLength = 40_000;

    private readonly StreamReader reader;
    private char[] buffer = new char[HeadLength];
    private int start;
    private int end;
    private long valueLength;
    private bool afterReturn;

    private TextInput(string name, InputStream stream, Reading reading)
    {
        (Name, Reading) = (name, reading);
        BinaryFiles.Refuse(name, stream.Head);
        var encoding = TextEncoding.Of(stream.Head, reading.Options.Encoding) ?? Utf8OrCodePage();
        reader = new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: false, bufferSize: 1 << 14);
        end = reader.ReadBlock(buffer);
        while (start < end && buffer[start] == '\uFEFF')
        {
            start++;
        }

        Head = new string(buffer, start, end - start);
        if (Head.Contains('\0'))
        {
            throw Wording.Error(name, "it is not text. If it is UTF-16 without a byte-order mark, give --encoding utf-16.");
        }
    }

    public string Name { get; }

    public Reading Reading { get; }

    /// <inheritdoc cref="InputFile.IsSheet"/>
    public bool IsSheet { get; private init; }

    /// <summary>The start of the text.</summary>
    public string Head { get; }

    /// <summary>The number of the line that was read last.</summary>
    public long Line { get; private set; }

    public static TextInput Open(InputFile file, Reading reading)
    {
        var stream = InputStream.Open(file, reading.Limits, reading.Cancellation);
        try
        {
            return new TextInput(file.Name, stream, reading) { IsSheet = file.IsSheet };
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>The lines of <see cref="Head"/> that are not blank, without a last one that may be incomplete.</summary>
    public List<string> HeadLines(int most)
    {
        var lines = new List<string>();
        var rest = Head.AsSpan();
        while (lines.Count < most && !rest.IsEmpty)
        {
            var length = rest.IndexOfAny('\n', '\r');
            if (length < 0 && Head.Length > HeadLength - 4 && lines.Count > 0)
            {
                break;
            }

            var line = length < 0 ? rest : rest[..length];
            rest = rest[Math.Min(rest.Length, line.Length + 1)..];
            if (!line.IsWhiteSpace())
            {
                lines.Add(line.ToString());
            }
        }

        return lines;
    }

    /// <summary>Reads a line without its ending. It is valid until the next read.</summary>
    public bool TryReadLine(out ReadOnlyMemory<char> line)
    {
        if (afterReturn && Peek() == '\n')
        {
            start++;
        }

        int length;
        while ((length = buffer.AsSpan(start..end).IndexOfAny('\n', '\r')) < 0 && end - start <= Reading.Limits.MaxLineLength
            && Fill())
        {
        }

        line = buffer.AsMemory(start, length < 0 ? end - start : length);
        afterReturn = length >= 0 && buffer[start + length] == '\r';
        start += line.Length + (length < 0 ? 0 : 1);
        if (length < 0 && line.Span is [] or ['\x1a'])
        {
            return false;
        }

        Line++;
        if (line.Length > Reading.Limits.MaxLineLength)
        {
            throw Error($"it is longer than the limit of {Wording.Number(Reading.Limits.MaxLineLength)} characters.");
        }

        // Files that were joined end to end keep their byte-order marks.
        line = line.Span is ['\uFEFF', ..] ? line[1..] : line;
        return true;
    }

    public override int Peek() => start < end || Fill() ? buffer[start] : -1;

    public override int Read() => start < end || Fill() ? buffer[start++] : -1;

    public override int Read(char[] buffer, int index, int count)
    {
        count = Peek() < 0 ? 0 : Math.Min(count, end - start);
        Array.Copy(this.buffer, start, buffer, index, count);
        start += count;
        return (valueLength += count) <= Reading.Limits.MaxLineLength + (2L * HeadLength)
            ? count
            : throw Wording.Error(
                Name, $"a value is longer than the limit of {Wording.Number(Reading.Limits.MaxLineLength)} characters.");
    }

    /// <summary>
    /// Tells that a parser which reads in blocks has ended a value, whose length is limited like that of a line.
    /// </summary>
    public void BeginValue() => valueLength = 0;

    /// <summary>A fault in the line that was read last.</summary>
    public BadInputException Error(string cause) => Wording.Error(Name, Math.Max(1, Line), cause);

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            reader.Dispose();
        }

        base.Dispose(disposing);
    }

    private bool Fill()
    {
        var target = end - start > buffer.Length / 2 ? new char[2 * buffer.Length] : buffer;
        Array.Copy(buffer, start, target, 0, end - start);
        (buffer, start, end) = (target, 0, end - start);
        var count = reader.ReadBlock(buffer.AsSpan(end));
        end += count;
        return count > 0;
    }

    private Encoding Utf8OrCodePage()
    {
        var note = $"{Name} is not UTF-8, and was read as Windows-1252. If names look wrong, give --encoding.";
        var encoding = (Encoding)Encoding.UTF8.Clone();
        encoding.DecoderFallback = new CodePageFallback(() => Reading.Note(note));
        return encoding;
    }
}
