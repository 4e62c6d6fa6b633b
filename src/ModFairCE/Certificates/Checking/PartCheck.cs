using System.Numerics;
using static ModFairCE.Certificates.Checking.RejectionException;

namespace ModFairCE.Certificates.Checking;

/// <summary>Checks the parts of a proof, each with its trees and cases, and works out the bound that they give.</summary>
internal sealed class PartCheck
{
    /// <summary>
    /// The bound when no clustering is permitted. It is above every cost: a weight has 64 bits, and a vertex 32.
    /// </summary>
    public static readonly BigInteger Infinite = BigInteger.One << 128;

    /// <summary>Above this many vertices a tree is checked without a table of all pairs.</summary>
    public const int MostTabledVertices = 2048;

    private readonly PartSection part;
    private readonly Lazy<IKnownPairs?> root, cappedRoot;

    private PartCheck(PartSection part, Statement subject)
    {
        var weights = subject.Weights;
        this.part = part;
        root = new(() => FixedPairs.From(weights, part.Reduced ? RootPairs.Reduced(weights) : RootPairs.Forbidden(subject)));
        cappedRoot = new(() => subject.MaxVertexCost is { } cap ? root.Value?.With(RootPairs.Capped(weights, cap)) : root.Value);
    }

    /// <summary>A cost that no permitted clustering is below. Disjoint parts share no pair, so their bounds add up.</summary>
    public static BigInteger Prove(PartSection[] parts, Statement statement)
    {
        var (bound, used) = (BigInteger.Zero, new HashSet<int>());
        foreach (var part in parts)
        {
            Require(
                (part.Vertices ?? Enumerable.Range(0, statement.Size)).All(used.Add), "Two parts of the proof share a vertex.");
            Require(part.Denominator >= (statement.Version > 1 ? 0 : 1), "A denominator is out of range.");
            Require(
                part.Cases is null || (part is { Vertices: null, Reduced: false } && statement.Version > 1),
                "This part cannot have cases.");
            var piece = part.Vertices is null ? statement : statement.Among(part.Vertices);
            Require(!part.Reduced || piece.Weights.IsClassic, "The reductions hold only for weights of 1 and -1.");

            // No condition makes editing cheaper.
            var subject = part.Reduced ? piece.WithoutConditions(Variant.Editing) : piece;
            bound += Conclude(new PartCheck(part, subject).Prove(subject, part.Trees, part.Cases, floor: 0), new Box(piece));
        }

        return Conclude(bound, new Box(statement));
    }

    /// <summary>A bound, rounded up. If nothing that is permitted can cost as much, nothing is permitted.</summary>
    private static BigInteger Conclude(BigInteger bound, Box box) =>
        box.RoundUp(bound) is var rounded && rounded <= box.MostCost() ? rounded : Infinite;

    /// <summary>The bound of a part or of a case, given a cost that nothing in it is below.</summary>
    private BigInteger Prove(Statement statement, TreeSection[] trees, CasesSection? cases, BigInteger floor)
    {
        var box = new Box(statement);
        floor = Conclude(floor, box);
        foreach (var tree in trees.TakeWhile(_ => floor < Infinite))
        {
            Require(part.Denominator == 0 ? tree.Cutoff is null : tree.Cutoff >= 0, "A cutoff does not fit the denominator.");
            Require(!tree.Capped || statement.Version > 1, "Version 1 has no capped trees.");
            Check(tree, new Goal(statement, part.Denominator, tree.Cutoff, floor));
            floor = tree.Cutoff is { } cutoff ? Conclude(BigInteger.Max(floor, (BigInteger)cutoff + 1), box) : Infinite;
        }

        if (cases is not var (group, atMost, below, above) || floor == Infinite)
        {
            return floor;
        }

        return BigInteger.Min(
            Prove(statement.With(new EndLimit(group, 0, atMost)), below.Trees, below.Cases, floor),
            Prove(statement.With(new EndLimit(group, (BigInteger)atMost + 1, null)), above.Trees, above.Cases, floor));
    }

    private void Check(TreeSection tree, Goal goal)
    {
        if (goal.Box.IsEmpty)
        {
            return;
        }

        var isLarge = goal.Statement.Size > MostTabledVertices;
        Require(!isLarge || goal.Statement.Version > 1 || tree.Nodes.Length == 1, "Version 1 cannot split so large a part.");
        new TreeCheck(goal, tree.Nodes).Check(isLarge || tree.Nodes is [{ Regions: not null }]
            ? new SplitPairs(goal.Statement.Size)
            : (tree.Capped ? cappedRoot : root).Value);
    }
}
