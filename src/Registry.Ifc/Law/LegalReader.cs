using Registry.Ifc.Lots;
using Registry.Ifc.Schema;
using Registry.Ifc.Step;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Ifc.Law;

/// <summary>The lots of a model, and all else that it says about its plan.</summary>
/// <param name="Plan">The plan without its units.</param>
/// <param name="Lots">The units that it creates.</param>
/// <param name="Others">The registered units that it draws, with the id of each one that it extinguishes.</param>
internal sealed record Scheme(Plan Plan, List<Lot> Lots, List<(UnitId? Parent, Lot Lot)> Others);

/// <summary>
/// Reads the law in a file: its units, who holds what over them, and the documents and groups that they belong to. It reads the property
/// sets in <see cref="LegalSets"/>. The lots that it gives have no shapes yet.
/// </summary>
internal sealed class LegalReader
{
    private readonly SelectedSpaces selection;
    private readonly IfcModel model;
    private readonly Parties parties;
    private readonly Interests interests;
    private readonly List<LegalObject> objects;
    private readonly HashSet<string> ownNames;
    private readonly string planId;
    private readonly string? statedPlanId;
    private readonly List<Finding> findings = [];

    public LegalReader(SelectedSpaces selection, ReadOptions options)
    {
        this.selection = selection;
        model = selection.Model;
        parties = new(model);
        interests = new(model, parties, Resolve);
        objects = LegalObjects.In(selection, interests);
        ownNames = objects.Where(IsCreated).Select(one => one.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var numbers = objects.Where(IsCreated).Select(one => one.PlanNumber)
            .OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase).ToArray();
        statedPlanId = OfPlan("Id").FirstOrDefault() ?? (numbers is [var only] ? only : null);
        planId = options.PlanIdOr(statedPlanId);
    }

    public bool HasUnits => objects.Count > 0;

    /// <summary>A plan of lots that a rule found. Whatever law the file holds is then not used, and a warning says so.</summary>
    public Scheme WithLotsFromRule(List<Lot> lots)
    {
        Message warning = $"The file's own legal units, owners and interests are left out, as {Mention.Option("lots")} is not auto.";
        Finding[] unused = HasUnits ? [Rules.LeftOut.Warning(warning)] : [];
        return new(Header() with { Findings = unused }, Lot.WithUniqueNames(lots), []);
    }

    public Scheme Read()
    {
        var created = objects.FindAll(IsCreated);
        var hasBuildingLots = created.Exists(one => !one.IsAirspace && !one.IsNetwork && one.Spaces.Any(space => space.Type != "IFCSITE"));

        // A bare site under a building's lots is the land before its subdivision, which the lots could only overlap.
        var land = created.FindAll(one => hasBuildingLots && one.Origin.Type == "IFCSITE" && interests.On(one.Subjects).Count == 0
            && !model.Properties.SetsOf(one.Origin)
                .Any(set => set.IsNamed(LegalSets.BAUnit) || set.IsNamed(LegalSets.LegalObject) || set.IsNamed(LegalSets.Unit)));
        foreach (var leftOut in land.Concat(objects.Where(one => one.State == "adjoining")))
        {
            var what = land.Contains(leftOut) ? "the land that the building stands on" : "adjoining land";
            findings.Add(Rules.LeftOut.Note($"{leftOut.Origin.Title} is left out: it is {what}."));
        }

        created.RemoveAll(land.Contains);

        var named = Lot.WithUniqueNames(created.Select(one => new Lot(new(one.Name, UnitClass.Lot, []), one.Spaces, one.Origin)
        {
            Kind = one.IsNetwork ? PartKind.UtilityNetwork : null,
        }));
        var lots = created.Zip(named, (one, lot) => lot with { Unit = Unit(one, lot.Unit.Name, hasBuildingLots) }).ToList();
        var subjects = created.Zip(lots, (one, lot) => (Id: new UnitId(lot.Unit.Name, planId), Object: one, lot.Unit.Class)).ToList();
        var parents = objects.FindAll(one => one.State == "extinguished");
        var header = Header();
        var plan = header with
        {
            Type = header.Type ?? created.Select(one => one.PlanType).FirstOrDefault(type => type is not null),
            Extinguishes = [.. header.Extinguishes.Union(parents.Select(parent => parent.RegisteredId))],
            Affects = [.. header.Affects.Union(objects.Where(one => one.State == "affected").Select(one => one.RegisteredId))],
            OwnersCorporations = OwnersCorporationReader.Of(planId, subjects),
            Documents = Documents(subjects.Select(one => (one.Id, one.Object.Subjects))),
            Parties = [.. parties.Named],
            Findings = [.. findings, .. OwnersCorporationReader.Assumptions(subjects), .. UnattachedInterests()],
        };
        var others = objects.Except(created).Except(land)
            .Select(one => (one.State == "extinguished" ? one.RegisteredId : null, AsDrawn(one)));
        return new(plan, lots, [.. others]);
    }

    private static Lot AsDrawn(LegalObject registered)
    {
        var unit = registered.Described(UnitClass.Lot) with { Level = registered.StatedLevel ?? Level.Base };
        return new(unit, registered.Spaces, registered.Origin);
    }

