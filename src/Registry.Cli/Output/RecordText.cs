using Registry.Model.Records;

namespace Registry.Cli.Output;

/// <summary>What the register holds, for people.</summary>
internal static class RecordText
{
    public static void Write(Page page, UnitRecord unit)
    {
        page.Line(unit.Id, Colour.Bold, $", {unit.State} {unit.Class} on level {unit.Level}");
        page.Gap();
        page.Facts(
            ("Area", unit.Area is null ? null : $"{Page.Fixed(unit.Area)} m²"),
            ("Volume", unit.Volume is null ? null : $"{Page.Fixed(unit.Volume)} m³"),
            ("Plan type", unit.PlanType),
            ("Description", unit.Description),
            ("Use", unit.Use),
            ("Address", unit.Address),
            ("Titles", Listed(unit.Titles)),
            ("Parent titles", Listed(unit.ParentTitles)),
            ("Parents", Listed(unit.Parents)),
            ("Children", Listed(unit.Children)));
        page.Table(
            unit.Owners,
            ("Owner", owner => owner.Party), ("Party", owner => $"#{owner.PartyId}"), ("Share", owner => owner.Share),
            ("Members", owner => Members(owner.Members)));
        page.Table(
            unit.Encumbrances,
            ("Encumbrance", item => item.Kind), ("Id", item => item.Id), ("Party", item => item.Party), ("Rank", item => item.Rank),
            ("Amount", item => item.Amount), ("From", item => item.From), ("Until", item => item.Until),
            ("Holder's share", item => item.HolderShare), ("Covers", Coverage), ("Benefits", item => Listed(item.Benefits)),
            ("Description", item => item.Description));
        page.Table(
            unit.Relations,
            ("Relation", relation => relation.Kind), ("Unit", relation => relation.Unit),
            ("Area m²", relation => Page.Fixed(relation.Area)), ("Volume m³", relation => Page.Fixed(relation.Volume)));
        page.Table(
            unit.Memberships,
            ("Owners corporation", member => member.Corporation), ("Entitlement", member => member.Entitlement),
            ("Liability", member => member.Liability));
        page.Table(
            unit.Parts,
            ("Part", part => part.Part), ("Label", part => part.Label), ("Dimension", part => part.Dimension),
            ("Area m²", part => Page.Fixed(part.Area)), ("Volume m³", part => Page.Fixed(part.Volume)),
            ("Lower m", part => Page.Fixed(part.Lower)), ("Upper m", part => Page.Fixed(part.Upper)));
    }

    public static void Write(Page page, UnitHistory history)
    {
        page.Line(history.Id, Colour.Bold, $", {ReportText.Counted(history.Dealings.Count, "dealing")}");
        page.Table(
            history.Dealings,
            ("Dealing", dealing => dealing.Number), ("Recorded", dealing => Page.Time(dealing.Recorded)),
            ("Effective", dealing => dealing.Effective == dealing.Recorded ? null : Page.Time(dealing.Effective)),
            ("Lodged by", dealing => dealing.LodgedBy), ("Kind", dealing => dealing.Kind), ("Summary", dealing => dealing.Summary),
            ("Reason", dealing => dealing.Reason), ("Source", dealing => dealing.Source),
            ("Instrument", dealing => dealing.InstrumentReference), ("Dated", dealing => dealing.InstrumentDate),
            ("Price", dealing => dealing.Price), ("Currency", dealing => dealing.Currency),
            ("Corrects", dealing => dealing.Corrects), ("Corrected by", dealing => dealing.CorrectedBy));
        page.Table(history.Ancestors, ("Ancestor", relative => relative.Id), ("Generations", relative => relative.Generation));
        page.Table(history.Descendants, ("Descendant", relative => relative.Id), ("Generations", relative => relative.Generation));
    }

    public static void Write(Page page, Location location)
    {
        if (location.Stack.Count > 0)
        {
            page.Table(
                location.Stack,
                ("Unit", layer => layer.Unit), ("Upper m", layer => Height(layer.Upper)), ("Lower m", layer => Height(layer.Lower)),
                ("Owners", layer => Owners(layer.Owners)));
        }
        else if (location.Unit is { } unit)
        {
            page.Line(unit, Colour.Bold, location.Owners.Count > 0 ? $", owned by {Owners(location.Owners)}" : ", with no recorded owner");
        }
        else
        {
            page.Line("No unit is registered there.");
        }

        page.Facts(("Subject to", Listed(location.Interests)));
        page.Table(
            location.Encumbrances,
            ("Encumbrance", item => item.Kind), ("Id", item => item.Id), ("Party", item => item.Party), ("Share", item => item.Share),
            ("Rank", item => item.Rank), ("Of lease", item => item.Over));
    }

    /// <summary>Empty if it covers the whole unit.</summary>
    private static string Coverage(EncumbranceRecord item)
    {
        string?[] limits =
        [
            item.Over is null ? null : $"lease {item.Over}",
            item.Share == "1/1" ? null : $"{item.Share}{(item.ShareOf is null ? "" : $", held by {item.ShareOf}")}",
            item.Extent is null ? null : $"the part {item.Extent} ({Page.Fixed(item.ExtentArea)} m²)",
        ];
        return string.Join("; ", limits.OfType<string>());
    }

    /// <summary>For example <c>Ada 1/4, Bo and Cy 3/4 (Bo, Cy, jointly)</c>.</summary>
    private static string? Members(IReadOnlyList<MemberRecord>? members)
    {
        if (members is null)
        {
            return null;
        }

        var listed = Listed(members.Select(member =>
            $"{member.Party} {member.Share}".TrimEnd() + (member.Members is null ? "" : $" ({Members(member.Members)})")));
        return members[0].Share is null ? $"{listed}, jointly" : listed;
    }

    private static object Height(double? height) => Page.Fixed(height) ?? (object)"open";

    private static string Owners(IEnumerable<OwnerRecord> owners) =>
        Listed(owners.Select(owner => owner.Share == "1/1" ? owner.Party : $"{owner.Party} ({owner.Share})"));

    private static string Listed(IEnumerable<string> items) => string.Join(", ", items);
}
