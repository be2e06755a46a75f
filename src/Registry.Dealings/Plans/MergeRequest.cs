using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Geometry.Construction;
using Registry.Model;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Dealings.Plans;

[Request("merge", Topic.Plans, "Merge", "Consolidate units of one class and level into one.", Route = "merges",
    Examples = ["merge 1/PS5 2/PS5 --plan PC6"])]
internal sealed record MergeRequest : DealingRequest
{
    [Argument("units", "Units", "The units to consolidate.")]
    public required IReadOnlyList<UnitId> Units { get; init; }

    [Option("plan", "New plan", "The id of the new plan.", Placeholder = "ID")]
    public required string Plan { get; init; }

    [Option("name", "Name", "The new unit's name. Default: 1.", Placeholder = "NAME")]
    public string Name { get; init; } = "1";

    public override void Validate()
    {
        if (Units.Distinct().Count() < 2)
        {
            throw new InputException("A merge needs at least two different units.");
        }
    }

    public override Task<PreparedDealing> PrepareAsync(Preparation preparation)
    {
        var plan = Constructions.EmptyPlan(Plan, "consolidation", [.. Units.Distinct()]);
        var name = UserText.Name(Name, "The new unit's name");
        return Task.FromResult(Constructions.Prepare("merge", plan, [name], (solids, tolerances) => [Booleans.Union(solids, tolerances)]));
    }
}
