using System.Diagnostics;

namespace ModFairCE;

/// <summary>
/// When work must stop: at a time, on cancellation, or whichever comes first. Cheap enough to ask every microsecond.
/// </summary>
internal readonly struct Deadline
{
    private readonly long end;

    private Deadline(long end, CancellationToken cancellation) => (this.end, Cancellation) = (end, cancellation);

    public CancellationToken Cancellation { get; }

    public bool Passed => Cancellation.IsCancellationRequested || Stopwatch.GetTimestamp() >= end;

    /// <summary>The time left, or null if only cancellation ends the work.</summary>
    public TimeSpan? Remaining =>
        end == long.MaxValue ? null : Stopwatch.GetElapsedTime(Math.Min(Stopwatch.GetTimestamp(), end), end);

    public static Deadline After(TimeSpan? limit, CancellationToken cancellation)
    {
        var ticks = (limit?.TotalSeconds ?? double.PositiveInfinity) * Stopwatch.Frequency;
        return new Deadline(ticks < long.MaxValue / 2 ? Stopwatch.GetTimestamp() + (long)ticks : long.MaxValue, cancellation);
    }

    /// <summary>An earlier deadline, for a step that may use this share of the time left.</summary>
    public Deadline Share(double share) => After(Remaining * share, Cancellation);
}
