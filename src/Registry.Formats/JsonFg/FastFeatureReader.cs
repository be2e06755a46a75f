using System.Text.Json;
using Registry.Formats.Json;
using Registry.Formats.Reading;
using Registry.Geometry.Shapes;

namespace Registry.Formats.JsonFg;

/// <summary>
/// A fast path for the features that large files are made of: a flat Polygon or MultiPolygon, spelt as the standard spells it.
/// It reads tokens without building a tree, and gives up at anything else, a fault included, for the full reader to deal with.
/// </summary>
internal ref struct FastFeatureReader(JsonText json, JsonSlice slice, bool isPlaceNorthingFirst)
{
    private const int MaxCornersOnStack = 64;

    private Utf8JsonReader reader = json.ReaderOver(slice);

    [Flags]
    private enum Members
    {
        None = 0,
        Type = 1,
        Id = 2,
        Properties = 4,
        Geometry = 8,
        Place = 16,
    }

    public Shape[]? Shapes { get; private set; }

    public bool IsPlace { get; private set; }

    public string? Id { get; private set; }

    public JsonSlice? Properties { get; private set; }

    /// <summary>The name, if that is the only property.</summary>
    public string? OnlyName { get; private set; }

    private readonly bool IsPlainText => reader is { TokenType: JsonTokenType.String, ValueIsEscaped: false };

    public bool TryRead()
    {
        var isPlain = Next(JsonTokenType.StartObject);
        var seen = Members.None;
        while (isPlain && Next(JsonTokenType.PropertyName))
        {
            var member = Is("type"u8) ? Members.Type
                : Is("id"u8) ? Members.Id
                : Is("properties"u8) ? Members.Properties
                : Is("geometry"u8) ? Members.Geometry
                : Is("place"u8) ? Members.Place
                : Members.None;
            isPlain = member != Members.None && !seen.HasFlag(member) && (Next(JsonTokenType.Null) || member switch
            {
                Members.Type => IsPlainText,
                Members.Id => TryId(),
                Members.Properties => TryProperties(),
                _ => Shapes is null && TryGeometry(isPlace: member == Members.Place),
            });
            seen |= member;
        }

        return isPlain && Shapes is not null && Properties is not null;
    }

    private bool Next(JsonTokenType expected) => reader.Read() && reader.TokenType == expected;

    private bool NextMember(ReadOnlySpan<byte> name, JsonTokenType value) => Next(JsonTokenType.PropertyName) && Is(name) && Next(value);

    private readonly bool Is(ReadOnlySpan<byte> text) => reader.ValueSpan.SequenceEqual(text);

    private bool TryId()
    {
        Id = IsPlainText || reader.TokenType == JsonTokenType.Number ? System.Text.Encoding.UTF8.GetString(reader.ValueSpan).Trim() : null;
        return Id is { Length: > 0 };
    }

    private bool TryProperties()
    {
        var start = (int)reader.TokenStartIndex;
        var ahead = this;
        if (reader.TokenType == JsonTokenType.StartObject && ahead.NextMember("name"u8, JsonTokenType.String)
            && ahead.IsPlainText && ahead.reader.GetString() is { } name && ahead.Next(JsonTokenType.EndObject))
        {
            OnlyName = name.Trim();
            reader = ahead.reader;
        }
        else
        {
            reader.Skip();
        }

        Properties = slice with { Start = slice.Start + start, Length = (int)reader.BytesConsumed - start };
        return true;
    }

    private bool TryGeometry(bool isPlace)
    {
        IsPlace = isPlace;
        if (reader.TokenType != JsonTokenType.StartObject || !NextMember("type"u8, JsonTokenType.String))
        {
            return false;
        }

        var isMulti = Is("MultiPolygon"u8);
        if (!(isMulti || Is("Polygon"u8)) || !NextMember("coordinates"u8, JsonTokenType.StartArray))
        {
            return false;
        }

        if (isMulti)
        {
            Shapes = Polygons();
        }
        else if (Polygon() is { } only)
        {
            Shapes = [only];
        }

        return Shapes is not null && Next(JsonTokenType.EndObject);
    }

    private Shape[]? Polygons()
    {
        List<Shape> polygons = [];
        while (Next(JsonTokenType.StartArray))
        {
            if (Polygon() is not { } polygon)
            {
                return null;
            }

            polygons.Add(polygon);
        }

        return reader.TokenType == JsonTokenType.EndArray ? [.. polygons] : null;
    }

    private Prism? Polygon()
    {
        List<Ring> rings = new(1);
        while (Next(JsonTokenType.StartArray))
        {
            if (Ring() is not { } ring)
            {
                return null;
            }

            rings.Add(ring);
        }

        return reader.TokenType == JsonTokenType.EndArray ? new(rings.ToArray()) : null;
    }

    private Ring? Ring()
    {
        Span<Corner> corners = stackalloc Corner[MaxCornersOnStack];
        var count = 0;
        while (Next(JsonTokenType.StartArray))
        {
            if (!TryNumber(out var first) || !TryNumber(out var second) || !Next(JsonTokenType.EndArray))
            {
                return null;
            }

            if (count == corners.Length)
            {
                var larger = new Corner[2 * count];
                corners.CopyTo(larger);
                corners = larger;
            }

            corners[count++] = IsPlace && isPlaceNorthingFirst ? new(second, first) : new(first, second);
        }

        if (count > 1 && corners[0] == corners[count - 1])
        {
            count--;
        }

        return reader.TokenType == JsonTokenType.EndArray ? new(corners[..count].ToArray()) : null;
    }

    private bool TryNumber(out double number)
    {
        number = 0;
        return Next(JsonTokenType.Number) && reader.TryGetDouble(out number) && Math.Abs(number) <= Limits.MaxCoordinate;
    }
}
