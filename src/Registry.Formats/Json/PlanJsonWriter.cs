using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Registry.Formats.Reading;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Formats.Json;

/// <summary>Writes what <see cref="PlanHeader"/> and <see cref="UnitProperties"/> read. What is empty is left out.</summary>
internal static class PlanJsonWriter
{
    private const int MaxPendingBytes = 1 << 16;

    public static Utf8JsonWriter Over(Stream output) => new(output, new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) });

    /// <summary>The writer holds all its output until it is flushed.</summary>
    public static void FlushIfFull(this Utf8JsonWriter json)
    {
        if (json.BytesPending > MaxPendingBytes)
        {
            json.Flush();
        }
    }

    public static void WriteHeader(this Utf8JsonWriter json, Plan plan)
    {
        json.WriteStartObject("plan");
        json.WriteText("id", plan.Id);
        json.WriteText("type", plan.Type);
        json.WriteText("surveyor", plan.Surveyor);
        json.WriteTexts("extinguishes", plan.Extinguishes);
        json.WriteTexts("affects", plan.Affects);
        json.WriteObjects("parties", plan.Parties, json.WriteParty);
        json.WriteObjects("ownersCorporations", plan.OwnersCorporations, body =>
        {
            json.WriteText("name", body.Name);
            json.WriteTexts("commonProperty", body.CommonProperty);
            json.WriteObjects("members", body.Members, member =>
            {
                json.WriteText("lot", member.Lot.ToString());
                json.WriteNumber("entitlement", member.Entitlement);
                json.WriteNumber("liability", member.Liability);
            });
        });
        json.WriteEndObject();
    }

    /// <summary>Writes members into an object that is already open.</summary>
    public static void WriteProperties(this Utf8JsonWriter json, PlanUnit unit)
    {
        json.WriteText("name", unit.Name);
        json.WriteText("class", unit.Class.Code);
        json.WriteText("level", unit.Level == Level.Stratum ? "stratum" : "base");
        json.WriteText("description", unit.Description);
        json.WriteText("use", unit.Use);
        json.WriteText("address", unit.Address);
        json.WriteTexts("titles", unit.Titles);
        json.WriteTexts("parentTitles", unit.ParentTitles);
        json.WriteTexts("benefits", unit.Benefits);
        json.WriteTexts("burdens", unit.Burdens);
        json.WriteTexts("accessoryTo", unit.AccessoryTo);
        json.WriteFigure("statedArea", unit.StatedArea);
        json.WriteFigure("statedVolume", unit.StatedVolume);
        json.WriteObjects("owners", unit.Owners, owner =>
        {
            json.WriteText("party", owner.Party);
            json.WriteText("share", owner.Share.ToString());
        });
        json.WriteObjects("encumbrances", unit.Encumbrances, json.WriteEncumbrance);
    }

    public static void WriteKind(this Utf8JsonWriter json, PartKind kind) =>
        json.WriteText("partKind", kind == PartKind.Parcel ? null : PartKinds.Code(kind));

    /// <summary>Writes where any of a unit's parts is cut.</summary>
    public static void WriteEnds(this Utf8JsonWriter json, OpenEnds[] ends)
    {
        json.WriteFigure("openBelow", ends.Min(each => each.Below));
        json.WriteFigure("openAbove", ends.Max(each => each.Above));
    }

    public static void WriteText(this Utf8JsonWriter json, string name, string? text)
    {
        if (text is not null)
        {
            json.WriteString(name, text);
        }
    }

    public static void WriteFigure(this Utf8JsonWriter json, string name, double? figure)
    {
        if (figure is { } value && double.IsFinite(value))
        {
            json.WriteNumber(name, value);
        }
    }

    public static void WriteList<T>(this Utf8JsonWriter json, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray();
        foreach (var item in items)
        {
            write(item);
            json.FlushIfFull();
        }

        json.WriteEndArray();
    }

    public static void WriteNumbers(this Utf8JsonWriter json, string name, params double[] numbers)
    {
        json.WritePropertyName(name);
        json.WriteList(numbers, json.WriteNumberValue);
    }

    public static void WriteTexts<T>(this Utf8JsonWriter json, string name, IReadOnlyCollection<T> items) where T : notnull
    {
        if (items.Count > 0)
        {
            json.WritePropertyName(name);
            json.WriteList(items, item => json.WriteStringValue(item.ToString()));
        }
    }

    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IReadOnlyCollection<T> items, Action<T> writeMembers)
    {
        if (items.Count > 0)
        {
            json.WritePropertyName(name);
            json.WriteList(items, item =>
            {
                json.WriteStartObject();
                writeMembers(item);
                json.WriteEndObject();
            });
        }
    }

    private static void WriteEncumbrance(this Utf8JsonWriter json, StatedEncumbrance encumbrance)
    {
        json.WriteText("kind", JsonValues.Spelling(encumbrance.Kind.ToString()));
        json.WriteText("party", encumbrance.Party);
        json.WriteText("description", encumbrance.Description);
        json.WriteFigure("rank", encumbrance.Rank);
        if (encumbrance.Amount is { } amount)
        {
            json.WriteNumber("amount", amount);
        }

        json.WriteText("from", encumbrance.From?.ToString("O", CultureInfo.InvariantCulture));
        json.WriteText("until", encumbrance.Until?.ToString("O", CultureInfo.InvariantCulture));
        json.WriteTexts("benefits", encumbrance.Benefits);
        json.WriteText("extent", encumbrance.Extent);
        json.WriteObjects("with", encumbrance.CoHolders, holder =>
        {
            json.WriteText("party", holder.Party);
            json.WriteText("share", holder.Share?.ToString());
        });
    }
}
