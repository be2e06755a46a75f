using System.Diagnostics;

namespace Registry.Register.Tests.Support;

internal static class Waiting
{
    private static readonly TimeSpan Timeout = TimeSpan.FromMinutes(3);

    /// <summary>Waits for what another process does. The limit only keeps a broken test from hanging.</summary>
    public static async Task UntilAsync(Func<Task<bool>> happened, string what)
    {
        for (var clock = Stopwatch.StartNew(); !await happened(); await Task.Delay(10))
        {
            Assert.True(clock.Elapsed < Timeout, $"Gave up waiting until {what}.");
        }
    }
}
