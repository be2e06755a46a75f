using Registry.Dealings;
using Registry.Dealings.Requests;
using Registry.Formats.Writing;
using Registry.Geometry;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Records;
using Registry.Register.Tests.Support;
using static Registry.Register.Tests.Support.Sketch;

namespace Registry.Register.Tests.Dealings;

public sealed class ExportTests : RegisterTest
{
    [Fact]
    public async Task A_selection_is_by_plan_unit_area_and_time()
    {
        var first = await Accepted(Plan("PS1", Lot("10", 0, 20, "Ada"), Lot("9", 20, 40, "Bo")));
        await Accepted(Subdivision("PS2", "10/PS1", Lot("1", 0, 10), Lot("2", 10, 20)));
        async Task<string> Names(Selection selection) =>
            await Register.ExportAsync(selection, plan => string.Join(' ', plan.Units.Select(plan.IdOf)));

        Assert.Equal("9/PS1/EXPORT 1/PS2/EXPORT 2/PS2/EXPORT", await Names(new()));
        Assert.Equal("1/PS2 2/PS2", await Names(new() { Plan = "ps2" }));
        Assert.Equal("2/PS2", await Names(new() { Units = [Id("2/ps2")] }));
        var area = Box.Around(new Point3(Easting + 25, Northing, 0), new(Easting + 99, Northing + 5, 0));
        Assert.Equal("9/PS1", await Names(new() { Area = area }));
        Assert.Equal("9/PS1 10/PS1", await Names(new() { AsOf = new(first.Dealings[0].Recorded) }));
        await Assert.ThrowsAsync<InputException>(() => Names(new() { Units = [Id("10/PS1")] }));
        await Assert.ThrowsAsync<InputException>(() => Names(new() { Plan = "PS3" }));
    }

    [Fact]
    public async Task What_is_exported_registers_again_with_the_same_rights()
    {
        const string Rights =
            """
            select unit_id, 'owner', party, share from report.ownership
            union all select unit_id, kind, party, concat(rank, ' ', amount, ' ', benefits) from report.encumbrance
            union all select unit_id, 'member', corporation, entitlement || ' ' || liability from report.corporation_roll
            order by 1, 2, 3
            """;
        await Accepted(
            new AddParty("Ada") { Type = PartyType.Person, ExternalId = "A-1" },
            new AddParty("Ada and Bo") { Members = [new("Ada"), new("Bo")] },
            Plan("PS1", Lot("1", 0, 20, "Ada and Bo"), Lot("2", 20, 40, "Cy"), Lot("CM1", 40, 45) with { Class = "common-property" }),
            new Encumber(Id("1/PS1"), EncumbranceKind.Mortgage) { Party = "Bank", Amount = 1000 },
            new Encumber(Id("1/PS1"), EncumbranceKind.Easement) { Benefits = [Id("2/PS1")] },
            new Incorporate(new("OC1", [Id("CM1/PS1")], [new(Id("1/PS1"), 60, 50), new(Id("2/PS1"), 40, 50)])));
        var (before, parties) = (await Rows(Rights), (await Register.ExportAsync(new())).Parties);
        Assert.Equal(
            [("Ada", "A-1", 0), ("Ada and Bo", null, 2)], parties.Select(party => (party.Name, party.ExternalId, party.Members.Count)));
        using var file = new MemoryStream();
        await Register.ExportAsync(new(), plan => PlanWriter.All.Single(writer => writer.Name == "jsonfg").Write(plan, file));

        using var other = TestDatabase.CopyOf(Data.RegisterSchema.Ensure);
        await using var again = await Registry.Dealings.LandRegister.OpenAsync(other.ConnectionString);
        Assert.Empty(Errors(await again.LodgeAsync(new PlanDealing(new("export.json", file.ToArray())))));
        Assert.Equal(before, Lines(await again.QueryAsync(Rights)));
    }

