using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Buildings;

/// <summary>OC1 holds CM1/PS1 for Ada's 1/PS1, with entitlement 60, and Bo's 2/PS1, with 40.</summary>
public sealed class CorporationTests : BuildingDesk
{
    public override async ValueTask InitializeAsync() => await Desk.AskAsync(Scheme("PS1", 0));

    [Fact]
    public async Task A_name_means_a_registered_corporation_only_for_its_own_land()
    {
        await Desk.AskAsync(Scheme("PS2", 100));
        await Desk.AskAsync(Register("PS3", "", null, Unit("1", 200, 210, "Cy")));
        await Desk.AskAsync("incorporate oc1 --member 1/PS3=1");
        Assert.Equal(["1/PS1 2/PS1", "1/PS2 2/PS2", "1/PS3"], await RollsAsync());

        await Desk.AskAsync("incorporate OC1 --member 1/PS2=1 --member 2/PS2=3");
        Assert.Equal(["CM1/PS1 Ada 3/5", "CM1/PS1 Bo 2/5", "CM1/PS2 Ada 1/4", "CM1/PS2 Bo 3/4"], await SharesAsync());
    }

    [Fact]
    public async Task An_id_means_the_corporation_anywhere_and_an_owners_name_does_not()
    {
        var id = Assert.Single(await Desk.RowsAsync("select '#' || party_id from report.party where party = 'OC1'"));
        await Desk.AskAsync(Register("PS2", "", Corporation(id, "", ("1", 5)), Unit("1", 100, 110, "Cy")));
        Assert.Equal(["1/PS1 1/PS2 2/PS1"], await RollsAsync());

        Assert.Contains("is a new party", await WarningsAsync(Register("PS3", "", null, Unit("CM1", 200, 210, "OC1"))));
        Assert.Equal(["2"], await Desk.RowsAsync("select count(distinct party_id) from report.ownership where party = 'OC1'"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Two_plans_that_race_form_two_corporations(bool isAddedInAdvance)
    {
        if (isAddedInAdvance)
        {
            await Desk.AskAsync("party add OC9 --type organisation");
        }

        using var gate = new Gate(Desk.Database, "ladm.dealing");
        var racers = new[] { Scheme("PS2", 5000, "OC9"), Scheme("PS3", 9000, "OC9") }.Select(line => Task.Run(() => Desk.AskAsync(line)))
            .ToList();
        await gate.WaitForAsync(2);
        gate.Open();
        await Task.WhenAll(racers);

        Assert.Equal(["1/PS1 2/PS1", "1/PS2 2/PS2", "1/PS3 2/PS3"], await RollsAsync());
    }

    [Fact]
    public async Task A_plan_that_is_corrected_and_lodged_again_leaves_no_namesake()
    {
        await Desk.AskAsync("correct 1");
        await Desk.AskAsync(Scheme("PS1", 0));
        Assert.Single(await Desk.RowsAsync("select party_id from report.party where party = 'OC1'"));
    }

    [Fact]
    public async Task A_later_stage_joins_the_corporation_and_its_unlisted_lot_has_what_is_left()
    {
        var stage = Register(
            "PS2", "2/PS1", Corporation("OC1", "CM2", ("3", 15)), Unit("3", 10, 12), Unit("S3", 12, 18), Unit("CM2", 18, 20));

        Assert.Contains("S3/PS2=25,25", await WarningsAsync(stage));
        Assert.Equal(["1/PS1 3/PS2 S3/PS2"], await RollsAsync());
        Assert.Equal(["CM1/PS1 Ada 3/5", "CM1/PS1 Bo 2/5", "CM2/PS2 Ada 3/5", "CM2/PS2 Bo 2/5"], await SharesAsync());
    }

    [Theory]
    [InlineData("OC1\\PS1", "affected", 1)]
    [InlineData("OC1\\PS2", "created", 2)]
    public async Task A_survey_plan_says_whether_it_adds_to_a_corporation_or_forms_one(string name, string state, int corporations)
    {
        string[] corners = ["5812000 320100", "5812000 320120", "5812030 320120", "5812030 320100", "5812000 320100"];
        var lines = string.Concat(corners.Zip(corners[1..], (start, end) => $"<Line><Start>{start}</Start><End>{end}</End></Line>"));
        await Desk.AskAsync($"register {Desk.Plan("PS9", (100, 0, 120, 30))} --owner Cy");
        await Desk.AskAsync("incorporate OC1 --member 1/PS1=60 --member 2/PS1=40 --member 1/PS9=1");
        Desk.Files.Write(
            "stage.xml",
            $"""
            <LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2">
            <Units><Metric linearUnit="meter" areaUnit="squareMeter" volumeUnit="cubicMeter"/></Units>
            <Parcels>
            <Parcel name="3\PS2" class="Lot" state="created"><CoordGeom>{lines}</CoordGeom></Parcel>
            <Parcel name="{name}" class="Owners Corporation" state="{state}"><Parcels>
            <Parcel name="LNK-1" pclRef="3\PS2" lotEntitlements="7" liabilityApportionment="7"/>
            </Parcels></Parcel>
            </Parcels>
            <Survey><SurveyHeader name="PS2"/></Survey>
            </LandXML>
            """);

        await Desk.AskAsync("register ~/stage.xml --crs EPSG:7855 --extinguishes 1/PS9");
        Assert.Equal(corporations, (await RollsAsync()).Count);
        Assert.Single(await Desk.RowsAsync("select corporation from report.corporation_roll where unit_id = '3/PS2' and entitlement = 7"));
    }

    [Fact]
    public async Task Lots_keep_their_places_when_a_wall_moves_and_divide_them_when_they_split()
    {
        await Desk.AskAsync(Register("PS2", "1/PS1 2/PS1", Corporation("OC1", "", ("1", 65)), Unit("1", 0, 12, "Ada"), Unit("2", 12, 20)));
        Assert.Contains("passes by size", await WarningsAsync("split 2/PS2 --plan PS3 --height 1"));
        Assert.Equal(
            ["1/PS2 65", "1/PS3 13.3333", "2/PS3 26.6667"],
            await Desk.RowsAsync("select unit_id, entitlement from report.corporation_roll order by 1"));
    }

    [Fact]
    public async Task A_lot_that_becomes_common_property_leaves_the_roll_with_a_warning()
    {
        var warnings = await WarningsAsync(Register("PS2", "2/PS1", null, Unit("CM2", 10, 20)));
        Assert.Contains("no lot takes its place", warnings);
        Assert.Contains("gives CM2/PS2 to no corporation", warnings);
        Assert.Equal(["1/PS1"], await RollsAsync());
    }

    [Fact]
    public async Task Common_property_is_not_taken_from_a_corporation_that_has_members()
    {
        Assert.Contains("still has members", await ErrorsAsync("incorporate Other --common CM1/PS1 --member 1/PS1=1"));
        Assert.Contains(
            "another corporation",
            await ErrorsAsync(Register("PS2", "CM1/PS1", Corporation("Other", "CM2", ("1/PS1", 1)), Unit("CM2", 20, 30))));

        await Desk.AskAsync("split CM1/PS1 --plan PS3 --height 1");
        Assert.Equal("OC1 1/1", await OwnersAsync("2/PS3"));
    }

    [Fact]
    public async Task A_new_roll_says_which_lots_it_drops()
    {
        (await Desk.AskAsync("incorporate OC1 --member 1/PS1=0 --member 2/PS1=0,5", status: 2)).ExpectError("every entitlement is 0");
        Assert.Contains("drops 2/PS1", await WarningsAsync("incorporate OC1 --member 1/PS1=1"));
        Assert.Contains("not on the roll", await ErrorsAsync("incorporate OC1 --member 1/PS1=1 --remove 2/PS1"));
        Assert.Empty(await WarningsAsync("incorporate OC1 --member 2/PS1=1 --remove 1/PS1"));
        Assert.Equal(["2/PS1"], await RollsAsync());
    }

    [Fact]
    public async Task Dissolving_gives_each_owner_the_beneficial_share_and_can_be_corrected()
    {
        await Desk.AskAsync("incorporate OC1 --member 1/PS1=0.5 --member 2/PS1=1.25");
        await Desk.AskAsync("transfer 1/PS1 --from Ada --to Cy --share 1/3");
        await Desk.AskAsync("transfer 2/PS1 --from Bo --to OC1 --share 1/5");
        string[] shares = ["CM1/PS1 Ada 2/9", "CM1/PS1 Bo 2/3", "CM1/PS1 Cy 1/9"];
        Assert.Equal(shares, await SharesAsync());

        await Desk.AskAsync("dissolve OC1");
        Assert.Equal("Ada 2/9, Bo 2/3, Cy 1/9", await OwnersAsync("CM1/PS1"));
        Assert.Equal("Ada 2/45, Bo 14/15, Cy 1/45", await OwnersAsync("2/PS1"));
        Assert.Equal(shares, await SharesAsync());
        Assert.Empty(await RollsAsync());
        Assert.Contains("nothing to dissolve", await ErrorsAsync("dissolve OC1"));

        await Desk.AskAsync("correct 5");
        Assert.Equal("OC1 1/1", await OwnersAsync("CM1/PS1"));
        Assert.Equal(["1/PS1 2/PS1"], await RollsAsync());
    }

    [Fact]
    public async Task Dissolving_is_stopped_by_a_caveat_and_by_a_lot_with_no_owner()
    {
        await Desk.AskAsync("caveat CM1/PS1 --by Cy");
        Assert.Contains("caveat", (await Desk.AskAsync("dissolve OC1", status: 1)).BrokenRules);

        await Desk.AskAsync(Register("PS2", "", Corporation("OC2", "CM1", ("1", 1)), Unit("1", 100, 110), Unit("CM1", 110, 120)));
        Assert.Contains("No owner is recorded for 1/PS2", await ErrorsAsync("dissolve OC2"));
        Assert.Equal(["1/1"], await Desk.RowsAsync("select share from beneficial_share where unit_id = 'CM1/PS2' and party is null"));
    }

    private string Scheme(string id, double west, string name = "OC1") => Register(
        id, "", Corporation(name, "CM1", ("1", 60), ("2", 40)),
        Unit("1", west, west + 10, "Ada"), Unit("2", west + 10, west + 20, "Bo"), Unit("CM1", west + 20, west + 30));

    private Task<List<string>> RollsAsync() =>
        Desk.RowsAsync("select string_agg(unit_id, ' ' order by unit_id) from report.corporation_roll group by corporation_id order by 1");

    private Task<List<string>> SharesAsync() => Desk.RowsAsync("select unit_id, party, share from report.beneficial_share order by 1, 2");
}