    private PlanUnit Unit(LegalObject stated, string name, bool hasBuildingLots)
    {
        var held = interests.CarriedBy(interests.On(stated.Subjects));
        var unitClass = stated.Class(held);
        var holdings = interests.Read(stated.Subjects, held, unitClass.IsPrimary);
        var id = new UnitId(name, planId);
        findings.AddRange(holdings.Assumptions.Select(assumption => Rules.Assumed.Warning($"For {id}, {assumption}.", id)));
        var isStratum = unitClass.IsPrimary && (stated.IsAirspace || stated.IsNetwork) && !hasBuildingLots;
        var described = stated.Described(unitClass);
        return described with
        {
            Name = name,
            Description = Interests.Joined([described.Description, .. holdings.Terms.Distinct()]),
            Level = stated.StatedLevel ?? (isStratum ? Level.Stratum : Level.Base),
            Owners = Owners(holdings.Holders, id),
            Encumbrances = holdings.Encumbrances,
            Benefits = [.. stated.Texts(LegalSets.Unit, "Benefits").Select(Resolve)],
            Burdens = [.. stated.Texts(LegalSets.Unit, "Burdens").Select(Resolve)],
            AccessoryTo = [.. stated.Texts(LegalSets.Unit, "AccessoryTo").Select(Resolve)],
        };
    }

    private List<StatedOwner> Owners(List<StatedMember> holders, UnitId unit)
    {
        if (holders.Count > 1 && holders.Find(holder => holder.Share is null) is { } unshared)
        {
            findings.Add(holders.TrueForAll(holder => holder.Share is null)
                ? Rules.Assumed.Warning($"The {holders.Count} holders of {unit} state no shares, so they get equal ones.", unit)
                : Rules.Shares.Error($"{unshared.Party} has no stated share of {unit}, though other holders have.", unit));
        }

        return holders.ConvertAll(holder => new StatedOwner(holder.Party, holder.Share ?? new(1, holders.Count)));
    }

    private List<StatedDocument> Documents(IEnumerable<(UnitId Id, IReadOnlyList<Entity> Subjects)> units)
    {
        var links =
            from unit in units
            let rights = unit.Subjects.Concat(interests.On(unit.Subjects)).ToList()
            from subject in rights.Concat(rights.SelectMany(model.Actors.To))
            from document in model.Documents.To(subject)
            select (Document: document, Unit: (UnitId?)unit.Id);
        return
        [
            .. links.Concat(model.Documents.To(model.Project).Select(document => (Document: document, Unit: (UnitId?)null)))
                .GroupBy(link => link.Document, link => link.Unit)
                .Select(link => Document(link.Key, [.. link.OfType<UnitId>().Distinct()])),
        ];
    }

    private static StatedDocument Document(Entity document, UnitId[] units)
    {
        var isReference = document.Type == "IFCDOCUMENTREFERENCE";
        var details = isReference ? document[4].OptionalEntity : document;
        var location = (isReference ? document[0].Text : null)
            ?? (details?[3] is { Kind: StepKind.List, Items: [var first, ..] } ? first.Entity[0].Text : details?[3].Text);
        var name = (isReference ? document[2].Text ?? document[1].Text : null) ?? details?[1].Text ?? details?[0].Text;
        return new(name ?? location ?? $"{document}", location, (isReference ? document[3].Text : null) ?? details?[2].Text, units);
    }

    private IEnumerable<Finding> UnattachedInterests()
    {
        var attached = interests.On(objects.SelectMany(one => one.Subjects).Concat(selection.Skipped)).ToHashSet();
        return from zone in selection.Zones.Concat(model.File.All("IFCGROUP"))
               where interests.IsInterest(zone) && !attached.Contains(zone)
               select Rules.LeftOut.Warning($"The interest {zone.Title} holds no unit, so it is left out.");
    }

    private Plan Header() => new(planId, PlanFormat.Ifc, [])
    {
        Type = OfPlan("Type").FirstOrDefault(),
        Surveyor = OfPlan("Surveyor").FirstOrDefault(),
        Extinguishes = [.. OfPlan("Extinguishes").Select(Resolve)],
        Affects = [.. OfPlan("Affects").Select(Resolve)],
    };

    private IEnumerable<string> OfPlan(string property) => model.Properties.Texts(model.Project, LegalSets.Plan, property);

    private static bool IsCreated(LegalObject one) => one.State switch
    {
        "" or "created" => true,
        "adjoining" or "affected" or "extinguished" => false,
        var other =>
            throw one.Origin.Fault($"{one.Origin.Title} is in the state '{other}', not Created, Adjoining, Affected or Extinguished"),
    };

    /// <summary>The name of a unit in this file, or a full id. A plan id that the user gives replaces the file's own.</summary>
    private UnitId Resolve(string reference)
    {
        if (UnitId.TryParse(reference) is not { } id || ownNames.Contains(reference))
        {
            return new(reference, planId);
        }

        return id.Plan.Equals(statedPlanId, StringComparison.OrdinalIgnoreCase) ? id with { Plan = planId } : id;
    }
}
