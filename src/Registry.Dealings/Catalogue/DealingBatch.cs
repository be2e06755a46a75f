using Registry.Model;

namespace Registry.Dealings.Catalogue;

/// <summary>Several dealings that commit as one.</summary>
internal static class DealingBatch
{
    public const string Summary = "Commit several dealings as one. The options here serve for each dealing that does not give its own.";

    public static void RequireBatchable(RequestType type)
    {
        if (!type.About.CanBeBatched)
        {
            throw new InputException($"'{type.Name}' cannot be part of a batch.");
        }
    }

    /// <summary>Gives each request the batch's fields that it lacks. The batch's key gains the dealing's place: <c>S-2041/2</c>.</summary>
    public static List<DealingRequest> Of(CommonFields batch, IEnumerable<DealingRequest> requests) =>
    [
        .. requests.Select((request, index) => request with
        {
            LodgedBy = request.LodgedBy ?? batch.LodgedBy,
            Reason = request.Reason ?? batch.Reason,
            Source = request.Instrument ?? batch.Source,
            Reference = request.Reference ?? batch.Reference,
            Dated = request.Dated ?? batch.Dated,
            Effective = request.Effective ?? batch.Effective,
            Consents = [.. request.Consents, .. batch.Consents],
            Key = request.Key ?? (batch.Key is null ? null : $"{batch.Key}/{index + 1}"),
        }),
    ];
}
