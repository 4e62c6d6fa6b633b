using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace ModFairCE;

/// <summary>The two SHA-256 sums in a certificate. They reveal damage and mix-ups; no proof rests on them.</summary>
internal static class Checksum
{
    /// <summary>Over every name and value in order, each followed by a line feed, up to the member "checksum".</summary>
    public static string Of(ReadOnlySpan<byte> certificate)
    {
        using var hash = SHA256.Create();
        using (var stream = new BufferedStream(new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write)))
        {
            var reader = new Utf8JsonReader(certificate);
            while (reader.Read()
                && !(reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 } && reader.ValueTextEquals("checksum")))
            {
                if (reader.TokenType is JsonTokenType.PropertyName or >= JsonTokenType.String)
                {
                    stream.Write(reader.ValueIsEscaped ? Encoding.UTF8.GetBytes(reader.GetString()!) : reader.ValueSpan);
                    stream.WriteByte((byte)'\n');
                }
            }
        }

        return Convert.ToHexStringLower(hash.Hash!);
    }

    /// <summary>Over a line "u v" for each edge, with u below v, in ascending order.</summary>
    public static string OfEdges(IEnumerable<(int U, int V)> edges)
    {
        var text = new StringBuilder();
        foreach (var (u, v) in edges)
        {
            text.Append(CultureInfo.InvariantCulture, $"{u} {v}\n");
        }

        return Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(text.ToString())));
    }
}
