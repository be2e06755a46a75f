using System.Globalization;
using System.Text.Json;
using Registry.Model.Records;

namespace Registry.Dealings.Json;

/// <summary>The JSON of what the register holds. Every member is always there, and is null where it has no value or no end.</summary>
public static class RecordJson
{
    public static void Write(Utf8JsonWriter json, UnitRecord unit)
    {
        json.WriteStartObject();
        json.WriteString("id", unit.Id);
        json.WriteString("class", unit.Class);
        json.WriteString("level", unit.Level);
        json.WriteString("state", unit.State);
        json.WriteMeasure("area", unit.Area);
        json.WriteMeasure("volume", unit.Volume);
        json.WriteString("planType", unit.PlanType);
        json.WriteString("description", unit.Description);
        json.WriteString("use", unit.Use);
        json.WriteString("address", unit.Address);
        json.WriteArray("titles", unit.Titles, json.WriteStringValue);
        json.WriteArray("parentTitles", unit.ParentTitles, json.WriteStringValue);
        json.WriteObjects("parts", unit.Parts, WritePart);
        json.WriteObjects("owners", unit.Owners, WriteOwner);
        json.WriteObjects("encumbrances", unit.Encumbrances, WriteEncumbrance);
        json.WriteObjects("relations", unit.Relations, WriteRelation);
        json.WriteObjects("memberships", unit.Memberships, WriteMembership);
        json.WriteArray("parents", unit.Parents, json.WriteStringValue);
        json.WriteArray("children", unit.Children, json.WriteStringValue);
        json.WriteEndObject();
    }

    public static void Write(Utf8JsonWriter json, UnitHistory history)
    {
        json.WriteStartObject();
        json.WriteString("id", history.Id);
        json.WriteObjects("dealings", history.Dealings, WriteDealing);
        json.WriteObjects("ancestors", history.Ancestors, WriteRelative);
        json.WriteObjects("descendants", history.Descendants, WriteRelative);
        json.WriteEndObject();
    }

    public static void Write(Utf8JsonWriter json, Location location)
    {
        json.WriteStartObject();
        json.WriteString("unit", location.Unit);
        json.WriteObjects("owners", location.Owners, WriteOwner);
        json.WriteArray("interests", location.Interests, json.WriteStringValue);
        json.WriteObjects("stack", location.Stack, WriteLayer);
        json.WriteEndObject();
    }

    private static void WritePart(Utf8JsonWriter json, PartRecord part)
    {
        json.WriteNumber("part", part.Part);
        json.WriteString("label", part.Label);
        json.WriteString("dimension", part.Dimension);
        json.WriteMeasure("area", part.Area);
        json.WriteMeasure("volume", part.Volume);
        json.WriteMeasure("lower", part.Lower);
        json.WriteMeasure("upper", part.Upper);
    }

    private static void WriteOwner(Utf8JsonWriter json, OwnerRecord owner)
    {
        json.WriteString("party", owner.Party);
        json.WriteNumber("partyId", owner.PartyId);
        json.WriteString("share", owner.Share);
    }

    private static void WriteEncumbrance(Utf8JsonWriter json, EncumbranceRecord encumbrance)
    {
        json.WriteString("id", encumbrance.Id);
        json.WriteString("kind", encumbrance.Kind);
        json.WriteString("party", encumbrance.Party);
        json.WriteExact("rank", encumbrance.Rank);
        json.WriteExact("amount", encumbrance.Amount);
        json.WriteString("from", encumbrance.From?.ToString("O", CultureInfo.InvariantCulture));
        json.WriteString("until", encumbrance.Until?.ToString("O", CultureInfo.InvariantCulture));
        json.WriteString("description", encumbrance.Description);
        json.WriteArray("benefits", encumbrance.Benefits, json.WriteStringValue);
    }

    private static void WriteRelation(Utf8JsonWriter json, RelationRecord relation)
    {
        json.WriteString("kind", relation.Kind);
        json.WriteString("unit", relation.Unit);
        json.WriteMeasure("area", relation.Area);
        json.WriteMeasure("volume", relation.Volume);
    }

    private static void WriteMembership(Utf8JsonWriter json, MembershipRecord membership)
    {
        json.WriteString("corporation", membership.Corporation);
        json.WriteNumber("entitlement", membership.Entitlement);
        json.WriteNumber("liability", membership.Liability);
    }

    private static void WriteDealing(Utf8JsonWriter json, DealingRecord dealing)
    {
        json.WriteNumber("number", dealing.Number);
        json.WriteString("kind", dealing.Kind);
        json.WriteString("summary", dealing.Summary);
        json.WriteString("recorded", dealing.Recorded);
        json.WriteString("effective", dealing.Effective);
        json.WriteString("lodgedBy", dealing.LodgedBy);
        json.WriteString("reason", dealing.Reason);
        json.WriteString("source", dealing.Source);
        json.WriteExact("corrects", dealing.Corrects);
        json.WriteExact("correctedBy", dealing.CorrectedBy);
    }

    private static void WriteRelative(Utf8JsonWriter json, Relative relative)
    {
        json.WriteString("id", relative.Id);
        json.WriteNumber("generation", relative.Generation);
    }

    private static void WriteLayer(Utf8JsonWriter json, Layer layer)
    {
        json.WriteString("unit", layer.Unit);
        json.WriteMeasure("lower", layer.Lower);
        json.WriteMeasure("upper", layer.Upper);
        json.WriteObjects("owners", layer.Owners, WriteOwner);
    }
}
