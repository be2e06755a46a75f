using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Corrections;
using Registry.Dealings.Lodging;
using Registry.Dealings.Plans;
using Registry.Dealings.Records;
using Registry.Dealings.Requests;
using Registry.Dealings.Rights;
using Registry.Geometry;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Released;

/// <summary>
/// The hash that release 0.1.0 stored with a lodger's key: SHA-256 of the JSON of its own record for the request, without the members
/// that had their default. Those registers are in use, so no name, order or number here may ever change.
/// </summary>
internal static class Format1RequestHash
{
    private const string FieldsOfEncumbrances = "unit kind party to by benefits rank amount start end from until description";

    private static readonly string[] CommonFields = ["lodged-by", "reason", "source", "effective", "key"];

    /// <summary>Null if that release could not have been asked for this, since the request or one of its fields is newer.</summary>
    public static byte[]? Of(DealingRequest request)
    {
        if (RecordFor(request) is not { } record || RequestHash.GivenFields(request).Keys.Except([.. record.Fields, .. CommonFields]).Any())
        {
            return null;
        }

        var members = Members(
            [
                .. record.Members,
                ("Reason", request.Reason),
                ("Source", Digest(request.Instrument)),
                ("Effective", request.Effective),
                ("Key", request.Key),
            ]);
        return SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(new JsonArray(record.Name, members)));
    }

    private static OldRecord? RecordFor(DealingRequest request) => request switch
    {
        PlanRequest plan => Plan(plan),
        SplitRequest split => new(
            "Split", "unit plan height line plane names cut",
            ("Unit", Id(split.Unit)), ("PlanId", split.Plan), ("Through", PointUnlessOrigin(split.Cut.Through)),
            ("Normal", Point(split.Cut.Normal)), ("FirstName", split.ChildNames[0]), ("SecondName", split.ChildNames[1])),
        MergeRequest merge => new("Merge", "units plan name", ("Units", Ids(merge.Units)), ("PlanId", merge.Plan), ("Name", merge.Name)),
        TransferRequest transfer => new(
            "Transfer", "unit from to share",
            ("Unit", Id(transfer.Unit)), ("From", transfer.From), ("To", transfer.To), ("Share", Fraction(transfer.Share))),
        EncumberingRequest { Stated: var stated } encumber => new(
            "Encumber", request is ResponsibilityRequest ? "unit of description" : FieldsOfEncumbrances,
            ("Unit", Id(encumber.Unit)), ("Kind", Number(stated.Kind)), ("Party", stated.Party), ("Benefits", Ids(stated.Benefits)),
            ("Rank", stated.Rank), ("Amount", stated.Amount), ("From", Day(stated.From)), ("Until", Day(stated.Until)),
            ("Description", stated.Description)),
        LiftingRequest { Wanted: var (kind, party) } release => new(
            "Release", "unit kind party id",
            ("Unit", Id(release.Unit)), ("Kind", Number(kind)), ("Party", party), ("Id", release.Encumbrance)),
        IncorporationRequest corporation => new(
            "Incorporate", "name common member",
            ("Corporation", Members(
                ("Name", corporation.Name), ("CommonProperty", Ids(corporation.Common)), ("Members", List(corporation.Members, Lot))))),
        OwnerImportRequest import => new(
            "ImportOwners", "file replace sheet encoding rows",
            ("Rows", List(import.Table.Rows, Row)), ("Replace", IfTrue(import.Replace))),
        SettingsRequest settings => new(
            "Configure", "crs node flatness thickness strip-width require-three-faces require-outer-rings require-strong-connection",
            ("Srid", settings.Crs), ("Node", settings.Node), ("Flatness", settings.Flatness), ("Thickness", settings.Thickness),
            ("StripWidth", settings.StripWidth), ("RequireThreeFacesAtNodes", settings.RequireThreeFaces),
            ("RequireOuterRingsAtHoles", settings.RequireOuterRings), ("RequireStrongConnection", settings.RequireStrongConnection)),
        DescriptionRequest describe => new(
            "Describe", "unit title address use description",
            ("Unit", Id(describe.Unit)), ("Description", describe.Description), ("Use", describe.Use), ("Address", describe.Address),
            ("Titles", describe.Titles is null ? null : List(describe.Titles, title => title))),
        AddPartyRequest add => new(
            "AddParty", "name type external-id member",
            ("Name", add.Name), ("Type", (int?)add.Type), ("ExternalId", add.ExternalId),
            ("Members", List(add.Members, member => Members(("Party", member.Party), ("Share", Fraction(member.Share)))))),
        AmendPartyRequest amend => new(
            "AmendParty", "party name external-id", ("Party", amend.Party), ("Name", amend.Name), ("ExternalId", amend.ExternalId)),
        CorrectionRequest correction => new("Correction", "dealing", ("Number", correction.Dealing)),
        _ => null,
    };

    private static OldRecord Plan(PlanRequest plan) => new(
        "PlanDealing",
        "file plan crs origin rotation extinguishes affects adopt-parents remainder owner skip profile name-field layer find-parents fit "
        + "snap lots boundary",
        ("File", Digest(plan.File)), ("PlanId", plan.Plan), ("Srid", plan.Crs),
        ("Origin", plan.Origin is { } origin ? Point(origin) : null),
        ("Rotation", UnlessZero(plan.RotationOrZero)), ("Extinguishes", Ids(plan.Extinguishes)), ("Affects", Ids(plan.Affects)),
        ("AdoptParents", IfTrue(plan.AdoptParents)), ("IsFirstLoad", IfTrue(plan.IsFirstLoad)), ("Remainder", plan.Remainder),
        ("Owner", plan.Owner), ("Skip", plan.Skip), ("Profile", plan.Profile), ("NameField", plan.NameField), ("Layer", plan.Layer),
        ("FindParents", IfTrue(plan.FindParents)), ("Fit", IfTrue(plan.Fit)), ("Snap", plan.Snap), ("Lots", plan.Lots),
        ("Boundary", plan.Boundary));

    private static JsonObject Lot(Membership member) =>
        Members(("Lot", Id(member.Lot)), ("Entitlement", UnlessZero(member.Entitlement)), ("Liability", UnlessZero(member.Liability)));

    private static JsonObject Row(OwnerRow row) => Members(
        ("Number", UnlessZero(row.Number)), ("Unit", row.Unit), ("Party", row.Party), ("Share", row.Share), ("ExternalId", row.ExternalId),
        ("Fault", row.Fault));

    private static JsonObject Point(Point3 point) => Members(
        ("X", UnlessZero(point.X)), ("Y", UnlessZero(point.Y)), ("Z", UnlessZero(point.Z)),
        ("Length", UnlessZero(Math.Sqrt((point.X * point.X) + (point.Y * point.Y) + (point.Z * point.Z)))));

    private static JsonObject? PointUnlessOrigin(Point3 point) => point == default ? null : Point(point);

    private static JsonObject Id(UnitId id) => Members(("Name", id.Name), ("Plan", id.Plan));

    private static JsonArray Ids(IEnumerable<UnitId> ids) => List(ids, Id);

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode> write) => [.. items.Select(write)];

    private static string? Digest(Document? document) => document is null ? null : Convert.ToHexString(SHA256.HashData(document.Content));

    private static string? Fraction(Share? share) => share is null ? null : $"{share.Numerator}/{share.Denominator}";

    private static string? Day(DateOnly? day) => day?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    private static int? Number(EncumbranceKind kind) => UnlessZero((int)kind);

    private static bool? IfTrue(bool flag) => flag ? true : null;

    private static T? UnlessZero<T>(T number)
        where T : struct => number.Equals(default(T)) ? null : number;

    private static JsonObject Members(params (string Name, JsonNode? Value)[] members) =>
        new(members.Where(member => member.Value is not null).Select(member => KeyValuePair.Create(member.Name, member.Value)));

    /// <summary>The released record's name and members, and the names of the fields, with spaces between, that it could hold.</summary>
    private sealed class OldRecord(string name, string fields, params (string Name, JsonNode? Value)[] members)
    {
        public string Name => name;

        public string[] Fields => fields.Split(' ');

        public (string Name, JsonNode? Value)[] Members => members;
    }
}
