using System.Security.Cryptography;
using System.Text;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Dealings.Released;
using Registry.Dealings.Requests;
using Registry.Dealings.Rights;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Register.Tests.Catalogue;

/// <summary>A key is kept for ever with the hash of its request, so no change of code may change a hash.</summary>
public sealed class RequestHashTests
{
    private static readonly UnitId Lot = new("Zoë's <1>", "PS1"), Other = new("2", "PS1");
    private static readonly Document File = new("plan.json", "{}"u8.ToArray());

    /// <summary>Each with the start of the hash that release 0.1.0 gives it.</summary>
    private static readonly (Dealing Dealing, string Hash)[] Released =
    [
        (new PlanDealing(File), "de63d3b8faa7"),
        (new PlanDealing(File) { IsFirstLoad = true, Origin = new(0, 0, 0), NameField = "PIN", Layer = "parcels" }, "e3be17e6d99b"),
        (new PlanDealing(File)
        {
            PlanId = "PS2", Srid = 7855, Origin = new(320000.5, 5812000, 0), Rotation = -1e-7, Extinguishes = [Lot], Affects = [Other],
            AdoptParents = true, Remainder = "CM1", Owner = "Ada", Skip = @"^\d+", Profile = "nsw", FindParents = true, Fit = true,
            Snap = 0.05, Lots = "zones", Boundary = "median",
        }, "69b852340b3c"),
        (Split.AtHeight(Lot, "PS2", 0), "021c7edf2131"),
        (Split.ThroughPoints(Lot, "PS2", new(1, 2, 3), new(4.5, 2, 3), new(1, 7, 9)) with { FirstName = "A", SecondName = "B" },
            "f63cc0a10279"),
        (new Merge([Lot, Other], "PC3"), "0d47a4aeb738"),
        (new Transfer(Lot, "Ada", "#12")
        {
            Share = new(1, 3), LodgedBy = "clerk", Reason = "Sale", Source = File, Key = " T-1 ",
            Effective = new(2026, 3, 1, 14, 30, 0, 120, TimeSpan.FromHours(11)),
        }, "c118d0a01d67"),
        (new Encumber(Lot, EncumbranceKind.Mortgage) { Party = "Bank", Rank = 2, Amount = 450000.50m, Description = " Loan " },
            "7af9ecd5b857"),
        (new Encumber(Lot, EncumbranceKind.Easement) { Benefits = [Other], From = new(2027, 1, 1), Until = new(2031, 12, 31) },
            "3ed0a8f4e72a"),
        (new Release(Lot, EncumbranceKind.Mortgage), "cf724ad5b448"),
        (new Release(Lot, EncumbranceKind.Responsibility) { Party = "Ada", Id = 17 }, "0a23fb0e7648"),
        (new Incorporate(new("OC1", [Other], [new(Lot, 60.0m, 0.0m)])), "27031f7f67d7"),
        (new ImportOwners([new(2, "1/PS1", "Ada", ""), new(3, "2/PS1", "Bo", "1/2", "B-1") { Fault = "odd" }]) { Replace = true },
            "229e416747dd"),
        (new Configure { Srid = 7855, Node = 0.002, StripWidth = 0, RequireThreeFacesAtNodes = false, RequireStrongConnection = true },
            "3c01f36b8094"),
        (new Describe(Lot) { Titles = [], Address = "" }, "7dfd6f65d9f9"),
        (new Describe(Lot) { Titles = ["1/2", ""], Use = "shop", Description = "Corner" }, "c6950ac12d94"),
        (new AddParty("Ada") { Type = PartyType.Person, ExternalId = "A-17" }, "9ba3fa1522b5"),
        (new AddParty("Both") { Members = [new("Ada", new(1, 2)), new("Bo")] }, "c0bf5ea758f2"),
        (new AmendParty("#3") { Name = "Ada Sample", ExternalId = "" }, "2cd2d8daf2a3"),
        (new Correction(12), "81526f3fb3a3"),
    ];

    private static readonly Dictionary<ValueKind, string> Samples = new()
    {
        [ValueKind.Unit] = "9/PS9",
        [ValueKind.Share] = "1/7",
        [ValueKind.Day] = "2030-01-02",
        [ValueKind.Time] = "2020-01-02",
        [ValueKind.Flag] = "true",
        [ValueKind.YesOrNo] = "no",
        [ValueKind.Position] = "1,2",
        [ValueKind.Line] = "1,2,3,4",
        [ValueKind.Plane] = "1,2,3,4,5,6,7,8,0",
        [ValueKind.TwoNames] = "A,B",
        [ValueKind.Membership] = "9/PS9=1",
    };

    [Fact]
    public void Requests_have_the_hashes_that_the_first_release_gave_them() =>
        Assert.Equal(Released.Select(old => old.Hash), Released.Select(old => Start(Format1RequestHash.Of(old.Dealing.ToRequest())!)));

    [Fact]
    public void A_request_is_hashed_as_its_name_and_its_given_fields_in_order()
    {
        var request = new TransferRequest { Unit = Other, From = "Ada", To = "Bo", Share = new(1, 3), LodgedBy = "clerk", Key = "K" };
        const string Text = """["transfer",["from","Ada"],["key","K"],["share","1/3"],["to","Bo"],["unit",["2","PS1"]]]""";

        Assert.Equal(SHA256.HashData(Encoding.UTF8.GetBytes(Text)), RequestHash.Of(request));
    }

    [Fact]
    public void Every_kind_of_value_keeps_its_hash()
    {
        var hashes = Released.SelectMany(old => RequestHash.Of(old.Dealing.ToRequest()));

        Assert.Equal("912b88186d6b", Start(SHA256.HashData([.. hashes])));
    }

    [Fact]
    public void Every_field_of_every_request_counts_but_the_lodger()
    {
        foreach (var type in RequestCatalogue.All)
        {
            var blank = Start(RequestHash.Of(type.Create([])));
            var ignored = type.Fields.Where(field => Start(RequestHash.Of(type.Create(new() { [field] = [SampleOf(field)] }))) == blank);

            Assert.Equal(["lodged-by"], ignored.Select(field => field.Name));
        }
    }

    private static object SampleOf(RequestField field) => field.Syntax switch
    {
        { Json: JsonShape.File } => File,
        { Choices: [.., var last] } => field.Parse(last, AssumedZone.Utc),
        _ => field.Parse(Samples.GetValueOrDefault(field.Syntax.Kind, "7"), AssumedZone.Utc),
    };

    private static string Start(byte[] hash) => Convert.ToHexStringLower(hash)[..12];
}
