using System.Numerics;
using static ModFairCE.Certificates.Checking.RejectionException;

namespace ModFairCE.Certificates.Checking;

/// <summary>Holds each claim of a certificate to its clustering and its proofs.</summary>
internal sealed class ClaimCheck(Document document, Problem problem, Statement statement)
{
    private readonly SolveStatus status = DocumentReader.Choice<SolveStatus>(document.Status);
    private readonly Measure? measure = Measure.For(problem.Objective, statement);

    public Verdict Check()
    {
        var hasClustering = status is SolveStatus.Optimal or SolveStatus.Feasible;
        Require(
            hasClustering ? document.ClusterOf is not null : document is { ClusterOf: null, Edits: null, Cost: null },
            "The status does not fit the clustering.");
        var tally = hasClustering ? Recount(statement, document.ClusterOf!, document.Edits, document.Cost) : null;
        var (costBound, objectiveBound) = (CheckCostBound(tally), CheckObjectiveBound(tally));
        if (status == SolveStatus.Optimal)
        {
            CheckOptimality(tally!, costBound, objectiveBound);
        }

        var deltaNorm = ProblemReader.Amount(document.Problem.DeltaNorm);
        var followsFromDeltaNorm = CheckNormalisation(deltaNorm);
        return new Verdict
        {
            Problem = followsFromDeltaNorm ? problem with { Tolerance = Tolerance.Normalised(deltaNorm!.Value) } : problem,
            Delta = problem.Tolerance?.Value,
            RestsOnUnprovenOptimum = deltaNorm is not null && !followsFromDeltaNorm,
            Weighting = document.Weights is { } weights ? WeightsReader.Weighting(weights) : null,
            Status = status,
            Edits = tally?.Edits,
            Cost = tally is null ? null : (statement.Unit * tally.Cost).ToRational(),
            CostBound = (statement.Unit * costBound).ToRational(),
            LowerBound = document.Weights is null ? (long)costBound.Ceiling : 0,
            ObjectiveValue = tally is null ? null : (measure?.Of(tally) * measure?.Scale)?.ToRational(),
            ObjectiveBound = (objectiveBound * measure?.Scale)?.ToRational(),
        };
    }

    private static Tally Recount(Statement statement, int[] clusterOf, long? edits, string? cost)
    {
        Require(clusterOf.Length == statement.Size, "The clustering does not cover the graph.");
        var tally = new Tally(statement, clusterOf);
        Require(tally.Edits == edits, $"The clustering has {tally.Edits} edits, not {edits}.");
        Require(
            statement.Version == 1 || (cost is not null && Fraction.Parse(cost).Is(statement.Unit * tally.Cost)),
            $"The clustering costs {statement.Unit * tally.Cost}, which is not what is claimed.");
        Require(tally.IsPermitted, "The clustering breaks a condition of the problem.");
        return tally;
    }

    private static Fraction? Claimed(string? text, Fraction scale) =>
        ProblemReader.Amount(text) is { } amount ? Fraction.Of(amount) / scale : null;

    /// <summary>
    /// The claimed bound on the cost, in units. The best clustering has no higher measure than the one in hand.
    /// </summary>
    private Fraction CheckCostBound(Tally? tally)
    {
        var claimed = Claimed(document.CostBound, statement.Unit) ?? document.LowerBound!.Value;
        var rivals = measure is null || tally is null ? statement : measure.AtMost(measure.Of(tally));
        var bound = PartCheck.Prove(document.Proof, rivals);
        Require(!(claimed < 0), "A limit or a bound is negative.");
        Require(
            !(claimed > bound) && (tally is null || !(claimed > tally.Cost)),
            $"The proof gives the bound {statement.Unit * bound}, not {statement.Unit * claimed}.");
        Require(status != SolveStatus.Infeasible || bound == PartCheck.Infinite, "The proof does not rule out every clustering.");
        return claimed;
    }

    /// <summary>The claimed bound on the measure. In version 1 only an optimum claims one: its own measure.</summary>
    private Fraction? CheckObjectiveBound(Tally? tally)
    {
        if (measure is null)
        {
            Require(document.ObjectiveBound is null, "The objective has no bound of its own.");
            return null;
        }

        var claimed = statement.Version == 1 && status == SolveStatus.Optimal
            ? measure.Of(tally!)
            : Claimed(document.ObjectiveBound, measure.Scale);
        Require(
            claimed is not { Top.Sign: > 0 } bound || status == SolveStatus.Infeasible || IsRuledOut(measure.Below(bound)),
            "A clustering that is better for the objective is not ruled out.");
        return claimed;
    }

    private void CheckOptimality(Tally tally, Fraction costBound, Fraction? objectiveBound)
    {
        Require(costBound.Is(tally.Cost), $"The bound is {statement.Unit * costBound}: a gap is left.");
        Require(measure is null || objectiveBound?.Is(measure.Of(tally)) == true, "The objective's bound leaves a gap.");
        Require(problem.Objective != Objective.FairestMinimal, "This objective has no proofs.");
        if (problem.Objective == Objective.FairestOptimum && tally.Imbalance > 0)
        {
            // Imbalances have denominators of at most s², for the largest group's size s, so unequal ones differ by 1 / s⁴.
            var epsilon = new Fraction(1, 2 * BigInteger.Pow(statement.Sizes[..^1].Max(), 4));
            var fairer = statement with { Delta = tally.Imbalance - epsilon, MaxCost = tally.Cost };
            Require(IsRuledOut(fairer), "A fairer clustering is not ruled out.");
        }
    }

    private bool IsRuledOut(Statement better) => PartCheck.Prove(document.ObjectiveProof ?? [], better) == PartCheck.Infinite;

    /// <summary>
    /// Whether δ is proven to be the one that δnorm stands for. That takes the colour-blind optimum: a dearer clustering would
    /// make δ wider and the problem easier. Only δnorm 0 means the same whatever that optimum is.
    /// </summary>
    private bool CheckNormalisation(Rational? deltaNorm)
    {
        if (deltaNorm is not { } share)
        {
            Require(document.ColourBlind is null, "The certificate has a colour-blind clustering, but no δnorm.");
            return false;
        }

        var section = document.ColourBlind ?? throw new RejectionException("The colour-blind clustering is missing.");
        var blind = statement.WithoutConditions(statement.Variant);
        var cost = Recount(blind, section.ClusterOf, section.Edits, section.Cost).Cost;
        Require(
            statement.Delta?.Is(Fraction.Of(share) * 2 * cost / statement.Sizes[..^1].Min()) == true,
            "δ does not follow from δnorm.");
        return PartCheck.Prove(section.Proof, blind) >= cost || share.Numerator.IsZero;
    }
}
