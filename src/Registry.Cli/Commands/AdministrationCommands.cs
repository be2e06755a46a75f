using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Dealings.Requests;
using Registry.Model.Findings;

namespace Registry.Cli.Commands;

/// <summary>The commands that concern the register as a whole.</summary>
internal static class AdministrationCommands
{
    public static IReadOnlyList<Verb> All => [Init(), Audit(), ListRules()];

    private static Verb Init() => new Verb("init", "Set the register's CRS and how strict it is. What is not given stays as it was.")
        .Example("init --crs EPSG:7855")
        .Example("init --thickness 0.02 --require-strong-connection yes")
        .Example("report settings")
        .Option("--crs", "EPSG:n", "A projected CRS in metres. Default: that of the first plan.")
        .Option("--node", "METRES", "Closer nodes are one node. Default: 0.001.")
        .Option("--flatness", "METRES", "How far a face's nodes may lie from its plane. Default: 0.01.")
        .Option("--thickness", "METRES", "An overlap or a gap counts when a wider ball fits inside it. Default: 0.01.")
        .Option("--strip-width", "METRES", "Warn of unowned space up to this wide beside a new plan. Default: 0.2.")
        .Option("--require-three-faces", "yes|no", "Axiom A2: at least three faces meet at every node. Default: no.")
        .Option("--require-outer-rings", "yes|no", "Axiom A7: a hole's edges lie on outer rings of other faces. Default: no.")
        .Option("--require-strong-connection", "yes|no", "Refuse a part that hangs together by an edge or a node. Default: no.")
        .Lodges(call => new Configure
        {
            Srid = call.Value("--crs", Values.Srid),
            Node = call.Value("--node", Values.Number),
            Flatness = call.Value("--flatness", Values.Number),
            Thickness = call.Value("--thickness", Values.Number),
            StripWidth = call.Value("--strip-width", Values.Number),
            RequireThreeFacesAtNodes = call.Value("--require-three-faces", Values.YesOrNo),
            RequireOuterRingsAtHoles = call.Value("--require-outer-rings", Values.YesOrNo),
            RequireStrongConnection = call.Value("--require-strong-connection", Values.YesOrNo),
        });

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
