using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Dealings.Questions;
using Registry.Dealings.Requests;
using Registry.Model.Findings;

namespace Registry.Cli.Commands;

/// <summary>The commands that concern the register as a whole.</summary>
internal static class AdministrationCommands
{
    public static IReadOnlyList<Verb> All => [Audit(), ListRules()];

    private static Verb Audit() => new Verb("audit", "Validate the whole register again from what is stored.")
        .Example("audit")
        .Answers(async call => ReportText.Answer(
            await (await call.RegisterAsync()).AuditAsync(call.Cancel), "The register is sound.", "The register is not sound."));

    private static Verb ListRules() => new Verb("rules", "List the rules that a finding can name.")
        .Example("rules")
        .Answers(_ => new Answer(
            page =>
            {
                foreach (var rule in Rules.All)
                {
                    page.Gap();
                    page.Line(rule.Name, Colour.Bold);
                    page.Line($"  {rule.Demands}");
                    page.Line($"  Source: {rule.Source}");
                }
            },
            CommandJson.Of(new RulesAnswer(Rules.All))));
}
