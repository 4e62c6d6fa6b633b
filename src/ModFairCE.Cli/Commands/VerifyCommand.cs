using System.CommandLine;

namespace ModFairCE.Cli;

internal sealed class VerifyCommand : Command
{
    private const int Rejected = 1;

    private readonly Option<string?> certificate = Flags.Text("--certificate", "FILE", "The certificate, as solve wrote it.");
    private readonly Option<bool> json = Flags.Json();
    private readonly ProblemOptions problem;
    private readonly GraphOptions graph;

    public VerifyCommand()
        : base("verify", "Check a certificate in exact arithmetic. If you state a problem, it must be the certificate's.")
    {
        certificate.Required = true;
        Add(certificate);
        problem = new ProblemOptions(this);
        Add(json);
        graph = new GraphOptions(this);
        SetAction(Run);
    }

    /// <summary>Why a certificate that holds does not answer the problem that was stated, or null if it does.</summary>
    private static string? Mismatch(Verdict verdict, Problem stated) =>
        verdict.IsAbout(stated) ? null
        : verdict.RestsOnUnprovenOptimum && stated.Tolerance is { IsNormalised: true }
            ? "The certificate does not prove the colour-blind optimum, which --delta-norm rests on. "
                + $"It holds only for {ProblemFlags.Of(verdict)}."
        : $"The certificate is for another problem: {ProblemFlags.Of(verdict)}.";

    private int Run(ParseResult parse)
    {
        var (stated, path) = (problem.Read(parse), parse.GetRequiredValue(certificate)!);
        var content = CertificateFile.Read(path);

        // Flags that state a problem but no weighting mean the problem without weights, as they do to solve.
        var (weighting, isStated) = (CertificateChecker.WeightingOf(content), problem.IsStated(parse));
        var network = graph.Read(parse, stated.NeedsGroups, byDefault: isStated ? null : weighting);
        stated = problem.WithNear(stated, parse, ref network);
        Verdict verdict;
        try
        {
            verdict = CertificateChecker.Verify(network.Graph, content);
        }
        catch (BadInputException unreadable)
        {
            throw new BadInputException($"{path}: {unreadable.Message}", unreadable);
        }

        var fault = verdict.Holds ? (isStated ? Mismatch(verdict, stated) : null)
            : weighting is null ? verdict.Fault
            : $"{verdict.Fault} It was written for {ProblemFlags.Of(weighting)}.";
        VerdictOutput.Print(verdict, network.Graph, fault, parse.GetValue(json));
        return fault is null ? Shell.Answered : Rejected;
    }
}