    [Fact]
    public async Task A_child_that_restates_a_mortgage_has_it_once_and_keeps_an_easement_for_another_unit()
    {
        await Accepted(
            Plan("PS1", Lot("1", 0, 20), Lot("2", 20, 40), Lot("3", 40, 60)),
            new Encumber(Id("1/PS1"), EncumbranceKind.Mortgage) { Party = "Bank" },
            new Encumber(Id("1/PS1"), EncumbranceKind.Easement) { Benefits = [Id("2/PS1")] });
        var parent = await Register.ExportAsync(new() { Units = [Id("1/PS1")] });
        var stated = parent.Units[0].Encumbrances.Select(held => held.Party is null ? held with { Benefits = [Id("3/PS1")] } : held);
        var child = parent with { Id = "PS2", Units = [parent.Units[0] with { Encumbrances = [.. stated] }] };
        using var file = new MemoryStream();
        PlanWriter.All.Single(writer => writer.Name == "jsonfg").Write(child, file);
        await Accepted(new PlanDealing(new("child.json", file.ToArray())) { Extinguishes = [Id("1/PS1")] });

        Assert.Equal(
            ["easement|{2/PS1}", "easement|{3/PS1}", "mortgage|{}"],
            await Rows("select kind, benefits from report.encumbrance order by 1, 2"));
    }

    [Fact]
    public async Task Units_read_in_pages_are_written_as_they_would_be_from_memory()
    {
        const int MoreThanAPage = 5001;
        await Accepted(Plan("PS1", [.. Enumerable.Range(0, MoreThanAPage).Select(i => Lot($"{i + 1}", i, i + 1))]));
        var writer = PlanFormats.Writers.Single(each => each.Name == "jsonfg");
        using var paged = new MemoryStream();
        using var whole = new MemoryStream();

        await Register.ExportAsync(new(), writer, paged, CancellationToken.None);
        var plan = await Register.ExportAsync(new());
        PlanWriter.Over(writer).Write(plan, whole);

        Assert.Equal(Enumerable.Range(1, MoreThanAPage).Select(number => $"{number}"), plan.Units.Select(unit => unit.Name));
        Assert.Equal(whole.ToArray(), paged.ToArray());
    }

    [Fact]
    public async Task Namesakes_stay_apart()
    {
        await Accepted(new AddParty("Ada") { ExternalId = "1" }, new AddParty("Ada") { ExternalId = "2" });
        await Accepted(Plan("PS1", Lot("1", 0, 20) with { Owners = [("ext:1", "1/3"), ("ext:2", "2/3")] }));

        var plan = await Register.ExportAsync(new());
        Assert.Equal(2, plan.Parties.DistinctBy(party => party.Name).Count());
        Assert.Equal(plan.Parties.Select(party => party.Name), plan.Units[0].Owners.Select(owner => owner.Party));
    }

    [Fact]
    public async Task A_first_load_registers_the_sound_parcels_and_gives_back_the_rest()
    {
        await Accepted(Plan("OLD", Lot("1", 0, 20)));
        var fabric = Plan(
            "F1", Lot("on-old", 19, 30), Lot("sound", 30, 40), Lot("left", 40, 51), Lot("right", 50, 60), Lot("sliver", 70, 70.005),
            Lot("half-owned", 80, 90) with { Owners = [("Ada", "1/2")] },
            Lot("twin", 90, 100), Lot("twin", 100, 110), Lot("last", 110, 120));
        var report = await Accepted(fabric with { IsFirstLoad = true });

        Assert.Equal(["last", "sound"], await Rows("select name from report.unit where plan = 'F1' order by 1"));
        Assert.Equal(7, report.Rejects!.Units.Count);
        Assert.Equal(
            ["degenerate", "name", "overlap", "shares"], report.Rejects.Findings.Select(finding => finding.Rule).Distinct().Order());
        await Refused(Rules.LeftOut, Plan("F2", Lot("1", 5, 10)) with { IsFirstLoad = true });
        await AuditIsClean();
    }
}
