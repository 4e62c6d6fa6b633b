namespace ModFairCE.Model;

/// <summary>
/// A problem in the one form that the search and the bound understand: pairs that may not be edited, rows over the counts of a
/// few measures, and limits at each vertex. All of it is in whole numbers, with costs in units of weight.
/// </summary>
internal sealed class Conditions
{
    private readonly EditLattice lattice;

    public Conditions(Instance instance)
    {
        Instance = instance;
        var (problem, unit) = (instance.Problem, Graph.Weights.Unit);
        Colouring = problem.HasGroupConditions ? Colouring.Of(Graph) : Colouring.Blind(Graph.VertexCount);
        List<Measure> measures = [new Measure(Graph.Weights)];
        EditsMeasure = Graph.Weighting is null || (problem.MaxEdits ?? problem.MaxMonoEdits) is null
            ? 0
            : Add(new(Graph.Weights.Signs()));
        DistanceMeasure = instance.Goal == Goal.Distance || problem.MaxDistance is not null
            ? Add(Measure.DistanceTo(problem.Near!))
            : -1;
        Measures = [.. measures];
        lattice = new EditLattice(Graph, instance.Delta / unit);
        Shares = ShareLimit.Of(instance);
        Cap = problem.VertexCap is { } cap && Whole.AtMost(cap / unit) is var units && units < MostAtAnyVertex() ? units : null;
        Budget = Math.Min(
            problem.MaxCost is { } maxCost ? Whole.AtMost(maxCost / unit) : Whole.Infinite,
            (Graph.Weighting is null ? problem.MaxEdits : null) ?? Whole.Infinite);
        Box = problem.GroupLimits.Count > 0 ? WholeBox() : null;
        Rows = CountRows.Of(this);
        MostCost = FindMostCost();

        int Add(Measure measure)
        {
            measures.Add(measure);
            return measures.Count - 1;
        }
    }

    public Instance Instance { get; }

    public Graph Graph => Instance.Graph;

    public Colouring Colouring { get; }

    /// <summary>The cost, and then any other measure that a row or the goal needs.</summary>
    public Measure[] Measures { get; }

    public Measure Cost => Measures[0];

    /// <summary>The place among the measures of the one that counts edits, which without weights is the cost.</summary>
    public int EditsMeasure { get; }

    /// <summary>The place of the distance, or -1.</summary>
    public int DistanceMeasure { get; }

    /// <summary>The place of the measure that is minimised, or -1 if any permitted clustering will do.</summary>
    public int GoalMeasure => Instance.Goal switch { Goal.Cost => 0, Goal.Distance => DistanceMeasure, _ => -1 };

    /// <summary>The goal's value for one typical edit.</summary>
    public double Grain => Instance.Goal == Goal.Cost ? Cost.Typical : 1;

    /// <summary>The counts of all measures together; see <see cref="Colouring"/>.</summary>
    public int CountCount => Measures.Length * Colouring.Counts;

    public CountRow[] Rows { get; private set; }

    /// <summary>What each colour may bear, if single groups are limited or this is one case of a problem.</summary>
    public EndsBox? Box { get; private set; }

    public ShareLimit[] Shares { get; }

    /// <summary>The most cost at a vertex, unless none could bear more.</summary>
    public long? Cap { get; }

    /// <summary>The limit that the problem sets on the cost.</summary>
    public long Budget { get; }

    /// <summary>No permitted clustering costs more.</summary>
    public long MostCost { get; private set; }

    /// <summary>No permitted clustering has a greater value, so a lower bound above this proves that there is none.</summary>
    public long MostValue => Instance.Goal switch
    {
        Goal.Cost => MostCost,
        Goal.Distance => Instance.Problem.MaxDistance ?? Measures[DistanceMeasure].Positive + Measures[DistanceMeasure].Negative,
        _ => 0,
    };

    public bool HasVertexLimits => Cap is not null || Shares.Length > 0;

    /// <summary>Whether some edges must stay, so that vertices can only move in blocks.</summary>
    public bool KeepsEdges => Instance.Problem.Variant == Variant.Completion || Instance.Problem.MonoOnly;

    public bool ForbidsEdits => Instance.Problem.Variant != Variant.Editing || Instance.Problem.MonoOnly;

    /// <summary>Whether any condition is about more than one pair.</summary>
    public bool IsCoupled => Rows.Length > 0 || HasVertexLimits || Instance.Goal != Goal.Cost;

