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

    // The share where a tree's cutoff, or the root's bound after so many rounds, is so many typical edits below the incumbent,
    // which is then likely to be poor.
    public const int FarRounds = 50;
    public const double FarSearchShare = 0.6;
    public const double FarGap = 8;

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

    // Where an edit costs more than this at the prices, the step is shorter in proportion, up to a point.
    public const double UsualPrice = 1.5;
    public const double MostShortening = 40;

    // A round is so many moves of the centre, each after so many sweeps.
    public const int CentresPerRound = 6;
    public const int SweepsPerCentre = 2;
    public const float OverRelaxation = 1.2f;

    /// <summary>Rows of so many free pairs overlap too much to be stepped side by side.</summary>
    public const int LongRow = 20;

    /// <summary>The rows of a sparse table are mixed only among so many that lie together.</summary>
    public const int RowsPerChunk = 8192;

    // In a sparse table, rows of so many leaves are lazy, and a pair of their leaves is linked when it has so little weight left.
    public const int LazyLeaves = 4;
    public const double LinkedWeight = 0.3;

    // The outlook: its reach at first, from round to round and in a tree; the weight that leaves a pair out of reach; what a leaf
    // must add; and the least value that a window holds.
    public const double FirstReach = 0.03;
    public const double ReachDecay = 0.9;
    public const float NodeReach = 0.003f;
    public const float SpareWeight = 0.2f;
    public const float GainPerReach = 2;
    public const float LeastSeen = 0.0003f;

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

    // Branching: the weight of tension beside swing, the share of the gap that an untried split should close, and floors.
    public const float TensionWeight = 0.2f;
    public const float PlainTension = 0.1f;
    public const float GapTension = 4;
    public const float FirstPromise = 0.3f;
    public const float LeastTension = 0.1f;
    public const float LeastPrice = 0.05f;
    public const float LeastDoubt = 0.002f;
    public const float SettledDoubt = 1e-6f;
    public const double LeastGap = 0.3;

    // Two trees race: the leader has so many turns for each of its rival's, and both restart ever more rarely.
    public const int NodesPerTurn = 30;
    public const int LeadersTurns = 2;
    public const int RestartGrowth = 4;

    // Cases: how often one may divide; the hole between two, in typical edits, that is worth dividing for; with many groups, the
    // ends by which the tolerance may let the smallest stray; and by how much a turn without success sets a case back.
    public const int DeepestCase = 24;
    public const double LeastHole = 4;
    public const double CaseSearchShare = 0.3;
    public const double CaseTemperature = 0.6;
    public const int WorkPerCase = 500_000;
    public const int CasePasses = 150;
    public const double SmallGap = 2;
    public const double NarrowTolerance = 3;
    public const double BoundPerTurn = 0.2;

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

    /// <summary>It joins the sweep for so many: with fewer, the cores would fight over the point.</summary>
    public const int EntriesPerSweeper = 100_000;

    /// <summary>
    /// From so many vertices on, a graph that lists at most this share of its pairs gets the sparse bound first.
    /// </summary>
    public const int SparseFirstVertices = 480;
    public const double SparseFirstDensity = 0.15;

    /// <summary>The most vertices for which a variable for every pair pays.</summary>
    public const int MostExactVertices = 1000;

    /// <summary>The most pairs that a clustering to stay near may join. Each is a variable.</summary>
    public const int MostNearPairs = 5_000_000;

    // The search on large graphs: the work that it gets for each of the bound's while it pays and once it does not, its runs'
    // length and heat, and the runs in a row that may find nothing.
    public const double SparseSearchShare = 0.25;
    public const double IdleSearchShare = 0.15;
    public const int FirstSparsePasses = 8;
    public const int MostSparsePasses = 500;
    public const double SparseTemperature = 1;
    public const int FruitlessRuns = 6;

    // Under conditions the first runs get a share of the time, for as long as each gains this share of the value.
    public const double PricingShare = 0.35;
    public const double SettledGain = 0.005;

    // From so many vertices on, a graph is renumbered by the clusters of so many passes, in at most a share of the time.
    public const int RenumberedVertices = 20_000;
    public const int RenumberingPasses = 3;
    public const double RenumberingShare = 0.1;

    /// <summary>A sparse relaxation goes on from a colour-blind one only if no price is above this.</summary>
    public const double MostWarmPrice = 0.5;

    // Windows of a large graph hold the pairs above a value, among a few times as many vertices as one has neighbours.
    public const float LeastSupport = 0.005f;
    public const int SmallestWindow = 64;
    public const int LargestWindow = 512;
    public const int WindowPerNeighbour = 3;

    // The first stars have at most so many leaves, from so many neighbours.
    public const int MostPackedLeaves = 11;
    public const int PackingCandidates = 48;

    // The bound on large graphs, as for the root.
    public const double FirstStarSize = 5;
    public const double StarGrowth = 1.2;
    public const double LeastSparseGain = 1.2;
    public const int SparseStarts = 2;
    public const double StartsPerSparseLeaf = 0.1;
    public const double FirstSparseStep = 0.1;
    public const double SparseStepGrowth = 1.06;
    public const double FirstSparseReach = 0.05;
    public const double SparseReachDecay = 0.93;
    public const double FirstPull = 1;
    public const double PullDecay = 0.85;
    public const double LastSparseStep = 2;
    public const int EarlyRounds = 40;
    public const int LateCentres = 8;
    public const int SparseCentres = 3;
    public const int SparseIdleRounds = 1;
    public const int SparseWindow = 8;
    public const double SparsePatience = 2;

    /// <summary>The share of the gap that the bound must promise to close for more rounds to be worth their time.</summary>
    public const double WorthwhileRise = 0.1;

    /// <summary>The same as a share of the bound.</summary>
    public const double NegligibleRise = 1e-4;

    // The time of so many rounds is kept at the end for the bound to settle, as the step grows by a factor each time.
    public const double SettlingTime = 2.5;
    public const double ProvingTime = 0.6;
    public const double SettlingGrowth = 1.4;

    // Regions: the passes of a series, their first size, and how far the vertices of a row count from its centre.
    public const int RegionPasses = 8;
    public const int FirstRegionSize = 60;
    public const int MostRegionSize = 300;
    public const long RegionTurns = 400;
    public const double RegionGrowth = 1.6;
    public const double FullShare = 0.9;
    public const double KeptRegions = 0.8;
    public const int WorkPerRegionPair = 200;
    public const double StaleRegions = 0.3;
    public const double TreeGap = 6;
    public const double EpochGrowth = 1.5;
    public const double WorthwhileEpoch = 0.3;
    public const double RoundsShare = 0.3;
    public const double LeakyShare = 0.8;
    public const float RowDistance = 2;

    // In typical edits: the least gap at a seed and in a region, the least that a region must promise, and what it may leave.
    public const double LeastSeedGap = 0.03;
    public const double LeastRegionGap = 0.15;
    public const double LeastRegionGain = 0.05;
    public const double RegionSlack = 0.01;

    /// <summary>A sparse table is cleared of unused pairs when it has grown by this factor.</summary>
    public const double TableGrowth = 2;
}
