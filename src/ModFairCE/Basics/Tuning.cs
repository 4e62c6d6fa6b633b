namespace ModFairCE;

/// <summary>The numbers that affect only speed. No value of them can make an answer wrong.</summary>
internal static class Tuning
{
    /// <summary>A typical weight is the mean attraction, moved by this power towards a smaller mean repulsion.</summary>
    public const double RepulsionPower = 0.4;

    // Annealing. Temperatures are in edits; a pass visits every vertex once.
    public const double HotTemperature = 1;
    public const double PolishTemperature = 0.25;
    public const double FinalTemperature = 0.08;
    public const double WarmthPerLevel = 1.35;
    public const double HottestTemperature = 3;
    public const int FirstPasses = 30;
    public const int PolishPasses = 10;
    public const int VisitsPerBlockMove = 16;
    public const int VisitsPerAdaptation = 64;

    // A repulsion of so many typical edits is a wall, which a vertex passes only by displacing the other. That changes many
    // pairs at once, and needs more heat.
    public const double WallWeight = 10;
    public const double WallWarmth = 4;
    public const int MostDisplaced = 2;

    // Blocks: the noise on the gains that form them, the most blocks for each vertex that are worth a graph of their own, their
    // annealing, and the work of contracting an entry.
    public const double BlockNoise = 0.5;
    public const double LeastContraction = 0.95;
    public const double BlockTemperature = 0.5;
    public const int BlockPasses = 6;
    public const int BlockCycles = 3;
    public const int ContractionWork = 30;

    /// <summary>Runs of at least this level are refined.</summary>
    public const int RefinedLevel = 1;

    // The search's work as a share of the bound's.
    public const double RootSearchShare = 0.2;
    public const double TreeSearchShare = 0.1;

    // The share where the root's bound after so many rounds, or a tree's cutoff, is so many typical edits below the incumbent,
    // which is then likely to be poor.
    public const int FarRounds = 50;
    public const double FarSearchShare = 0.6;
    public const double FarGap = 8;
    public const double FarCutoff = 2;

    // The search's penalty, with rows measured in edits: its curvature, and how fast prices follow an excess.
    public const double PenaltyStiffness = 0.1;
    public const double PriceRate = 0.02;
    public const double MostPriceStep = 0.05;
    public const double VertexWeightRate = 1.05;

    /// <summary>What the cost still counts for in the search when only limits matter.</summary>
    public const double IdleCostWeight = 0.2;

    // The step τ of the ascent. A short one moves the multipliers fast, and a long one settles them.
    public const double FirstStep = 0.2;
    public const double StepGrowth = 1.06;
    public const double LastStep = 2;
    public const double NodeStep = 1;

    // Where an edit costs more than is usual at the prices, the step may be shorter in proportion, up to a point. It shortens by
    // a factor in each round in which the bound lags by fewer typical edits than is usual, and otherwise lengthens.
    public const double UsualPrice = 1.5;
    public const double MostHaste = 40;
    public const double UsualLag = 10;
    public const double HasteGrowth = 1.2;

    // A round is so many moves of the centre, each after so many sweeps.
    public const int CentresPerRound = 6;
    public const int SweepsPerCentre = 2;
    public const float OverRelaxation = 1.2f;

    /// <summary>Rows of so many free pairs overlap too much to be stepped side by side.</summary>
    public const int LongRow = 20;

    // The outlook: its reach at first, from round to round and in a tree; the weight that leaves a pair out of reach; and what a
    // leaf must add.
    public const double FirstReach = 0.03;
    public const double ReachDecay = 0.9;
    public const float NodeReach = 0.003f;
    public const float SpareWeight = 0.2f;
    public const float GainPerReach = 2;

    /// <summary>A row that is found lowers its spokes by this share of its excess.</summary>
    public const float Discount = 1;

    /// <summary>Pairs this near to [0, 1] count as responding to a row's step; a longer step must assume that all do.</summary>
    public const float RowMargin = 0.1f;

    /// <summary>The same for the step of the count rows, which is never longer.</summary>
    public const float CountMargin = 0.05f;

