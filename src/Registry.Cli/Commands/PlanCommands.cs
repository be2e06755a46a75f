using System.CommandLine;
using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Dealings;
using Registry.Dealings.Requests;
using Registry.Formats;
using Registry.Geometry;
using Registry.Model;
using Registry.Model.Units;

namespace Registry.Cli.Commands;

/// <summary>The commands that create and extinguish units.</summary>
internal static class PlanCommands
{
    public static IReadOnlyList<Verb> All =>
        [InspectCommand.Create(), Check(), Register(), LoadCommand.Create(), SplitUnit(), MergeUnits()];

    private static Verb Check() => new Verb("check", "Examine a plan as register would, and write nothing.")
        .Example("check subdivision.xml --alone")
        .Example("check encroachment.json --json")
        .WithPlanOptions()
        .Flag("--alone", "Use no register: the parents are the outlines that the file gives.")
        .Option("--html", "FILE", "Also write the findings and a 3D view of them, as one file that any browser opens.")
        .Answers(async call =>
        {
            var page = call.Has("--html") ? call.Get("--html", Values.PageName) : null;
            var plan = PlanOf(call);
            var report = call.Has("--alone")
                ? await LandRegister.CheckAloneAsync(plan, _ => call.RegisterAsync(), call.Cancel)
                : await (await call.RegisterAsync()).CheckAsync(plan, call.Cancel);
            if (page is not null)
            {
                await HtmlReport.WriteAsync(call, report, page);
            }

            var written = page is null ? "" : $" The report is in {page}.";
            return ReportText.Answer(report, $"The plan passes. Nothing was registered.{written}", $"The plan would be refused.{written}");
        });

    private static Verb Register() => new Verb("register", "Examine a plan against the register, and commit it if it passes.")
        .Example("register subdivision.xml --adopt-parents --owner \"Example Developments\"")
        .Example("register building.ifc --plan PS2 --lots \"name:^(\\d+)\" --origin 321010,5813040,20 --extinguishes 1/PS1 --remainder CM1")
        .WithPlanOptions()
        .Lodges(PlanOf);

    /// <summary>The options that say how to read a file.</summary>
    public static Verb WithFileOptions(this Verb verb) => verb
        .Argument("FILE", "LandXML, IFC, JSON-FG, GeoJSON, CityJSON, GeoPackage or Shapefile, known from the content.")
        .Option("--skip", "REGEX", "Leave out the parcels or spaces whose names match.")
        .Option("--profile", "NAME", "LandXML: victoria, nsw, queensland, new-zealand, plain, or a .json file. Default: as the file shows.")
        .Option("--name-field", "FIELD", "The attribute that names each parcel. Default: name.")
        .Option("--layer", "NAME", "The layer to read, of a GeoPackage or a zip that has several.");

    private static Verb WithPlanOptions(this Verb verb) => verb
        .WithFileOptions()
        .Option("--plan", "ID", "The plan's id. Default: the file's plan number, else the file's name.")
        .Option("--crs", "EPSG:n", "The CRS of the file's coordinates, or of --origin when that is given.")
        .Option("--origin", "E,N[,H]", "Where the file's origin lies.")
        .Option("--rotation", "DEGREES", "The anticlockwise turn of the file's x axis from east.")
        .Repeatable("--extinguishes", "ID", "A parent, besides those that the file names.")
        .Repeatable("--affects", "ID", "A unit on the other level that the plan may cut through.")
        .Flag("--adopt-parents", "Take parents that the register lacks from the file's outlines.")
        .Flag("--find-parents", "Take as parents the registered units that the plan covers.")
        .Flag("--fit", "Place the plan by the best shift, turn and scale onto its parents' corners.")
        .Option("--snap", "METRES", "Move outer boundary points by up to this much onto the registered boundary.")
        .Option("--remainder", "NAME", "Add common property: the parents less every other new primary unit.")
        .Option("--owner", "PARTY", "The owner of what would otherwise have none.")
        .Option("--lots", "RULE", "IFC: auto (default), spaces, zones, name:REGEX or property:SET.NAME.")
        .Option("--boundary", "KIND", "IFC: where a lot ends: spaces (default), interior, median or exterior.");

