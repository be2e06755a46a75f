using System.ComponentModel;
using Microsoft.AspNetCore.Mvc;
using Registry.Model;

namespace Registry.Web.Hosting;

/// <summary>Which stretch of a list is asked for.</summary>
internal sealed record Paging(
    [property: Description("How many items to pass over."), FromQuery(Name = "offset")] int Offset = 0,
    [property: Description("The most items to give, up to 1000."), FromQuery(Name = "limit")] int Limit = 50)
{
    private const int GreatestLimit = 1000;
    private const int GreatestOffset = 1_000_000_000;

    /// <summary>One more row than is shown tells whether there is another page.</summary>
    public int Rows => Offset is >= 0 and <= GreatestOffset && Limit is > 0 and <= GreatestLimit
        ? Limit + 1
        : throw new InputException($"The offset must be 0 or more, and the limit from 1 to {GreatestLimit}.");

    public Page<T> Of<T>(List<T> rows) => new([.. rows.Take(Limit)], rows.Count > Limit ? Offset + Limit : null);
}

/// <summary>Some of a list, and the offset of the rest if there is more.</summary>
internal sealed record Page<T>(IReadOnlyList<T> Items, int? Next);
