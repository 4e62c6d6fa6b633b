namespace ModFairCE.Studies;

/// <summary>The most that one sweep may ask for.</summary>
public static class SweepLimits
{
    public const int SpecLength = 64 * 1024;
    public const int ListLength = 100;
    public const int SampleSize = 1_000_000;
    public const int Repeats = 10_000;
    public const int LogGridSteps = 10;
    public const int TimeLimitSeconds = 7200;
    public const int PairedGroups = 50;
    public const int SamplesPerGraph = 50_000;
    public const int Solves = 2_000_000;

    /// <summary>The largest size of a weight. Summaries are in floating point, where sums of far larger ones overflow.</summary>
    public const double Weight = 1e100;

    /// <summary>The length of a number that is written out as a fraction. Any that a flag takes is shorter.</summary>
    public const int Digits = 2500;

    public static Rational FinestLogGrid { get; } = new(1, 1_000_000_000);
}