    public static PlanDealing FileOf(Call call) => new(call.PlanFile("FILE"))
    {
        Skip = call.Text("--skip"),
        Profile = call.Text("--profile") is { } profile && profile.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            ? PlanFiles.ProfileText(call.File("--profile")!.Content, profile)
            : call.Text("--profile"),
        NameField = call.Text("--name-field"),
        Layer = call.Text("--layer"),
    };

    private static PlanDealing PlanOf(Call call) => FileOf(call) with
    {
        PlanId = call.Text("--plan"),
        Srid = call.Value("--crs", Values.Srid),
        Origin = call.Value("--origin", Values.Position),
        Rotation = call.Value("--rotation", Values.Number) ?? 0,
        Extinguishes = call.All("--extinguishes", UnitId.Parse),
        Affects = call.All("--affects", UnitId.Parse),
        AdoptParents = call.Has("--adopt-parents"),
        FindParents = call.Has("--find-parents"),
        Fit = call.Has("--fit"),
        Snap = call.Value("--snap", Values.Number),
        Remainder = call.Text("--remainder"),
        Owner = call.Text("--owner"),
        Lots = call.Text("--lots"),
        Boundary = call.Text("--boundary"),
    };

    private static Verb SplitUnit() => new Verb("split", "Cut a unit in two, at a height, along a line or by a plane.")
        .Example("split 2/PS1 --plan PS5 --height 35")
        .Example("split 2/PS1 --plan PS5 --line 321090,5813000,321090,5813080 --names West,East")
        .Argument("ID", "The unit to cut.")
        .Required("--plan", "ID", "The id of the new plan.")
        .Option("--height", "H", "Cut level. The first child is the lower one.")
        .Option("--line", "E,N,E,N", "Cut vertically through two points. The first child is on the left.")
        .Option("--plane", "E,N,H,...", "Cut through three points. Seen from the second child they run anticlockwise.")
        .Option("--names", "FIRST,SECOND", "The children's names. Default: 1,2.")
        .Lodges(call => call.All("--names", TwoNames) is [var (first, second)]
            ? Cut(call) with { FirstName = first, SecondName = second }
            : Cut(call));

    private static Split Cut(Call call) => (call.Has("--height"), call.Has("--line"), call.Has("--plane")) switch
    {
        (true, false, false) => Split.AtHeight(call.Unit(), call["--plan"], call.Get("--height", Values.Number)),
        (false, true, false) when Points(call, "--line", "E,N,E,N") is [var from, var to] =>
            Split.AlongLine(call.Unit(), call["--plan"], from, to),
        (false, false, true) when Points(call, "--plane", "E,N,H,E,N,H,E,N,H") is [var a, var b, var c] =>
            Split.ThroughPoints(call.Unit(), call["--plan"], a, b, c),
        _ => throw new InputException("Give exactly one of --height, --line and --plane."),
    };

    private static Point3[] Points(Call call, string option, string form) =>
    [
        .. call.Get(option, text => Values.Numbers(text, form, form.Split(',').Length))
            .Chunk(form.Contains('H', StringComparison.Ordinal) ? 3 : 2)
            .Select(point => new Point3(point[0], point[1], point.ElementAtOrDefault(2))),
    ];

    private static (string, string) TwoNames(string text) =>
        text.Split(',', StringSplitOptions.TrimEntries) is [[_, ..] first, [_, ..] second]
            ? (first, second)
            : throw new FormatException("two names with a comma between them");

    private static Verb MergeUnits() => new Verb("merge", "Consolidate units of one class and level into one.")
        .Example("merge 1/PS5 2/PS5 --plan PC6")
        .Argument("ID", "The units to consolidate.", ArgumentArity.OneOrMore)
        .Required("--plan", "ID", "The id of the new plan.")
        .Option("--name", "NAME", "The new unit's name. Default: 1.")
        .Lodges(call => new Merge(call.All("ID", UnitId.Parse), call["--plan"]) { Name = call.Text("--name") ?? "1" });
}
