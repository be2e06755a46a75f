namespace Registry.Model.Findings;

/// <summary>Every rule that a finding can name, in the order that they are documented.</summary>
public static class Rules
{
    private static readonly List<Rule> Listed = [];

    public static IReadOnlyList<Rule> All => Listed;

    // One unit
    public static Rule NotClosed { get; } = Add(
        "not-closed",
        "Every edge of a face is matched by an edge of another face.",
        "Thompson and van Oosterom A6, A7; Shojaei's watertight rule");

    public static Rule NotFlat { get; } = Add(
        "not-flat",
        "A face's nodes lie within the flatness tolerance of its plane.",
        "Thompson and van Oosterom A8, AE1; Shojaei's flat-face rule");

    public static Rule SelfIntersection { get; } = Add(
        "self-intersection", "A boundary does not cross itself or lie on itself.", "Thompson and van Oosterom A3, A5, A9, A10, S1");

    public static Rule Orientation { get; } = Add(
        "orientation", "Faces agree on which side is inside, and cavities lie inside.", "Thompson and van Oosterom A6");

    public static Rule Degenerate { get; } = Add(
        "degenerate",
        "A part has a shape, and a primary part is thicker than the thickness tolerance.",
        "Thompson and van Oosterom A1, A2");

    public static Rule Disconnected { get; } = Add(
        "disconnected", "A part is one piece, joined by more than a node or an edge.", "Thompson and van Oosterom, section 4");

    public static Rule Mended { get; } = Add(
        "mended", "Says what was put right without moving a boundary, such as faces wound the wrong way.", "Registry");

    // Partition
    public static Rule Overlap { get; } = Add(
        "overlap", "No space belongs to two primary units.", "Thompson and van Oosterom, sections 5 and 6.2; Shojaei's clash rule");

    public static Rule Gap { get; } = Add(
        "gap", "Children take all of their parents' space.", "Thompson and van Oosterom, section 5; Shojaei's partition rule");

    public static Rule OutsideParent { get; } = Add(
        "outside-parent", "Children take no space but their parents'.", "Thompson and van Oosterom, section 5; Shojaei's partition rule");

    public static Rule Balance { get; } = Add(
        "balance", "Reports the children's total size beside their parents'. It never decides.", "Shojaei's partition rule");

    public static Rule ThinStrip { get; } = Add(
        "thin-strip", "A new plan leaves no thin strip of unowned space beside a neighbour.", "Registry");

    // Register
    public static Rule DuplicatePlan { get; } = Add("duplicate-plan", "A plan is registered once.", "Registry");

    public static Rule UnknownParent { get; } = Add("unknown-parent", "A unit that a dealing names is registered and current.", "Registry");

    public static Rule Shares { get; } = Add("shares", "Shares sum to one, and nobody gives more than they hold.", "ISO 19152");

    public static Rule Ownership { get; } = Add(
        "ownership", "A unit's owners are stated, or follow from its parents without doubt.", "Registry");

    public static Rule Caveat { get; } = Add(
        "caveat", "Space under a caveat is not transferred, mortgaged or leased without the caveator's consent.", "Registry");

    public static Rule Encumbrance { get; } = Add(
        "encumbrance", "A mortgage shares a rank only by consent, and a release ends only what it names.", "Registry");

    public static Rule Sequence { get; } = Add(
        "sequence", "A dealing takes effect after those that it rests on, and is undone only if none rests on it.", "Registry");

    public static Rule Integrity { get; } = Add(
        "integrity", "What is stored is what the dealings wrote, and each part's faces rebuild its shape.", "Registry");

    public static Rule Position { get; } = Add(
        "position", "Says that a plan was reprojected, or lies far outside the area of its CRS.", "The EPSG dataset");

    // Reading
    public static Rule LeftOut { get; } = Add("left-out", "Says what a file holds that is not registered, and why.", "Registry");

    public static Rule Assumed { get; } = Add("assumed", "Says how an IFC file was read where exporters differ.", "Registry");

    public static Rule Name { get; } = Add("name", "Each parcel of a first load has a name that no other has.", "Registry");

    // Fitting a plan to the register
    public static Rule Parents { get; } = Add("parents", "Says which registered units were taken as parents, when asked to.", "Registry");

    public static Rule Fit { get; } = Add("fit", "A plan that is to be fitted matches its parents' corners in one way.", "Registry");

    public static Rule Snap { get; } = Add(
        "snap", "Lists each point that was moved onto a registered boundary, when asked to.", "Registry");

    // Survey plans
    public static Rule Schema { get; } = Add(
        "schema", "A LandXML file has the required attributes, unique names and references that resolve.", "Victoria's ePlan rule VR001");

    public static Rule StatedSize { get; } = Add(
        "stated-size", "A stated area or volume agrees with the shape, and parts sum to the whole.", "Victoria's ePlan rules VR063, VR064");

    public static Rule Misclose { get; } = Add(
        "misclose", "A parcel's bearings and distances close within 15 mm plus 100 ppm.", "Victoria's ePlan rules VR068, VR071");

    public static Rule Observation { get; } = Add(
        "observation", "Bearings, distances and arcs agree with the coordinates.", "Victoria's ePlan rules VR072, VR501, VR502");

    public static Rule PlanContent { get; } = Add(
        "plan-content", "A survey plan states all that its jurisdiction asks, and does not contradict itself.", "Victoria's ePlan rules");

    private static Rule Add(string name, string demands, string source)
    {
        Listed.Add(new(name, demands, source));
        return Listed[^1];
    }
}
