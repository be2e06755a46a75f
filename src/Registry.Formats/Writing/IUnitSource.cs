using Registry.Model.Plans;

namespace Registry.Formats.Writing;

/// <summary>The units that a writer is given. There may be too many to hold, so each pass over them may read the database again.</summary>
internal interface IUnitSource
{
    /// <summary>Starts a pass. Every pass gives the same units in the same order, and only one may be under way.</summary>
    IAsyncEnumerable<IReadOnlyList<PlanUnit>> ReadPagesAsync();

    /// <summary>Makes one pass, a page at a time.</summary>
    async Task ForEachAsync(Action<PlanUnit> use)
    {
        await foreach (var page in ReadPagesAsync())
        {
            foreach (var unit in page)
            {
                use(unit);
            }
        }
    }
}

/// <summary>Units that are already in memory, as one page.</summary>
internal sealed class UnitsInMemory(IReadOnlyList<PlanUnit> units) : IUnitSource
{
    public IAsyncEnumerable<IReadOnlyList<PlanUnit>> ReadPagesAsync() => new[] { units }.ToAsyncEnumerable();
}
