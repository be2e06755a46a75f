using Registry.Data;
using Registry.Data.Locks;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Released;
using Registry.Model;

namespace Registry.Dealings.Lodging;

/// <summary>The lodgers' keys of a batch. A request that comes again under its key is acknowledged, and not applied twice.</summary>
internal sealed class RequestKeys
{
    private readonly Dictionary<string, DealingRequest> byKey = [];

    public RequestKeys(IEnumerable<DealingRequest> requests)
    {
        foreach (var request in requests)
        {
            if (UserText.OrNull(request.Key) is { } key && !byKey.TryAdd(key, request))
            {
                throw new InputException($"Two dealings of the batch have the key '{key}'.");
            }
        }
    }

    public static DealingHeader Stamped(DealingHeader header, DealingRequest request) =>
        UserText.OrNull(request.Key) is { } key ? header with { RequestKey = key, RequestHash = RequestHash.Of(request) } : header;

    /// <summary>Waits for any dealing under the same keys, and gives those already committed: none, or one for each key.</summary>
    public async Task<List<SealedDealing>> LockAsync(Session session)
    {
        await session.LockAsync(NameKind.RequestKey, byKey.Keys);
        var earlier = byKey.Count == 0 ? [] : await session.DealingsAsync(byKey.Keys);
        var other = earlier.Find(dealing => earlier.Count < byKey.Count || !AsksTheSame(byKey[dealing.RequestKey!], dealing.RequestHash!));
        if (other is not null)
        {
            throw new InputException(
                $"The key '{other.RequestKey}' belongs to dealing {other.Number}, which asked for something else: {other.Summary}");
        }

        return earlier;
    }

    private static bool AsksTheSame(DealingRequest request, byte[] stored) =>
        stored.SequenceEqual(RequestHash.Of(request)) || stored.SequenceEqual(Format1RequestHash.Of(request) ?? []);
}
