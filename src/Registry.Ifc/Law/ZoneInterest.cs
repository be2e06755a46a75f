using Registry.Ifc.Schema;
using Registry.Ifc.Step;
using Registry.Model.Records;

namespace Registry.Ifc.Law;

/// <summary>One right, restriction or responsibility. A zone may carry several, which share its actors and its term.</summary>
/// <param name="Zone">The object that carries it.</param>
/// <param name="Set">Which of the <see cref="LegalSets"/> states it.</param>
/// <param name="Type">In the file's words.</param>
/// <param name="Term">Null if it has none.</param>
internal sealed record ZoneInterest(Entity Zone, string Set, string? Type, Term? Term)
{
    private static readonly string[] Subclasses = [LegalSets.Right, LegalSets.Restriction, LegalSets.Responsibility];

    /// <summary>True for a restriction on a zone that also carries a right. The zone's actors hold the right, and not this.</summary>
    public bool IsBesideRight { get; private init; }

    /// <summary>The kind of encumbrance, or null for ownership.</summary>
    public EncumbranceKind? Kind => LegalSets.Code(Type) switch
    {
        _ when Set == LegalSets.Responsibility => EncumbranceKind.Responsibility,
        "mortgage" => EncumbranceKind.Mortgage,
        "caveat" => EncumbranceKind.Caveat,
        "lifeestate" => EncumbranceKind.LifeEstate,
        _ when IsCalledLease && Term?.Until is not null => EncumbranceKind.Lease,
        "easement" or "servitude" or "servitudepartly" or "adminpublicservitude" => EncumbranceKind.Easement,
        "covenant" => EncumbranceKind.Covenant,
        _ when Set == LegalSets.Restriction => EncumbranceKind.Covenant,
        "" or "ownership" or "commonownership" or "ownershipassumed" or "freehold" => null,

        // Usufruct, grazing, a lease with no end and the like: somebody else's right to use the unit, kept under its own name.
        _ => EncumbranceKind.Easement,
    };

    public bool IsCalledLease => LegalSets.Code(Type) is "lease" or "tenancy" or "license" or "licence";

    public static bool IsCarriedBy(IfcModel model, Entity entity) =>
        model.Properties.Has(entity, LegalSets.Rrr) || Subclasses.Any(set => model.Properties.Has(entity, set));

    public static List<ZoneInterest> On(IfcModel model, Entity zone)
    {
        var sharedType = model.Properties.Text(zone, LegalSets.Rrr, "Type");
        var term = Term.Parse(model.Properties.Text(zone, LegalSets.Rrr, "timeSpec"));
        List<ZoneInterest> stated =
        [
            .. from subclass in Subclasses
               from set in model.Properties.Sets(zone, subclass)
               where set.Properties.Count > 0
               select new ZoneInterest(zone, subclass, set.Text("Type") ?? sharedType, term),
        ];
        if (stated.Count == 0)
        {
            return [new(zone, LegalSets.Rrr, sharedType, term)];
        }

        // A right and a restriction of one kind and type, such as an easement, are two sides of one interest.
        var interests = stated.DistinctBy(one => (one.Kind, LegalSets.Code(one.Type))).ToList();
        var hasRight = interests[0].Set == LegalSets.Right;
        return interests.ConvertAll(one => one with { IsBesideRight = hasRight && one.Set == LegalSets.Restriction });
    }
}
