using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;
using Registry.Data;
using Registry.Data.Locks;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Units;

namespace Registry.Dealings.Lodging;

/// <summary>The lodgers' keys of a batch, each with a hash of what is asked under it.</summary>
internal sealed class RequestKeys
{
    private readonly (string Key, byte[] Hash)?[] stamps;
    private readonly string[] keys;

    public RequestKeys(IReadOnlyList<Dealing> dealings)
    {
        static (string, byte[])? Stamp(Dealing dealing) => Words.OrNull(dealing.Key) is { } key ? (key, Request.Hash(dealing)) : null;
        stamps = [.. dealings.Select(Stamp)];
        keys = [.. stamps.Select(stamp => stamp?.Key).OfType<string>()];
        if (keys.CountBy(key => key).FirstOrDefault(count => count.Value > 1).Key is { } repeated)
        {
            throw new InputException($"Two dealings of the batch have the key '{repeated}'.");
        }
    }

    public DealingHeader Stamped(DealingHeader header, int index) =>
        header with { RequestKey = stamps[index]?.Key, RequestHash = stamps[index]?.Hash };

    /// <summary>Waits for any dealing under the same keys, and gives those already committed: none, or one for each key.</summary>
    public async Task<List<SealedDealing>> LockAsync(Session session)
    {
        await session.LockAsync(NameKind.RequestKey, keys);
        var earlier = keys.Length == 0 ? [] : await session.DealingsAsync(keys);
        var other = earlier.Find(dealing => earlier.Count < keys.Length
            || !stamps.Any(stamp => stamp is var (key, hash) && key == dealing.RequestKey && hash.SequenceEqual(dealing.RequestHash!)));
        return other is null ? earlier : throw new InputException(
            $"The key '{other.RequestKey}' belongs to dealing {other.Number}, which asked for something else: {other.Summary}");
    }

    private static class Request
    {
        // Defaults are left out, so that a new option does not change the hash of a request that does not use it.
        private static readonly JsonSerializerOptions Options = new()
        {
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
            NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
            Converters =
            {
                new AsText<Share>(share => share.ToString()),
                new AsText<Document>(document => Convert.ToHexString(SHA256.HashData(document.Content))),
            },
        };

        public static byte[] Hash(Dealing dealing) => SHA256.HashData(
            JsonSerializer.SerializeToUtf8Bytes<object[]>([dealing.GetType().Name, dealing with { LodgedBy = null }], Options));
    }

    private sealed class AsText<T>(Func<T, string> text) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteStringValue(text(value));
    }
}
