namespace ModFairCE.Formats;

/// <summary>The words with which people and programs say that they do not know a value.</summary>
public static class MissingValues
{
    /// <summary>
    /// Whether a value, in any letter case, is one such as <c>NA</c>, <c>NaN</c>, <c>null</c>, <c>?</c>, <c>Unknown</c>,
    /// <c>Prefer not to say</c> or a spreadsheet's <c>#N/A</c>.
    /// </summary>
    public static bool Contains(string value) => Spelling.MeansMissing(value.Trim())
        || Spelling.Fold(value.Replace('_', ' ').Trim().Trim('(', ')', '<', '>', '[', ']')) is
            "" or "." or "--" or "??" or "NA" or "N/A" or "N.A" or "NAN" or "NULL" or "NIL" or "NONE" or "BLANK" or "MISSING"
            or "UNKNOWN" or "UNK" or "NOT KNOWN" or "UNDEFINED" or "UNSPECIFIED" or "NOT SPECIFIED" or "NOT STATED" or "NOT GIVEN"
            or "NOT AVAILABLE" or "NOT REPORTED" or "UNREPORTED" or "UNDISCLOSED" or "NOT DISCLOSED" or "NO ANSWER" or "NO DATA"
            or "NO RESPONSE" or "PREFER NOT TO SAY" or "PREFER NOT TO ANSWER" or "REFUSED" or "DON'T KNOW" or "-99" or "-999";
}
