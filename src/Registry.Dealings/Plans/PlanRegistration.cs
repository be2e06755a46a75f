using Registry.Data;
using Registry.Data.Queries;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Questions;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Units;
using Registry.Validation;

namespace Registry.Dealings.Plans;

/// <summary>Decides a plan against the register, under the ground lock.</summary>
internal sealed class PlanRegistration(DealingContext context, CheckedPlan plan)
{
    /// <summary>The owner of what would otherwise have none.</summary>
    public string? Owner { get; init; }

    public bool AdoptsParents { get; init; }

    public bool IsFirstLoad { get; init; }

    public static async Task<PreparedDealing> PrepareAsync(PlanRequest request, Preparation preparation)
    {
        var (setting, read, cancel) = preparation;
        var placed = await new Fitting(request, setting, read).PlaceAsync(PlanReading.Read(request, setting.Rules));
        if (request.IsFirstLoad && placed.Extinguishes.Count > 0)
        {
            throw new InputException($"{request.File.Name}: a first load cannot extinguish units, since their children must all be sound.");
        }

        var plan = PlanCheck.Alone(placed, setting.Rules, cancel);
        Task<string> DecideAsync(DealingContext context)
        {
            context.Changes.Sources.Add(new(placed.Format.Code(), request.File.Name, request.File.Content));
            var registration = new PlanRegistration(context, plan)
            {
                Owner = request.Owner,
                AdoptsParents = request.AdoptParents,
                IsFirstLoad = request.IsFirstLoad,
            };
            return registration.DecideAsync();
        }

        return new("plan", DecideAsync)
        {
            PlanId = placed.Id,
            Units = StatedRights.OtherUnits(placed),
            Ground = plan.Reach,
            NewSetting = placed.Srid == setting.Srid ? null : setting with { Srid = placed.Srid },
        };
    }

    public async Task<string> DecideAsync()
    {
        var session = context.Session;
        var stated = plan.Plan;
        if (await session.IsPlanTakenAsync(stated.Id, stated.Units.Select(stated.IdOf)))
        {
            // Any other finding would only say that the plan overlaps itself.
            context.Findings.AddRange([Rules.DuplicatePlan.Error($"Plan {stated.Id} is already registered."), .. plan.Findings]);
            context.Units = Cores.Map(plan.Units, ReportedUnit.Of);
            return "";
        }

        var named = await context.FindAsync(StatedRights.OtherUnits(stated));
        var site = await Neighbourhood.LoadAsync(session, plan, [.. Current(stated.Extinguishes, named)]);
        var parents = Parentage.Of(plan, [.. site.Parents.Select(parent => parent.AsExtent())]);
        var adopted = Adopt(parents, named);
        context.Findings.AddRange(stated.Affects.Where(id => !IsOwn(id))
            .Select(id => DealingContext.Absence(id, named.GetValueOrDefault(id))).OfType<Finding>());

        var neighbours = site.Neighbours.ConvertAll(neighbour => neighbour.AsExtent());
        var filter = IsFirstLoad ? new FaultyUnitFilter(plan) : null;
        Verdict Judge(CheckedPlan judged) => parents.Judge(judged, neighbours, site.Affected, session.Cancel);
        var verdict = filter?.Run(Judge) ?? Judge(plan);
        if (filter is not null)
        {
            stated = filter.Sound.Plan;
            context.Rejects = filter.Rejects;
        }

        context.Findings.AddRange([.. verdict.Findings, .. StatedRights.Faults(stated)]);
        context.Units = Cores.Map(verdict.Units, ReportedUnit.Of);
        context.Parents = [.. site.Parents.Select(parent => parent.Id)];

        AddShapes(verdict, parents, neighbours);
        var family = new Family(context, verdict, named, parents);
        var transfers = await PlanRights.DecideAsync(context, stated, family, Owner);
        PlanRelations.Add(context, verdict, family, site.Relations);
        await new PlanAccessories(context, family).DecideAsync();
        await DrawnLeases.CheckAsync(context, verdict, family, neighbours);
        if (!context.IsRefused)
        {
            PlanRows.Add(context.Changes, stated, verdict, adopted, site);
        }

        var ended = Prose.List(context.Changes.Extinguished.Concat(adopted.Select(unit => unit.Id)));
        return $"Plan {stated.Id}, with {Prose.Count(verdict.Units.Count, "unit")}"
            + (stated.Extinguishes.Count > 0 ? $", in place of {ended}." : ".")
            + (transfers.Count > 0 ? $" Transfer of {Prose.List(transfers)}." : "");
    }

    private static IEnumerable<UnitId> Current(IEnumerable<UnitId> ids, Dictionary<UnitId, StoredUnit> named) =>
        ids.Select(named.GetValueOrDefault).OfType<StoredUnit>().Where(unit => unit.IsCurrent).Select(unit => unit.Id);

    private void AddShapes(Verdict verdict, Parentage parents, List<Extent> neighbours)
    {
        List<Extent> ended = [.. parents.Registered, .. parents.Drawn.Select(parent => parent.Extent)];
        foreach (var extent in ended.Concat(neighbours).Concat(verdict.Units.Select(unit => unit.Extent)))
        {
            context.Space.Add(extent);
        }

        context.Space.Ended.UnionWith(ended.Select(parent => parent.Id));
    }

    private bool IsOwn(UnitId id) => plan.Units.Any(unit => unit.Id == id);

    /// <summary>Gives the parents that are taken from the file, and refuses any other that is not current.</summary>
    private List<CheckedUnit> Adopt(Parentage parents, Dictionary<UnitId, StoredUnit> named)
    {
        bool IsNew(UnitId id) => named.GetValueOrDefault(id) is null or { IsVoid: true };
        var adopted = parents.Drawn.Where(outline => AdoptsParents && IsNew(outline.Id) && !IsOwn(outline.Id)).ToList();
        context.Findings.AddRange(adopted.SelectMany(outline => outline.Findings));
        foreach (var id in parents.Drawn.Except(adopted).Select(outline => outline.Id).Concat(parents.Unseen))
        {
            var absence = DealingContext.Absence(id, named.GetValueOrDefault(id))!;
            var couldBeAdopted = IsNew(id) && !IsOwn(id);
            context.Findings.Add(couldBeAdopted ? WithAdvice(absence, isDrawn: !parents.Unseen.Contains(id)) : absence);
        }

        return adopted;
    }

    private Finding WithAdvice(Finding absence, bool isDrawn)
    {
        if (isDrawn)
        {
            return absence with
            {
                Wording = $"{absence.Wording} For a first registration, {Mention.Option("adopt-parents")} takes it from the file.",
            };
        }

        return AdoptsParents
            ? absence with { Wording = $"{absence.Wording} The file does not draw it, so it cannot be adopted." }
            : absence;
    }
}
