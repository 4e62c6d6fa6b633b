using Microsoft.Extensions.Logging;
using ModFairCE.Functions.Storage;

namespace ModFairCE.Functions.Observability;

/// <summary>Every log message. None quotes a user's text, a key or a request's address. Any job's id is a SweepId.</summary>
internal static partial class Log
{
    [LoggerMessage(1, LogLevel.Information, "{Kind} {SweepId} was started")]
    public static partial void Started(this ILogger log, JobKind kind, string sweepId);

    [LoggerMessage(2, LogLevel.Information, "Sweep {SweepId} has {Solves} solves in {Batches} batches")]
    public static partial void Planned(this ILogger log, string sweepId, int solves, int batches);

    [LoggerMessage(3, LogLevel.Information, "Sweep {SweepId} takes up batch {Part}.{Batch} at solve {From}")]
    public static partial void Solving(this ILogger log, string sweepId, int part, int batch, int from);

    [LoggerMessage(4, LogLevel.Warning, "{Kind} {SweepId} tries solve {Key} alone, after a fault")]
    public static partial void SolvingAlone(this ILogger log, JobKind kind, string sweepId, string key);

    [LoggerMessage(5, LogLevel.Error, "{Kind} {SweepId} met a fault in {Step}")]
    public static partial void Faulted(this ILogger log, Exception fault, JobKind kind, string sweepId, string step);

    [LoggerMessage(6, LogLevel.Information, "{Kind} {SweepId} is asked to stop")]
    public static partial void Cancelling(this ILogger log, JobKind kind, string sweepId);

    [LoggerMessage(7, LogLevel.Information, "{Kind} {SweepId} ended as {Status} after {Solves} solves")]
    public static partial void Ended(this ILogger log, JobKind kind, string sweepId, JobStatus status, int solves);

    [LoggerMessage(8, LogLevel.Error, "{Function} could not answer request {InvocationId}")]
    public static partial void RequestFailed(this ILogger log, Exception fault, string function, string invocationId);

    [LoggerMessage(9, LogLevel.Error, "{Function} failed for {SweepId}")]
    public static partial void StepFailed(this ILogger log, Exception fault, string function, string sweepId);

    [LoggerMessage(10, LogLevel.Information, "{SweepId} is erased")]
    public static partial void Erased(this ILogger log, string sweepId);

    [LoggerMessage(11, LogLevel.Warning, "An erasure was interrupted, and is finished later")]
    public static partial void ErasureInterrupted(this ILogger log, Exception fault);
}
