using System.Text;

namespace ModFairCE.Native;

/// <summary>Stands in for <see cref="System.Console"/>: what a command prints goes to its call's reply.</summary>
internal static class CallConsole
{
    public static TextWriter Out => new StreamWriter(OpenStandardOutput()) { AutoFlush = true, NewLine = "\n" };

    public static TextWriter Error => new Remarks(Call.Current.Reply);

    /// <summary>As on a terminal, long sentences are broken into lines.</summary>
    public static bool IsOutputRedirected => false;

    public static bool IsErrorRedirected => !Call.Current.ShowsProgress;

    public static Stream OpenStandardInput() =>
        throw new BadInputException("Only the command-line tool reads standard input. Give a file's path.");

    public static Stream OpenStandardOutput() => new KeptOpen(Call.Current.Reply.Printed);

    /// <summary>Commands write a note as a whole line, and their progress over one that never ends.</summary>
    private sealed class Remarks(Reply reply) : TextWriter
    {
        private const string Prefix = "note: ";

        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(string? value) => reply.Progress = string.IsNullOrWhiteSpace(value) ? null : value.Trim();

        public override void WriteLine(string? value) =>
            reply.Notes.Add(value!.StartsWith(Prefix, StringComparison.Ordinal) ? value[Prefix.Length..] : value);
    }

    /// <summary>Commands close the standard output that they open, and may then open it again.</summary>
    private sealed class KeptOpen(Stream inner) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) => inner.Write(buffer, offset, count);

        public override void Write(ReadOnlySpan<byte> buffer) => inner.Write(buffer);

        public override void WriteByte(byte value) => inner.WriteByte(value);
    }
}
