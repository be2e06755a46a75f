using System.ComponentModel;
using Microsoft.AspNetCore.Mvc;
using Registry.Data.Queries;
using Registry.Model;

namespace Registry.Web.Hosting;

/// <summary>Which stretch of a list is asked for.</summary>
internal sealed record Paging(
    [property: Description("How many items to pass over."), FromQuery(Name = "offset")] int Offset = 0,
    [property: Description("The most items to give, up to 1000."), FromQuery(Name = "limit")] int Limit = 50)
{
    private const int MaxLimit = 1000;
    private const int MaxOffset = 1_000_000_000;

    /// <summary>The rows to read: one more than is shown, to tell whether there is another page.</summary>
    public RowRange Rows => Offset is >= 0 and <= MaxOffset && Limit is > 0 and <= MaxLimit
        ? new(Offset, Limit + 1)
        : throw new InputException($"The offset must be 0 or more, and the limit from 1 to {MaxLimit}.");

    public ListPage<T> PageOf<T>(List<T> rows) => new([.. rows.Take(Limit)], rows.Count > Limit ? Offset + Limit : null);
}

/// <summary>Some of a list, and the offset of the rest if there is more.</summary>
internal sealed record ListPage<T>(IReadOnlyList<T> Items, int? Next);
