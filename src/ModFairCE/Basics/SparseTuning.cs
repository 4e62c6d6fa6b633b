namespace ModFairCE;

/// <summary>The same as <see cref="Tuning"/>, for large graphs.</summary>
internal static class SparseTuning
{
    // From so many vertices on, a graph that lists at most this share of its pairs gets the sparse bound first.
    public const int SparseFirstVertices = 480;
    public const double SparseFirstDensity = 0.15;

    // From so many vertices on, a graph is renumbered by the clusters of so many passes, in at most a share of the time.
    public const int RenumberedVertices = 20_000;
    public const int RenumberingPasses = 3;
    public const double RenumberingShare = 0.1;

    // The search: the work that it gets for each of the bound's while it pays and once it does not, its runs' length and heat,
    // and the runs in a row that may find nothing.
    public const double SearchShare = 0.25;
    public const double IdleSearchShare = 0.15;
    public const int FirstPasses = 8;
    public const int MostPasses = 500;
    public const double Temperature = 1;
    public const int FruitlessRuns = 6;

    // Under conditions the first runs get a share of the time, for as long as each gains this share of the value.
    public const double PricingShare = 0.35;
    public const double SettledGain = 0.005;

    /// <summary>A relaxation goes on from a colour-blind one only if no price is above this.</summary>
    public const double MostWarmPrice = 0.5;

    // Rows of so many leaves are lazy, and a pair of their leaves is linked when it has so little weight left.
    public const int LazyLeaves = 4;
    public const double LinkedWeight = 0.3;

    /// <summary>The table is cleared of unused pairs when it has grown by this factor.</summary>
    public const double TableGrowth = 2;

    /// <summary>Rows are mixed only among so many that lie together.</summary>
    public const int RowsPerChunk = 8192;

    /// <summary>A thread joins a step for so many entries of rows: with fewer, the cores would fight over the point.</summary>
    public const int EntriesPerThread = 100_000;

    // Windows hold the pairs above a value, among a few times as many vertices as one has neighbours.
    public const float LeastSeen = 0.0003f;
    public const int SmallestWindow = 64;
    public const int LargestWindow = 512;
    public const int WindowPerNeighbour = 3;

    // Separation: rows tried for each centre, and what a leaf must add to a row that may be of any length.
    public const int Starts = 2;
    public const double StartsPerLeaf = 0.1;
    public const double LeastGain = 1.2;
    public const int IdleRounds = 1;

    // From round to round at the root: the length of rows, the step, the reach, and the pull towards the best clustering.
    public const double FirstStarSize = 5;
    public const double StarGrowth = 1.2;
    public const double FirstStep = 0.1;
    public const double FirstReach = 0.05;
    public const double ReachDecay = 0.93;
    public const double PullDecay = 0.85;

    // The most rounds of stars alone, and the moves of the centre in those and in later ones.
    public const int EarlyRounds = 40;
    public const int EarlyCentres = 3;
    public const int LateCentres = 8;

    // The bound has stalled unless, at the pace of a window of rounds, so many windows would close a share of the gap and add a
    // share of the bound.
    public const int Window = 8;
    public const double Patience = 2;
    public const double WorthwhileRise = 0.1;
    public const double NegligibleRise = 1e-4;

    // The time of so many rounds is kept at the end for the bound to settle, as the step grows by a factor each time, and of so
    // many to evaluate it.
    public const double SettlingTime = 2.5;
    public const double SettlingGrowth = 1.4;
    public const double ProvingTime = 0.6;

    // After that: the work of further rounds for each of the regions' or the tree's, and the first gap that a tree is tried on.
    public const double RoundsShare = 0.3;
    public const double TreeGap = 6;

    // The bound lags behind the point by more the larger the graph. So from so many vertices on, with either table, a node of a
    // tree takes longer steps and more of them in a round.
    public const int LargeNodeVertices = 700;
    public const double NodeStep = 2;
    public const int NodeCentres = 12;
    public const double NodePatience = 4;

    /// <summary>The entries and slots that a tree's open nodes may hold between them: about 2 GB.</summary>
    public const long MostOpenEntries = 200_000_000;

    // Without a time limit, the solve ends when so many times the work has not closed this share of the gap.
    public const double EpochGrowth = 1.5;
    public const double WorthwhileEpoch = 0.3;

    // The first series of regions: its passes, the sizes, the growth in a pass, and the turns of a tree times its vertices.
    public const int RegionPasses = 8;
    public const int FirstRegionSize = 60;
    public const int MostRegionSize = 300;
    public const double RegionGrowth = 1.6;
    public const long RegionTurns = 400;
    public const int WorkPerRegionPair = 200;

    /// <summary>How far the vertices of a row count from its centre.</summary>
    public const float RowDistance = 2;

    // A region leaks if it can gain less than one share of its gap. If it gains another, it is spared with some chance.
    public const double LeakyShare = 0.8;
    public const double FullShare = 0.9;
    public const double KeptRegions = 0.8;

    // In typical edits: the least gap at a seed and in a region, the least that a region must promise, what it may leave, and the
    // rise of the bound after which regions start anew.
    public const double LeastSeedGap = 0.03;
    public const double LeastRegionGap = 0.15;
    public const double LeastRegionGain = 0.05;
    public const double RegionSlack = 0.01;
    public const double StaleRegions = 0.3;
}
