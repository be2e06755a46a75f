using Registry.Cli.Parsing;
using Registry.Dealings.Requests;
using Registry.Formats.Tables;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Cli.Commands;

/// <summary>The commands that keep the register's particulars: parties, descriptions, rolls and corrections.</summary>
internal static class RecordCommands
{
    public static IReadOnlyList<Verb> All => [DescribeUnit(), Parties(), Corporation(), Import(), Correct()];

    private static Verb DescribeUnit() => new Verb("describe", "Set a unit's titles, address, use or description. Empty text clears one.")
        .Example("describe 2/PS1 --title 12345/678 --address \"2 Example Street\" --use residential")
        .Argument("ID", "The unit.")
        .Repeatable("--title", "TEXT", "A title reference, such as volume and folio. Those given replace the unit's.")
        .Option("--address", "TEXT", "Its street address.")
        .Option("--use", "TEXT", "Its land use.")
        .Option("--description", "TEXT", "Anything else.")
        .Lodges(call => new Describe(call.Unit())
        {
            Titles = call.Has("--title") ? [.. call.All("--title").Where(title => title.Length > 0)] : null,
            Address = call.Text("--address"),
            Use = call.Text("--use"),
            Description = call.Text("--description"),
        });

    private static Verb Parties() => new Verb("party", "Add or amend a person, an organisation or a group of joint owners.")
        .Example("party add \"Ada Example\" --external-id A-17")
        .Example("report parties")
        .Group("Commands", [AddOne(), AmendOne()]);

    private static Verb AddOne() => new Verb("add", "Add a party, even if another has the same name.")
        .Example("party add \"Ada Example\" --type person --external-id A-17")
        .Example("party add \"Ada and Bo Example\" --member \"Ada Example\" --member \"Bo Example\"")
        .Argument("NAME", "The party's name.")
        .Option("--type", "TYPE", "person or organisation.")
        .Option("--external-id", "TEXT", "Its id in another register, such as a company number.")
        .Repeatable("--member", "PARTY[=SHARE]", "Makes it a group. Joint tenants have no shares.")
        .Lodges(call => new AddParty(call["NAME"])
        {
            Type = call.Value("--type", Values.Choice<PartyType>),
            ExternalId = call.Text("--external-id"),
            Members = call.All("--member", GroupMemberOf),
        });

    private static GroupMember GroupMemberOf(string text) =>
        text.LastIndexOf('=') is > 0 and var sign ? new(text[..sign], Values.Share(text[(sign + 1)..])) : new(text);

    private static Verb AmendOne() => new Verb("amend", "Change a party's name or external id.")
        .Example("party amend ext:A-17 --name \"Ada Sample\" --reason \"Change of name\"")
        .Argument("PARTY", $"The party: {RightsCommands.Party}.")
        .Option("--name", "NAME", "The new name.")
        .Option("--external-id", "TEXT", "The new external id.")
        .Lodges(call => new AmendParty(call["PARTY"]) { Name = call.Text("--name"), ExternalId = call.Text("--external-id") });

    private static Verb Corporation() => new Verb("incorporate", "Form an owners corporation, or replace its roll.")
        .Example("incorporate \"Owners Corporation PS2\" --common CM1/PS2 --member 1/PS2=60,50 --member 2/PS2=40,50")
        .Argument("NAME", "The corporation's name.")
        .Repeatable("--common", "ID", "Common property, which vests in the corporation.")
        .Repeatable("--member", "ID=E[,L]", "A member lot with its entitlement, and its liability if that differs.")
        .Lodges(call => new Incorporate(new(call["NAME"], call.All("--common", UnitId.Parse), call.All("--member", MembershipOf))));

    private static Membership MembershipOf(string text) =>
        text.LastIndexOf('=') is > 0 and var sign && text[(sign + 1)..].Split(',') is { Length: <= 2 } numbers
            ? new(UnitId.Parse(text[..sign]), Values.Amount(numbers[0]), Values.Amount(numbers[^1]))
            : throw new FormatException("the lot, its entitlement and its liability, such as 1/PS2=60,50");

    private static Verb Import() => new Verb("import-owners", "Record owners and shares from CSV or xlsx. One bad row refuses them all.")
        .Example("import-owners owners.csv")
        .Example("import-owners roll.xlsx --sheet June --replace")
        .Argument("FILE", "A table with the headings Unit and Owner and, if wanted, Plan, Share and External id.")
        .Flag("--replace", "Let the rows replace owners that the register already has.")
        .Option("--sheet", "NAME", "The workbook's sheet, where several list owners.")
        .Option("--encoding", "NAME", "The code page of CSV that is not Unicode. Default: windows-1252.")
        .Lodges(call =>
        {
            var file = call.File("FILE")!;
            var table = OwnerTable.Read(file.Content, file.Name, call.Text("--sheet"), call.Text("--encoding"));
            call.Findings.AddRange(table.Findings);
            return new ImportOwners(table.Rows) { Replace = call.Has("--replace"), Source = call.File("--source") ?? file };
        });

    private static Verb Correct() => new Verb("correct", "Undo a mistaken dealing on which no other has built. Both stay in the history.")
        .Example("correct 12 --reason \"Transferred the wrong lot\"")
        .Argument("DEALING", "The mistaken dealing's number, as history gives it.")
        .Lodges(call => new Correction(call.Get("DEALING", Values.Serial)));
}
