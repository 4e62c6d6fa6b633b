using System.Buffers;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace ModFairCE;

/// <summary>The SHA-256 sums in a certificate. They reveal damage and mix-ups; no proof rests on them.</summary>
internal sealed class Checksum : IDisposable
{
    /// <summary>How deeply a certificate's JSON may nest.</summary>
    public const int MostDepth = 1000;

    private const int BlockSize = 1 << 16;

    private readonly IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
    private readonly ArrayBufferWriter<byte> block = new();

    private Checksum()
    {
    }

    /// <summary>Over every name and value in order, each followed by a line feed, up to the member "checksum".</summary>
    public static string Of(ReadOnlySpan<byte> certificate)
    {
        using var sum = new Checksum();
        var reader = new Utf8JsonReader(certificate, new JsonReaderOptions { MaxDepth = MostDepth });
        while (reader.Read()
            && !(reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 } && reader.ValueTextEquals("checksum")))
        {
            if (reader.TokenType is JsonTokenType.PropertyName or >= JsonTokenType.String)
            {
                sum.AddLine(reader.ValueIsEscaped ? Encoding.UTF8.GetBytes(reader.GetString()!) : reader.ValueSpan);
            }
        }

        return sum.Finish();
    }

    /// <summary>Over a line "u v" for each edge, with u below v, in ascending order.</summary>
    public static string OfEdges(IEnumerable<(int U, int V)> edges) =>
        OfLines(edges.Select(edge => string.Create(CultureInfo.InvariantCulture, $"{edge.U} {edge.V}")));

    /// <summary>Over a line "u v value" for each listed pair, with u below v, in ascending order.</summary>
    public static string OfValues(IEnumerable<(int U, int V, Rational Value)> pairs) =>
        OfLines(pairs.Select(pair => string.Create(CultureInfo.InvariantCulture, $"{pair.U} {pair.V} {pair.Value}")));

    public void Dispose() => hash.Dispose();

    private static string OfLines(IEnumerable<string> lines)
    {
        using var sum = new Checksum();
        foreach (var line in lines)
        {
            sum.AddLine(Encoding.ASCII.GetBytes(line));
        }

        return sum.Finish();
    }

    private void AddLine(ReadOnlySpan<byte> line)
    {
        var room = block.GetSpan(line.Length + 1);
        line.CopyTo(room);
        room[line.Length] = (byte)'\n';
        block.Advance(line.Length + 1);
        if (block.WrittenCount >= BlockSize)
        {
            hash.AppendData(block.WrittenSpan);
            block.ResetWrittenCount();
        }
    }

    private string Finish()
    {
        hash.AppendData(block.WrittenSpan);
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
