using Registry.Dealings.Questions;
using Registry.Dealings.Requests;
using Registry.Model.Findings;
using Registry.Register.Tests.Support;
using static Registry.Register.Tests.Support.Sketch;

namespace Registry.Register.Tests.Schema;

public sealed class AuditTests : RegisterTest
{
    [Theory]
    [InlineData("update ladm.la_party set name = 'Mallory' where name = 'Bo'", "that dealing 2 wrote")]
    [InlineData("update ladm.la_rrr set end_dealing = null where unit_id = '1/PS1' and share_denominator = 1", "shares in 1/PS1")]
    [InlineData("delete from ladm.adjacency", "that dealing 1 wrote")]
    [InlineData("update ladm.dealing set lodged_by = 'Mallory' where number = 1", "Dealing 1 does not match")]
    [InlineData("delete from ladm.dealing where number = 1", "Dealing 1 is missing")]
    [InlineData("delete from ladm.dealing where number = 2", "that the register does not hold")]
    [InlineData("update internal.source_file set content = 'x'", "PS1.json")]
    [InlineData("update ladm.la_boundary_face set geometry = st_translate(geometry, 0, 0, 1)", "2/PS1 do not rebuild")]
    [InlineData("delete from ladm.la_point where st_zmflag(location) = 0", "1/PS1 do not rebuild")]
    [InlineData("update ladm.la_spatial_unit set outline = st_translate(outline, 1, 0) where unit_id = '1/PS1'", "overlaps")]
    [InlineData("update ladm.la_spatial_unit set upper = lower where unit_id = '2/PS1'", "2/PS1 is not sound")]
    public async Task An_audit_finds_what_was_changed_behind_the_programs_back(string sql, string expected)
    {
        await Accepted(Plan("PS1", Lot("1", 0, 20, "Ada"), Lot("2", 20, 40) with { Lower = 0, Upper = 3 }));
        await Accepted(new Transfer(Id("1/PS1"), "Ada", "Bo"));
        Execute($"set session_replication_role = replica; {sql}");

        Assert.Contains(Errors(await Register.AuditAsync()), error => error.Message.Contains(expected, StringComparison.Ordinal));
    }

    [Fact]
    public async Task An_audit_warns_when_steps_within_the_tolerance_have_added_up()
    {
        await Accepted(Plan("PS1", Lot("1", 0, 20)), Subdivision("PS2", "1/PS1", Lot("1", 0, 20.008)));
        await AuditIsClean();
        await Accepted(Subdivision("PS3", "1/PS2", Lot("1", 0, 20.016)));

        var audit = await Register.AuditAsync();
        Assert.True(audit.Accepted);
        Assert.Contains("crept", Assert.Single(audit.Findings, finding => finding.Severity == Severity.Warning).Message);
    }

    [Fact]
    public async Task A_family_with_more_founders_than_a_batch_holds_is_audited_once_and_whole()
    {
        const int Founders = CreepAudit.FoundersInBatch + 20;
        var strips = Enumerable.Range(0, Founders).Select(i => Lot($"{i}", i, i + 1)).ToList();
        await Accepted(
            Plan("PS1", strips),
            Plan("PS2", Lot("1", 0, Founders + 0.008)) with { Extinguishes = strips.ConvertAll(strip => Id($"{strip.Name}/PS1")) },
            Subdivision("PS3", "1/PS2", Lot("1", 0, Founders + 0.016)));

        var warning = Assert.Single((await Register.AuditAsync()).Findings, finding => finding.Severity == Severity.Warning);
        Assert.Equal(0.016 * 30, warning.Area!.Value, 3);
    }
}
