using System.Runtime.ExceptionServices;

namespace ModFairCE;

internal static class Threads
{
    /// <summary>Runs the work once for each number below the count, all at once, the first on the calling thread.</summary>
    public static void Run(int count, Action<int> work)
    {
        if (count == 1)
        {
            work(0);
        }
        else
        {
            RunTogether(count, work);
        }
    }

    /// <summary>Does two things, at once if there is more than one thread.</summary>
    public static void Both(int threads, Action first, Action second)
    {
        if (threads == 1)
        {
            first();
            second();
        }
        else
        {
            RunTogether(2, number => (number == 0 ? first : second)());
        }
    }

    private static void RunTogether(int count, Action<int> work)
    {
        ExceptionDispatchInfo? failure = null;
        var others = new Thread[count - 1];
        for (var i = 0; i < others.Length; i++)
        {
            (others[i] = new Thread(Guarded) { IsBackground = true }).Start(i + 1);
        }

        Guarded(0);
        Array.ForEach(others, thread => thread.Join());
        failure?.Throw();

        void Guarded(object? number)
        {
            try
            {
                work((int)number!);
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        }
    }
}
