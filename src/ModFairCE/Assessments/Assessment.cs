namespace ModFairCE.Assessments;

/// <summary>Who pays for a clustering, whether that is more than chance, and what a fairer one would cost.</summary>
public sealed class Assessment
{
    internal Assessment(Baseline baseline, IReadOnlyDictionary<string, StepResult> results, int seed)
    {
        (Baseline, Degrees) = (baseline, new Degrees(baseline.Graph));
        Groups = GroupBurden.Of(Clustering, Degrees);
        Chance = Chance.Of(Clustering, Degrees, seed);

        // A step may come upon what another one missed. In order of name, so that the order of finishing decides nothing.
        var found = results.OrderBy(result => result.Key, StringComparer.Ordinal)
            .Where(result => result.Value.Labels is not null)
            .ToDictionary(result => result.Key, result => result.Value.On(Graph)!);
        Clustering[] all = [Clustering, .. found.Values];
        Options = Array.ConvertAll(
            Goal.For(baseline), goal => new FairerOption(goal, results.GetValueOrDefault(goal.Name), all, Degrees));
        AsCheap = IsGiven ? [Clustering] : Array.FindAll(all, other => other.Cost <= Clustering.Cost);
        TiedOptima = new TiedOptima(baseline).Ranges(results, AsCheap);
        Cheapest = found.GetValueOrDefault(AssessmentSteps.Cheapest);
        IsCheapestProven = results.GetValueOrDefault(AssessmentSteps.Cheapest)?.Status == SolveStatus.Optimal;
        (Diagnosis, Remedies) = ([.. new DiagnosisWords(this).All()], [.. new OptionWords(this).All()]);
        Findings = [.. Diagnosis, .. Remedies];
        Warnings = [.. new WarningWords(this).All()];
    }

    /// <summary>The graph.</summary>
    public Graph Graph => Clustering.Graph;

    /// <summary>The clustering assessed.</summary>
    public Clustering Clustering => Baseline.Clustering;

    /// <summary>Whether it is the user's, and not a colour-blind one of the solver's.</summary>
    public bool IsGiven => Baseline.IsGiven;

    /// <summary>Whether it is the solver's, and proven cheapest.</summary>
    public bool IsOptimum => Baseline.IsOptimum;

    /// <summary>The answer, in sentences for someone who does not know the model.</summary>
    public IReadOnlyList<string> Findings { get; }

    /// <summary>The findings on who pays, and whether by chance. The first is the verdict.</summary>
    public IReadOnlyList<string> Diagnosis { get; }

    /// <summary>The other findings, on the options.</summary>
    public IReadOnlyList<string> Remedies { get; }

    /// <summary>What the answer should not be read without.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>What each of the graph's groups bears in the clustering assessed.</summary>
    public IReadOnlyList<GroupBurden> Groups { get; }

    /// <summary>The group with the largest average; of several, the first by name.</summary>
    public Group WorseOff => Graph.Groups[Baseline.Worst];

    /// <summary>How often groups drawn by lot differ as much.</summary>
    public Chance Chance { get; }

    /// <summary>
    /// The range of up to four groups over the equally cheap optima, the worse-off one first. Empty unless
    /// <see cref="IsOptimum"/>.
    /// </summary>
    public IReadOnlyList<AverageRange> TiedOptima { get; }

    /// <summary>The distance from the user's clustering that counts as near; null if the options do not stay near one.</summary>
    public long? MaxDistance => Baseline.StaysNear ? Baseline.Reach : null;

    /// <summary>What could be done instead.</summary>
    public IReadOnlyList<FairerOption> Options { get; }

    internal Baseline Baseline { get; }

    internal Degrees Degrees { get; }

    /// <summary>The clustering assessed and, if it is the solver's, all that were found at no more cost.</summary>
    internal IReadOnlyList<Clustering> AsCheap { get; }

    /// <summary>Beside the user's clustering, the cheapest that was found.</summary>
    internal Clustering? Cheapest { get; }

    internal bool IsCheapestProven { get; }

    /// <summary>
    /// Assesses a graph. At the time limit, or on cancellation, it reports what it has, says what is unproven, and does not
    /// throw.
    /// </summary>
    /// <param name="graph">The graph, with two or more groups. Its weighting says how clusterings are judged.</param>
    /// <param name="options">The user's clustering, if any, and the resources.</param>
    /// <param name="cancellationToken">Ends the searches early.</param>
    /// <exception cref="BadInputException">
    /// The graph has fewer than two groups or too many, or an option is out of range.
    /// </exception>
    public static Assessment Of(Graph graph, AssessOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= new AssessOptions();
        var deadline = Deadline.After(options.LimitFor(graph) * AssessmentSteps.SolvingShare, cancellationToken);
        var baseline = new Baseline(graph, AssessmentSteps.Begin(graph, options, cancellationToken));
        return new Assessment(baseline, new Schedule(baseline, options, deadline).Run(), options.Seed);
    }

    /// <summary>The findings and then the warnings, one a line.</summary>
    public override string ToString() => string.Join('\n', Findings.Concat(Warnings));
}
