using System.Numerics;
using System.Text.Json;
using System.Text.Json.Nodes;
using ModFairCE.Certificates.Checking;

namespace ModFairCE.Tests;

/// <summary>Each rule of the checker alone, at every partition of small random problems.</summary>
public class ProofRuleTests
{
    [Fact]
    public void The_checker_counts_as_the_enumeration_does()
    {
        foreach (var (_, graph, problem, forger, statement) in Cases(seed: 1, count: 200))
        {
            foreach (var labels in Enumeration.Partitions(graph.VertexCount))
            {
                var (tally, truth) = (new Tally(statement, labels), Enumeration.Judge(graph, problem, labels));

                Assert.Equal(truth is not null, tally.IsPermitted);
                Assert.True(truth is null || (truth.Edits, forger.Units(truth.Total)) == (tally.Edits, tally.Cost));
            }
        }
    }

    [Fact]
    public void No_row_box_or_fixed_pair_excludes_a_clustering_that_would_refute_the_goal()
    {
        var tight = 0;
        foreach (var (random, graph, problem, forger, statement) in Cases(seed: 2, count: 600))
        {
            var pairs = statement.Weights.AllPairs().ToArray();
            var (box, decisions) = (new Box(statement), RootPairs.Forbidden(statement).ToArray());
            foreach (var labels in Enumeration.Partitions(graph.VertexCount))
            {
                if (Enumeration.Judge(graph, problem, labels) is not { } truth)
                {
                    continue;
                }

                // The narrowest goal that this clustering refutes.
                var cost = forger.Units(truth.Total);
                var goal = new Goal(statement, Forger.Denominator, Cutoff: cost, Floor: cost);
                var sum = new Lagrangian(goal, Node(forger.RandomNode(random, rowCount: 1)));
                var value = pairs.Where(pair => labels[pair.U] == labels[pair.V])
                    .Aggregate(sum.Constant, (total, pair) => total + sum.Coefficient(pair));

                Assert.Equal((false, cost, true), (goal.Box.IsEmpty, box.RoundUp(cost), cost <= box.MostCost()));
                Assert.True(value <= goal.Threshold);
                Assert.All(decisions, decision => Assert.Equal(decision.Together, labels[decision.U] == labels[decision.V]));
                tight += value == goal.Threshold ? 1 : 0;
            }
        }

        Assert.InRange(tight, 1000, int.MaxValue);
    }

    [Fact]
    public void A_limit_on_an_objective_keeps_exactly_the_clusterings_within_it()
    {
        foreach (var (random, graph, problem, _, statement) in Cases(seed: 5, count: 300))
        {
            var ranked = Enumeration.Partitions(graph.VertexCount)
                .Select(labels => (Labels: labels.ToArray(), Cost: Enumeration.Judge(graph, problem, labels)))
                .Where(entry => entry.Cost is not null)
                .Select(entry => (entry.Labels, Value: Enumeration.Rank(problem.Objective, entry.Cost!).Item1))
                .ToArray();
            if (Measure.For(problem.Objective, statement) is { } measure && ranked.Length > 0)
            {
                var limit = ranked[random.Next(ranked.Length)].Value;
                var scaled = Fraction.Of(limit) / measure.Scale;
                var (atMost, below) = (measure.AtMost(scaled), measure.Below(scaled));

                Assert.All(ranked, entry => Assert.Equal(
                    (entry.Value <= limit, entry.Value < limit),
                    (new Tally(atMost, entry.Labels).IsPermitted, new Tally(below, entry.Labels).IsPermitted)));
            }
        }
    }

    [Fact]
    public void A_cap_decides_no_pair_against_a_clustering_that_just_meets_it()
    {
        var decided = 0;
        foreach (var (_, graph, _, forger, statement) in Cases(seed: 4, count: 200))
        {
            foreach (var labels in Enumeration.Partitions(graph.VertexCount))
            {
                var cap = forger.Units(Enumeration.Judge(graph, new Problem(), labels)!.WorstVertex);

                var decisions = RootPairs.Capped(statement.Weights, cap).ToArray();

                Assert.All(decisions, decision => Assert.Equal(decision.Together, labels[decision.U] == labels[decision.V]));
                decided += decisions.Length;
            }
        }

        Assert.InRange(decided, 500, int.MaxValue);
    }

    [Fact]
    public void The_bound_of_a_large_part_is_the_sum_over_all_pairs()
    {
        foreach (var (random, _, _, forger, statement) in Cases(seed: 3, count: 1500))
        {
            var goal = new Goal(statement, Forger.Denominator, Cutoff: 3, Floor: 0);
            var node = Node(forger.RandomNode(random, random.Next(6)));
            var sum = new Lagrangian(goal, node);

            Decision[] splits = [.. Enumerable.Range(0, random.Next(5))
                .Select(_ => new Decision(random.Next(statement.Size), random.Next(statement.Size), random.Next(2) == 0))];
            var (known, large) = (FixedPairs.From(statement.Weights, splits), new SplitPairs(statement.Size).With(splits));
            Assert.Equal(known is null, large is null);
            if (known is null)
            {
                continue;
            }

            var pairs = statement.Weights.AllPairs().ToArray();
            var expected = pairs
                .Where(pair => known.AreTogether(pair.U, pair.V) || (!known.AreApart(pair.U, pair.V)
                    && (statement.Forbids(pair) ? pair.Weight > 0 : sum.Coefficient(pair) < 0)))
                .Aggregate(sum.Constant, (total, pair) => total + (BigInteger)sum.Coefficient(pair));
            var editsForbidden = pairs.Where(statement.Forbids)
                .Any(pair => pair.Weight > 0 ? known.AreApart(pair.U, pair.V) : known.AreTogether(pair.U, pair.V));

            var check = new LargePartCheck(goal, node, (SplitPairs)large!);
            Assert.Equal((expected, editsForbidden), (check.Bound(), check.SplitsEditForbidden()));
            Assert.Equal(known.OnlyClustering, large!.OnlyClustering);
        }
    }

    [Theory]
    [InlineData(2, false, true)]
    [InlineData(3, false, false)]
    [InlineData(2, true, false)]
    public void Twins_have_the_same_weights_and_one_cluster_to_stay_near(long weight, bool parted, bool areTwins)
    {
        var star = new Weights([new(0, 1, 2), new(0, 2, weight)], factor: 1, [1, 1, 1]);
        var statement = new Statement(star, [0, 0, 0], 0) { Version = 2, Near = [0, 0, parted ? 1 : 0], MaxDistance = 1 };

        Assert.Equal(areTwins, new Symmetry(statement).AreAlike([1, 2]));
    }

    private static IEnumerable<(Random, Graph, Problem, Forger, Statement)> Cases(int seed, int count)
    {
        var random = new Random(seed);
        for (var round = 0; round < count; round++)
        {
            var graph = round % 4 == 0 ? RandomProblems.Graph(random, 6) : RandomProblems.Weighted(random, 6, round % 2 == 0);
            var problem = RandomProblems.Wide(random, graph);
            var forger = new Forger(graph, problem);
            yield return (random, graph, problem, forger, StatementReader.Read(Read(forger.Claim(0)), graph).Statement);
        }
    }

    private static Document Read(JsonObject certificate) => DocumentReader.Read(JsonSerializer.SerializeToUtf8Bytes(certificate));

    private static NodeSection Node(JsonObject node) => node.Deserialize(DocumentContext.Default.NodeSection)!;
}
