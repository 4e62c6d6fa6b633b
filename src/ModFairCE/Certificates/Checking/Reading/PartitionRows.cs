using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using static ModFairCE.Certificates.Checking.RejectionException;

namespace ModFairCE.Certificates.Checking;

/// <summary>A node's entries [y, S, T]. They are most of a certificate, so they are packed into three lists.</summary>
[JsonConverter(typeof(Converter))]
internal sealed class PartitionRows
{
    private readonly List<Int128> multipliers = [];
    private readonly List<int> vertices = [];

    /// <summary>Where each S and each T starts in <see cref="vertices"/>, and where the last ends.</summary>
    private readonly List<int> starts = [0];

    public int Count => multipliers.Count;

    /// <summary>Reads a multiplier: a whole number of at least 0.</summary>
    public static Int128 ParseMultiplier(ReadOnlySpan<byte> digits) =>
        Int128.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var multiplier)
            ? multiplier
            : throw new RejectionException("A multiplier is negative, too large or no whole number.");

    public Int128 Multiplier(int row) => multipliers[row];

    /// <summary>The sets are numbered: 2i is the S of row i, and 2i + 1 its T.</summary>
    public ReadOnlySpan<int> Set(int set) => CollectionsMarshal.AsSpan(vertices)[starts[set]..starts[set + 1]];

    private void ReadRow(ref Utf8JsonReader reader)
    {
        Expect(reader.TokenType == JsonTokenType.StartArray && reader.Read() && reader.TokenType == JsonTokenType.Number);
        multipliers.Add(ParseMultiplier(reader.ValueSpan));
        for (var side = 0; side < 2; side++)
        {
            Expect(reader.Read() && reader.TokenType == JsonTokenType.StartArray);
            while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            {
                vertices.Add(reader.GetInt32());
            }

            starts.Add(vertices.Count);
        }

        Expect(reader.Read() && reader.TokenType == JsonTokenType.EndArray);
    }

    private static void Expect(bool isSo) => Require(isSo, "The certificate is damaged: a partition row is not [y, S, T].");

    internal sealed class Converter : JsonConverter<PartitionRows>
    {
        public override PartitionRows Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var rows = new PartitionRows();
            Expect(reader.TokenType == JsonTokenType.StartArray);
            while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            {
                rows.ReadRow(ref reader);
            }

            rows.multipliers.TrimExcess();
            rows.vertices.TrimExcess();
            rows.starts.TrimExcess();
            return rows;
        }

        public override void Write(Utf8JsonWriter writer, PartitionRows value, JsonSerializerOptions options) =>
            throw new NotSupportedException("The checker only reads.");
    }
}