    /// <summary>
    /// Whether components can be solved apart. Splitting a cluster along them only takes insertions away, from every vertex.
    /// </summary>
    public bool IsSeparable =>
        Rows.Length == 0 && Shares.Length == 0 && Budget == Whole.Infinite && Instance.Goal != Goal.Distance;

    /// <summary>Whether this is cluster editing with weights ±1 and no condition but, at most, on the cost.</summary>
    public bool IsClassic => !IsCoupled && !ForbidsEdits && Graph.Weights.IsClassic;

    public EndsBox WholeBox() => Box ?? EndsBox.Of(Instance, Colouring, Cost);

    /// <summary>The case of this problem in which the colours' ends lie in a part of its box.</summary>
    public Conditions Within(EndsBox box)
    {
        var narrowed = (Conditions)MemberwiseClone();
        narrowed.Box = box;
        narrowed.Rows = CountRows.Of(narrowed);
        narrowed.MostCost = narrowed.FindMostCost();
        return narrowed;
    }

    /// <summary>Whether a pair of these colours and this weight must not be edited.</summary>
    public bool Forbids(int g, int h, long weight) => weight != 0
        && (Instance.Problem.Variant == (weight > 0 ? Variant.Completion : Variant.Deletion)
            || (Instance.Problem.MonoOnly && !Colouring.IsMono(g, h)));

    /// <summary>The same for a pair that is not listed.</summary>
    public bool ForbidsUnlisted(int u, int v) =>
        Forbids(Colouring.ColourOf[u], Colouring.ColourOf[v], -Cost.Weights.Absent(u, v));

    /// <summary>The finest clustering that keeps every pair together that must stay so.</summary>
    public int[] Start()
    {
        var (colourOf, labels) = (Colouring.ColourOf, new int[Graph.VertexCount]);
        var kept = new List<Edge>();
        foreach (var (u, v, _) in KeepsEdges ? Graph.Weights.Attractions().Entries() : [])
        {
            if (Forbids(colourOf[u], colourOf[v], weight: 1))
            {
                kept.Add(new Edge(u, v));
            }
        }

        foreach (var block in Adjacency.Build(labels.Length, [.. kept]).Components())
        {
            foreach (var v in block)
            {
                labels[v] = block[0];
            }
        }

        return labels;
    }

    /// <summary>The least value from this one up that whole counts can balance.</summary>
    public long RoundUp(long value) =>
        Instance.Goal == Goal.Cost ? lattice.Step(Math.Max(value, Box?.LeastCost ?? 0), +1, MostCost)
        : Box is { IsEmpty: true } ? Whole.Infinite
        : value;

    /// <summary>The greatest value from this one down that whole counts can balance, or -1.</summary>
    public long RoundDown(long value) =>
        Instance.Goal == Goal.Cost ? lattice.Step(Math.Min(value, MostCost), -1, MostCost) : Math.Min(value, MostValue);

    /// <summary>
    /// The rows that hold for every permitted clustering whose value lies from a floor to a cutoff, or null if whole numbers
    /// alone show that there is none. They begin with <see cref="Rows"/>, in order.
    /// </summary>
    public CountRow[]? RowsWithin(long floor, long cutoff) =>
        Instance.Goal != Goal.Cost || (Instance.Delta is null && Box is null) ? Rows
        : Box is null ? CountRows.Within(this, lattice, floor, cutoff)
        : Box.Within(floor, cutoff) is { IsEmpty: false } box ? CountRows.Within(Rows, box)
        : null;

    private long MostAtAnyVertex()
    {
        var most = 0L;
        for (var v = 0; v < Graph.VertexCount; v++)
        {
            most = Math.Max(most, Cost.Attraction[v] + Cost.Repulsion[v]);
        }

        return most;
    }

    private long FindMostCost()
    {
        var variant = Instance.Problem.Variant;
        var most = (variant == Variant.Completion ? 0 : Cost.Positive) + (variant == Variant.Deletion ? 0 : Cost.Negative);

        // If every vertex is in a group, a limit on the averages is one on all the ends.
        var ends = 0L;
        for (var g = 0; g < Colouring.ColourCount; g++)
        {
            ends += g < Colouring.GroupCount && Instance.Problem.MaxAverage is { } average
                ? Whole.AtMost(average * Graph.Groups[g].Size / Graph.Weights.Unit)
                : Whole.Infinite;
            ends = Math.Min(ends, Whole.Infinite);
        }

        return Math.Min(Math.Min(most, Budget), Box?.MostCost ?? ends / 2);
    }
}
