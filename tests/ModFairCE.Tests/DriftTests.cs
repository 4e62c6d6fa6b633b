using ModFairCE.Bounds;
using ModFairCE.Model;

namespace ModFairCE.Tests;

public class DriftTests
{
    [Fact]
    public void One_rising_multiplier_is_followed_though_another_falls_but_only_for_so_many_rounds()
    {
        var graph = Graph.Create(3, [new(0, 1), new(1, 2)]).WithGroups(["red", "red", "blue"]);
        var conditions = new Conditions(new Instance(graph, new Problem { Tolerance = Tolerance.Absolute(1) }));
        var relaxation = new Relaxation(new PairTable(conditions, isComplete: true), conditions);
        relaxation.SetCountRows(conditions.Rows);
        relaxation.CountMultipliers[1] = 10;
        var drift = new Drift(relaxation, rounds: 3);

        Assert.Equal([true, false, true, false], [After(0.1), After(0), After(0.1), After(0.1)]);

        bool After(double rise)
        {
            relaxation.CountMultipliers[0] += rise;
            relaxation.CountMultipliers[1] -= 1;
            return drift.GoesOn(step: 1);
        }
    }
}
