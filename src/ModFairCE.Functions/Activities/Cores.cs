namespace ModFairCE.Functions.Activities;

/// <summary>Lets no more computations run than there are cores, because time limits are in wall time.</summary>
internal sealed class Cores : IDisposable
{
    private readonly SemaphoreSlim free = new(Count);
    private readonly SemaphoreSlim turn = new(1);

    public static int Count => Environment.ProcessorCount;

    /// <summary>The cores to hold for a solve: one, or as many as have this much of the memory to their share.</summary>
    public static int ShareFor(double bytes) =>
        (int)Math.Clamp(Math.Ceiling(Count * bytes / GC.GetGCMemoryInfo().TotalAvailableMemoryBytes), 1, Count);

    /// <summary>Runs blocking work on a thread of its own, which leaves the pool to requests and storage.</summary>
    public static Task<T> OffThePoolAsync<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public void Dispose()
    {
        free.Dispose();
        turn.Dispose();
    }

    /// <summary>The cores that one activity holds: none at first, and none once it is disposed.</summary>
    internal sealed class Claim(Cores cores) : IDisposable
    {
        private int held;

        public void Release()
        {
            for (; held > 0; held--)
            {
                cores.free.Release();
            }
        }

        public void Dispose() => Release();

        /// <summary>
        /// Waits until it holds so many. Letting go first and taking turns keeps two who need several from each holding some.
        /// </summary>
        public async Task TakeAsync(int count, CancellationToken cancellation)
        {
            if (held == count)
            {
                return;
            }

            Release();
            await cores.turn.WaitAsync(cancellation);
            try
            {
                for (; held < count; held++)
                {
                    await cores.free.WaitAsync(cancellation);
                }
            }
            finally
            {
                cores.turn.Release();
            }
        }
    }
}
