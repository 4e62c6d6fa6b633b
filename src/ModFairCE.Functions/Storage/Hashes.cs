using System.Globalization;
using System.Text.RegularExpressions;

namespace ModFairCE.Functions.Storage;

/// <summary>
/// The hashes by which documents refer to shared blobs. They are found in the text, so that a document that is damaged, or of
/// another release, still holds what it names. Only 64 bits of each are kept: a clash keeps a blob, and never loses one.
/// </summary>
internal sealed partial class Hashes
{
    private const int KeptDigits = 16;

    private readonly HashSet<ulong> hashes = [];

    public void AddFrom(ReadOnlySpan<char> text)
    {
        foreach (var match in Hash().EnumerateMatches(text))
        {
            hashes.Add(ulong.Parse(text.Slice(match.Index, KeptDigits), NumberStyles.HexNumber, CultureInfo.InvariantCulture));
        }
    }

    public void Add(Hashes others) => hashes.UnionWith(others.hashes);

    public bool Overlaps(Hashes others) => hashes.Overlaps(others.hashes);

    /// <summary>Whether the text, such as a blob's name, holds one of them.</summary>
    public bool IsAnyIn(ReadOnlySpan<char> text)
    {
        var found = new Hashes();
        found.AddFrom(text);
        return Overlaps(found);
    }

    [GeneratedRegex(@"\b[0-9a-f]{64}\b")]
    private static partial Regex Hash();
}
