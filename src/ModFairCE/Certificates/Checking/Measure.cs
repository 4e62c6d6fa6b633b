using System.Numerics;

namespace ModFairCE.Certificates.Checking;

/// <summary>What an objective minimises before the cost.</summary>
/// <param name="Of">Its value at a clustering, in units or in pairs.</param>
/// <param name="Scale">What one of those is worth in a certificate's claims.</param>
/// <param name="Limit">Adds the condition on it. A limit is made whole by the function that is passed with it.</param>
internal sealed record Measure(
    Func<Tally, Fraction> Of, Fraction Scale, Func<Fraction, Func<Fraction, BigInteger>, Statement> Limit)
{
    /// <summary>Null if the objective has no such measure.</summary>
    public static Measure? For(Objective objective, Statement statement) => objective switch
    {
        Objective.WorstGroup => new(
            tally => tally.WorstAverage,
            statement.Unit,
            (limit, whole) => statement.WithAverages(size => whole(limit * size))),
        Objective.WorstVertex => new(
            tally => tally.WorstVertex,
            statement.Unit,
            (limit, whole) => statement with { MaxVertexCost = Statement.Least(statement.MaxVertexCost, whole(limit)) }),
        Objective.Nearest => new(
            tally => tally.Distance,
            1,
            (limit, whole) => statement with { MaxDistance = Statement.Least(statement.MaxDistance, whole(limit)) }),
        _ => null,
    };

    /// <summary>The statement, with the measure at most a value.</summary>
    public Statement AtMost(Fraction value) => Limit(value, limit => limit.Floor);

    /// <summary>The statement, with the measure strictly below a value.</summary>
    public Statement Below(Fraction value) => Limit(value, limit => limit.Ceiling - 1);
}
