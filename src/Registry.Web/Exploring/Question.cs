using System.ComponentModel;
using Microsoft.AspNetCore.Mvc;
using Registry.Data;
using Registry.Model.Records;
using Registry.Web.Hosting;

namespace Registry.Web.Exploring;

/// <summary>A request to read the register, now or as it was. It may go to a standby, but only to one that has every dealing.</summary>
internal sealed record Question(
    Database Database,
    [property: Description("A day or a time: the register as it read then."), FromQuery(Name = "as-of")] string? Time,
    CancellationToken Cancel)
{
    public AsOf AsOf => Time is null ? default : new(Times.EndOf(Time));

    public async Task<T> AskAsync<T>(Func<Session, Task<T>> ask)
    {
        await using var session = await Database.ReadAsync(Cancel, isAboutPast: AsOf != default);
        return await ask(session);
    }

    /// <summary>The query may use <c>@Recorded</c>, <c>@Offset</c>, <c>@Rows</c> and <c>@subject</c>.</summary>
    public Task<Page<T>> PageAsync<T>(string sql, Paging paging, string? subject = null) => AskAsync(async session => paging.Of(
        await session.ListAsync<T>($"{sql} offset @Offset limit @Rows", new { AsOf.Recorded, paging.Offset, paging.Rows, subject })));
}
