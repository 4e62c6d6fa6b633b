using System.Text.Json;
using ModFairCE.Certificates.Checking;
using static ModFairCE.Certificates.Checking.RejectionException;

namespace ModFairCE;

/// <summary>Checks a <see cref="Certificate"/> in exact integer arithmetic, with none of the solver's code.</summary>
public static class CertificateChecker
{
    /// <summary>Checks every claim of a certificate against a graph, its groups and its weighting.</summary>
    /// <param name="graph">The graph. Its vertices may be in any order, and its weighting must be the certificate's.</param>
    /// <param name="certificate">The certificate's JSON.</param>
    /// <exception cref="BadInputException">It is no certificate, or one of a later format.</exception>
    public static Verdict Verify(Graph graph, ReadOnlyMemory<byte> certificate)
    {
        var json = WithoutByteOrderMark(certificate.Span);
        try
        {
            var document = DocumentReader.Read(json);
            var (problem, statement) = StatementReader.Read(document, graph);
            var verdict = new ClaimCheck(document, problem, statement).Check();
            Require(
                document.Checksum == Checksum.Of(json),
                "The certificate was changed after it was written: its checksum is wrong.");
            return verdict;
        }
        catch (RejectionException rejection)
        {
            return new Verdict { Fault = rejection.Message };
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            return new Verdict { Fault = "The certificate is damaged: a member is of the wrong kind or out of range." };
        }
    }

    /// <summary>
    /// The weighting that a certificate says it is about; null if it has none that can be read. Nothing is checked.
    /// </summary>
    /// <param name="certificate">The certificate's JSON.</param>
    public static Weighting? WeightingOf(ReadOnlyMemory<byte> certificate)
    {
        try
        {
            return DocumentReader.ReadWeights(WithoutByteOrderMark(certificate.Span)) is { } section
                ? WeightsReader.Weighting(section)
                : null;
        }
        catch (Exception fault) when (fault is RejectionException or JsonException || IsDamage(fault))
        {
            return null;
        }
    }

    private static ReadOnlySpan<byte> WithoutByteOrderMark(ReadOnlySpan<byte> json) =>
        json.StartsWith("\uFEFF"u8) ? json[3..] : json;

    /// <summary>
    /// A number that overflows, or names a vertex, group or node that does not exist, ends the check like any fault.
    /// </summary>
    private static bool IsDamage(Exception fault) => fault
        is InvalidOperationException or FormatException or IndexOutOfRangeException or ArgumentException or ArithmeticException;
}
