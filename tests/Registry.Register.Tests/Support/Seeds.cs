using System.Globalization;

namespace Registry.Register.Tests.Support;

internal static class Seeds
{
    /// <summary>The seeds that REGISTRY_SEEDS names, such as 1..500, or else the first few.</summary>
    public static IEnumerable<int> Or(int few)
    {
        var ends = (Environment.GetEnvironmentVariable("REGISTRY_SEEDS") is [_, ..] chosen ? chosen : $"1..{few}")
            .Split(['.', '-'], StringSplitOptions.RemoveEmptyEntries).Select(end => int.Parse(end, CultureInfo.InvariantCulture)).ToList();
        return Enumerable.Range(ends[0], ends[^1] - ends[0] + 1);
    }
}
