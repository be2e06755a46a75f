using Registry.Data.Queries;
using Registry.Dealings.Questions;
using Registry.Dealings.Requests;

namespace Registry.Dealings;

// The documents that were lodged with dealings. A question about one that it does not hold throws an InputException.
public sealed partial class LandRegister
{
    internal Task<long> DealingOfPlanAsync(string plan, CancellationToken cancel) =>
        AskAsync(default, (session, _) => session.DealingOfPlanAsync(plan), cancel);

    internal async Task<SourceList> SourcesAsync(long dealing, CancellationToken cancel)
    {
        await using var session = await database.InspectAsync(cancel);
        return await session.SourcesAsync(dealing);
    }

    internal async Task<Document> SourceAsync(long dealing, string? document, CancellationToken cancel)
    {
        await using var session = await database.InspectAsync(cancel);
        return await LodgedFiles.ReadAsync(session, dealing, document);
    }
}
