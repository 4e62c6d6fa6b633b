namespace ModFairCE.Formats;

/// <summary>Reads the weights of one graph from their text, exactly if they are used.</summary>
internal static class WeightText
{
    /// <summary>A weight that the format requires.</summary>
    public static Weight Weight(this GraphDraft draft, ReadOnlySpan<char> text) =>
        draft.TryWeight(text, out var weight) ? weight : throw NoNumber(draft, text);

    /// <summary>A weight that may be left out. Text that is no number counts as none, unless weights are used.</summary>
    public static Weight OptionalWeight(this GraphDraft draft, ReadOnlySpan<char> text)
    {
        text = text.Trim();
        if (draft.TryWeight(text, out var weight) || text.IsEmpty)
        {
            return weight;
        }

        if (draft.Reading.UsesWeights)
        {
            throw NoNumber(draft, text);
        }

        if (text.TrimStart("+-") is "inf" or "Inf" or "INF" or "Infinity")
        {
            return new Weight(text[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity);
        }

        draft.Reading.Note($"Some weights in {draft.Name} are not numbers, and count as 1.");
        return default;
    }

    /// <summary>
    /// A sign beside a weight. Text that is none, such as the name of another relation, leaves the weight as it is.
    /// </summary>
    public static Weight OptionalSign(this GraphDraft draft, ReadOnlySpan<char> text) =>
        draft.TryWeight(text.Trim(), out var sign) ? sign : default;

    private static bool TryWeight(this GraphDraft draft, ReadOnlySpan<char> text, out Weight weight)
    {
        if (!Formats.Weight.TryParse(text, draft.Reading.UsesWeights, out weight))
        {
            weight = new Weight(Formats.Weight.OfSign(text) ?? Formats.Weight.OfVerdict(text));
            return weight.Given is not null;
        }

        if (weight.Text is not null && text is [not '0', .., ',', _, _, _] && !text.StartsWith("-0"))
        {
            draft.Reading.Note($"A comma in a weight of {draft.Name} was read as the decimal mark, not as one of thousands.");
        }

        return true;
    }

    private static BadInputException NoNumber(GraphDraft draft, ReadOnlySpan<char> text) =>
        draft.Error($"the weight {Wording.Quote(text)} is not a number. Give it a finite value, or remove the edge.");
}
