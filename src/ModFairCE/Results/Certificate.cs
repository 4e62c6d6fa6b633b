using System.Buffers;

namespace ModFairCE;

/// <summary>
/// A result's clustering with the proof of its bound, for <c>CertificateChecker</c> or any other checker.
/// </summary>
public sealed class Certificate
{
    private readonly Action<IBufferWriter<byte>> write;

    internal Certificate(Action<IBufferWriter<byte>> write, string? shortfall) => (this.write, Shortfall) = (write, shortfall);

    /// <summary>What the result states beyond what this certificate proves, and why; null if it proves all of it.</summary>
    public string? Shortfall { get; }

    /// <summary>Writes the certificate as JSON.</summary>
    public void WriteTo(Stream stream)
    {
        var body = new ArrayBufferWriter<byte>();
        write(body);

        // The checksum covers all other members, so it goes in before the closing brace.
        stream.Write(body.WrittenSpan[..^1]);
        stream.Write(System.Text.Encoding.UTF8.GetBytes($",\"checksum\":\"{Checksum.Of(body.WrittenSpan)}\"}}\n"));
    }
}