    // Where the cap at each vertex stands in for a goal: the sum that its multipliers are held to, and how firmly.
    public const float CapMultipliers = 12;
    public const float AllowanceStep = 5;

    // Separation: rows tried for each centre, and the thresholds on x.
    public const int RootStarts = 12;
    public const int NodeStarts = 12;
    public const int ExtraCentres = 2;
    public const double LeastGain = 0.005;
    public const double LeastRelativeGain = 0.1;
    public const double StartsPerLeaf = 0.01;
    public const double LeastExcess = 0.01;
    public const double MostCentreLoss = 0.5;
    public const double TieNoise = 0.01;
    public const int RootIdleRounds = 2;
    public const int NodeIdleRounds = 3;

    /// <summary>The count rows are narrowed to the cutoff once the bound has reached this share of it.</summary>
    public const double NarrowingShare = 0.85;

    // Rounds go on while, at the pace of the last window of rounds, the bound would reach its target within so many windows.
    public const int SettlingRounds = 4;
    public const int PatientRounds = 500;
    public const int RootWindow = 10;
    public const double StarPatience = 1;
    public const double RootPatience = 10;
    public const int NodeWindow = 2;
    public const double NodePatience = 8;

    // A tree's first node also goes on, for so many rounds, while a multiplier of a count row rises by this much over the step.
    // Its step may then shorten by a factor.
    public const int DriftRounds = 50;
    public const double LeastDrift = 0.001;
    public const double DriftHaste = 8;

    // Branching: the weight of tension beside swing, the share of the gap that an untried split should close, and floors.
    public const float TensionWeight = 0.2f;
    public const float FirstPromise = 0.3f;
    public const float LeastTension = 0.1f;
    public const float LeastPrice = 0.05f;
    public const float LeastDoubt = 0.002f;
    public const float SettledDoubt = 1e-6f;
    public const double LeastGap = 0.3;

    // Tension is so much of a row's multiplier, and so much of its share of the gap.
    public const float PlainTension = 0.1f;
    public const float GapTension = 4;

    // Two trees race: the leader has so many turns for each of its rival's, and both restart ever more rarely.
    public const int NodesPerTurn = 30;
    public const int LeadersTurns = 2;
    public const int RestartGrowth = 4;

    // Cases: how often one may divide; the hole between two, in typical edits, that is worth dividing for; with many groups, the
    // ends by which the tolerance may let the smallest stray; and by how much a turn without success sets a case back.
    public const int DeepestCase = 24;
    public const double LeastHole = 4;
    public const double NarrowTolerance = 3;
    public const double BoundPerTurn = 0.2;

    /// <summary>With a gap of so many units or fewer, a problem of two groups divides even without a hole.</summary>
    public const double SmallGap = 2;

    // The search in cases that the bound has yet to reach: its share of the work, its runs, and the work of setting one up.
    public const double CaseSearchShare = 0.3;
    public const double CaseTemperature = 0.6;
    public const int CasePasses = 150;
    public const int WorkPerCase = 500_000;

    /// <summary>
    /// The first turns of a search for any clustering within a limit, and those of one for the cheapest for each.
    /// </summary>
    public const int FirstAttemptTurns = 1;
    public const int TurnsByCost = 8;

    /// <summary>The first step of the rising cutoffs, in typical edits, and at least one unit.</summary>
    public const double FirstStride = 0.1;

    /// <summary>By how much the tree of one cutoff should exceed that of the last.</summary>
    public const double TreeGrowth = 2;

    /// <summary>At the root, a thread joins the separation for so many entries of rows.</summary>
    public const int EntriesPerThread = 20_000;

    /// <summary>The most vertices for which a variable for every pair pays.</summary>
    public const int MostExactVertices = 1000;

    /// <summary>The most pairs that a clustering to stay near may join. Each is a variable.</summary>
    public const int MostNearPairs = 5_000_000;

    /// <summary>A point is rounded, and regions grow, along the pairs above this value.</summary>
    public const float LeastSupport = 0.005f;

    // The first stars have at most so many leaves, from so many neighbours.
    public const int MostPackedLeaves = 11;
    public const int PackingCandidates = 48;
}
