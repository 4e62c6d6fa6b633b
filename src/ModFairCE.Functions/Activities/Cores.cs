namespace ModFairCE.Functions.Activities;

/// <summary>Lets no more computations run than there are cores, because time limits are in wall time.</summary>
internal sealed class Cores : IDisposable
{
    private readonly SemaphoreSlim free = new(Environment.ProcessorCount);
    private readonly SemaphoreSlim turn = new(1);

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

        /// <summary>Waits for a core, unless it holds one.</summary>
        public Task TakeOneAsync(CancellationToken cancellation) => held > 0 ? Task.CompletedTask : TakeAsync(1, cancellation);

        public Task TakeAllAsync(CancellationToken cancellation) => TakeAsync(Environment.ProcessorCount, cancellation);

        public void Release()
        {
            for (; held > 0; held--)
            {
                cores.free.Release();
            }
        }

        public void Dispose() => Release();

        /// <summary>Letting go first and taking turns keeps two who need all the cores from each holding some.</summary>
        private async Task TakeAsync(int count, CancellationToken cancellation)
        {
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
