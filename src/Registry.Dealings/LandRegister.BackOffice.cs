using Registry.Data;
using Registry.Data.Office;
using Registry.Data.Queries;
using Registry.Data.Reading;
using Registry.Dealings.Questions;
using Registry.Dealings.Scenes;
using Registry.Geometry;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings;

// What only the back office asks of a register. A question about a unit that it does not hold throws an InputException.
public sealed partial class LandRegister
{
    /// <summary>Accounts, credentials, keys, lodgements and their jobs.</summary>
    internal OfficeStores Office => new(database);

    internal Task<List<SearchMatch>> SearchAsync(string text, bool anywhere, RowRange rows, AsOf asOf, CancellationToken cancel) =>
        AskAsync(asOf, (session, time) => session.SearchAsync(text, anywhere, rows, time), cancel);

    internal Task<List<PlanUnitEntry>> PlanUnitsAsync(string plan, RowRange rows, AsOf asOf, CancellationToken cancel) =>
        AskAsync(asOf, (session, time) => session.PlanUnitsAsync(plan, rows, time), cancel);

    /// <summary>Null if there is no such party.</summary>
    internal Task<PartyDetails?> PartyAsync(long id, AsOf asOf, CancellationToken cancel) =>
        AskAsync(asOf, (session, time) => session.PartyDetailsAsync(id, time), cancel);

    internal Task<List<PortfolioEntry>> PortfolioAsync(long party, RowRange rows, AsOf asOf, CancellationToken cancel) =>
        AskAsync(asOf, (session, time) => session.PortfolioAsync(party, rows, time), cancel);

    internal Task<List<DealingEntry>> DealingsAsync(RowRange rows, AsOf asOf, CancellationToken cancel) =>
        AskAsync(asOf, (session, time) => session.DealingEntriesAsync(rows, time), cancel);

    internal Task<List<NeighbourEntry>> NeighboursAsync(UnitId id, RowRange rows, AsOf asOf, CancellationToken cancel) => AskAsync(
        asOf, async (session, time) => await session.NeighbourEntriesAsync(await session.SpellingAsync(id, time), rows, time), cancel);

    internal Task<PartOutline[]> OutlinesAsync(UnitId id, AsOf asOf, CancellationToken cancel) => AskAsync(
        asOf,
        async (session, time) =>
        {
            var spaces = await session.SpacesAsync([await RegisteredIdAsync(session, id, time)], time);
            return spaces.SelectMany(space => space.Parts).Select(part => PartOutline.Of(part.Solid)).ToArray();
        },
        cancel);

    internal Task<RegisterOverview> OverviewAsync(AsOf asOf, CancellationToken cancel) =>
        AskAsync(asOf, (session, _) => session.OverviewAsync(), cancel);

    internal Task<byte[]> TileAsync(int zoom, int x, int y, AsOf asOf, CancellationToken cancel) =>
        AskAsync(asOf, (session, time) => session.TileAsync(zoom, x, y, time), cancel);

    internal Task<SceneContents> SceneOfUnitAsync(UnitId id, AsOf asOf, CancellationToken cancel) => AskAsync(
        asOf,
        async (session, time) => await SceneBuilder.OfAsync(session, [await RegisteredIdAsync(session, id, time)], area: null, time),
        cancel);

    internal Task<SceneContents> SceneOfPlanAsync(string plan, AsOf asOf, CancellationToken cancel) => AskAsync(
        asOf,
        async (session, time) => await SceneBuilder.OfAsync(session, await session.SelectUnitsAsync(plan, [], null, time), null, time),
        cancel);

    internal Task<SceneContents> SceneOfAreaAsync(Box area, AsOf asOf, CancellationToken cancel) =>
        AskAsync(asOf, (session, time) => SceneBuilder.OfAsync(session, subjects: [], area, time), cancel);

    /// <summary>A checked plan among its registered neighbours.</summary>
    internal Task<SceneContents> SceneOfReportAsync(Report report, CancellationToken cancel) =>
        AskAsync(default, (session, _) => SceneBuilder.AroundAsync(session, report), cancel);

    private static async Task<UnitId> RegisteredIdAsync(Session session, UnitId id, AsOf asOf) =>
        UnitId.Parse(await session.SpellingAsync(id, asOf));
}
