namespace ModFairCE.Bounds.Clusters;

/// <summary>
/// The numbers of the bound over clusters that affect only speed. Gains are in typical weights, and work is in steps of about a
/// nanosecond.
/// </summary>
internal static class ClusterTuning
{
    // The master is solved to a share of what new columns promise, within limits. The least gap is in units.
    public const double FirstGap = 0.3;
    public const double GapShare = 0.1;
    public const double MostGap = 3;
    public const double LastGap = 0.02;
    public const double LeastGap = 0.003;
    public const double LeastCentring = 0.05;
    public const double FirstLeeway = 1;
    public const double MostLeeway = 1e5;
    public const int MostRounds = 400;
    public const int ColumnsPerPiece = 8;
    public const int SeedsPerPiece = 4;

    /// <summary>A column of which the master takes less is not in the cover.</summary>
    public const double LeastAmount = 0.002;

    /// <summary>By how many units an estimate must pass a cutoff before a proof is tried.</summary>
    public const double Clearance = 0.01;

    // The tabu search: its steps without progress and in all, its tenure, and the fruitless rounds before a proof.
    public const int IdleSteps = 8;
    public const int MostSteps = 100;
    public const int Tenure = 3;
    public const int QuietSearches = 2;

    // Cuts: how they are grown and chosen, and for how many rounds (see Progress) and what share of the time left.
    public const int CutStarts = 6;
    public const int MostCutPieces = 7;
    public const double CutNoise = 0.7;
    public const double CutSizeCost = 0.01;
    public const double LeastCutExcess = 0.01;
    public const int NewCuts = 40;
    public const int NewCutsPerPiece = 3;
    public const double LeastToll = 0.01;
    public const int CutWindow = 2;
    public const double CutPatience = 5;
    public const double CutTimeShare = 0.33;

    // Dives: their share of the work, and the columns in doubt for each further one that a step takes.
    public const double DiveShare = 0.25;
    public const double DiveNoise = 0.3;
    public const int DoubtsPerStep = 30;

    // Splits are tried out on the columns whose profit is within so much of 0.
    public const int Trials = 6;
    public const int TrialsPerPiece = 2;
    public const double TrialProfit = 2;
    public const double LeastLoss = 0.02;

    // The exact search: the most groups whose shares it knows, and when the scores are worth working out again.
    public const int MostGroups = 4;
    public const int CandidatesPerDrop = 4;
    public const long WorkAfterFailure = 2_000_000;

    // The work that the pair bound gets first, and the budget of the exact search at one node.
    // The root is tried for so many cutoffs.
    public const long HeadStart = 20_000_000;
    public const long FirstBudget = 30_000_000_000;
    public const long FirstWeightedBudget = 2_000_000_000;
    public const long BudgetGrowth = 4;
    public const int RootAttempts = 20;
}
