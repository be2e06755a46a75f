using System.Diagnostics;

namespace Registry.Data.Server;

/// <summary>Waits for another process by asking again and again.</summary>
internal static class Polling
{
    public static readonly TimeSpan Timeout = TimeSpan.FromMinutes(5);

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(50);

    public static void WaitUntil(Func<bool> isDone, string failure)
    {
        var clock = Stopwatch.StartNew();
        while (!isDone())
        {
            if (clock.Elapsed > Timeout)
            {
                throw new DatabaseException($"{failure} within {Timeout.Minutes} minutes.");
            }

            Thread.Sleep(Interval);
        }
    }
}
