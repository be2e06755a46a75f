using Registry.Data;
using Registry.Data.Queries;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Questions;
using Registry.Dealings.Requests;
using Registry.Formats.Writing;
using Registry.Model;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Export;

/// <summary>
/// Some of a register as a plan. The units of one plan keep its id and their names. Those of several are named by their whole
/// ids, in a plan called EXPORT. Either way a unit's source is its id in the register.
/// The units are read from the session a page at a time, so an extract is of use only while its session lasts.
/// </summary>
internal sealed class Extract(Session session, AsOf asOf, List<UnitId> ids, ExtractParties parties) : IUnitSource
{
    private const string SeveralPlans = "EXPORT";
    private const int PageSize = 5000;

    private readonly HashSet<UnitId> selected = [.. ids];
    private readonly string[] plans = [.. ids.Select(id => id.Plan).Distinct()];

    /// <summary>Kept if it is the only page, since most writers make two passes.</summary>
    private List<PlanUnit>? onlyPage;

    /// <exception cref="InputException">The register does not have what the selection names.</exception>
    public static async Task<Extract> SelectAsync(Session session, Selection selection, AsOf asOf)
    {
        var then = asOf == default ? "has no current" : "had at that time no";
        await session.KeepToIndexesAsync();
        var ids = await session.SelectUnitsAsync(selection.Plan, selection.Units, selection.Area, asOf);
        if (selection is { Plan: null, Area: null } && selection.Units.Except(ids).ToList() is [_, ..] missing)
        {
            throw new InputException($"The register {then} unit {Prose.List(missing)}.");
        }

        if (selection is { Plan: { } plan, Area: null } && ids.Count == 0)
        {
            throw new InputException($"The register {then} unit of plan {plan}{(selection.Units.Count > 0 ? " among those given" : "")}.");
        }

        return new(session, asOf, ids, await ExtractParties.ReadAsync(session, ids, asOf));
    }

    public async IAsyncEnumerable<IReadOnlyList<PlanUnit>> ReadPagesAsync()
    {
        foreach (var page in ids.Chunk(PageSize))
        {
            var units = onlyPage ?? await ReadUnitsAsync([.. page]);
            if (ids.Count <= PageSize)
            {
                onlyPage = units;
            }

            yield return units;
        }
    }

    /// <summary>The whole plan, with all its units in memory.</summary>
    public async Task<Plan> ReadPlanAsync(bool withElements)
    {
        var header = await ReadHeaderAsync(withElements);
        return header with { Units = await ReadPagesAsync().SelectMany(page => page).ToListAsync() };
    }

    /// <summary>All of the plan but its units.</summary>
    public async Task<Plan> ReadHeaderAsync(bool withElements)
    {
        var cuts = (await session.RelationsAsync(ids, asOf)).Where(relation => relation.Type == RelationType.Affects);
        var plan = new Plan(plans is [var only] ? only : SeveralPlans, PlanFormat.JsonFg, Units: [])
        {
            Srid = (await Setting.ReadAsync(session)).Srid,
            Affects = [.. cuts.SelectMany(cut => new[] { cut.Unit, cut.Related }).Distinct().Where(id => !selected.Contains(id))],
            Parties = parties.Described,
            OwnersCorporations = await parties.CorporationsAsync(Renamed),
            Elements = withElements ? await session.ElementsAsync(plans, asOf) : [],
        };
        if (plans.Length != 1)
        {
            return plan;
        }

        var whole = await session.WithParticularsAsync(plan, asOf);
        return whole with
        {
            Groups = [.. whole.Groups.Select(group => group with { Units = [.. group.Units.Where(selected.Contains)] })
                .Where(group => group.Units.Count > 0)],
            Documents = [.. whole.Documents.Select(document => document with { Units = [.. document.Units.Where(selected.Contains)] })],
        };
    }

    private UnitId Renamed(UnitId id) => plans.Length > 1 && selected.Contains(id) ? new(id.ToString(), SeveralPlans) : id;

    private async Task<List<PlanUnit>> ReadUnitsAsync(List<UnitId> page)
    {
        var spaces = (await session.SpacesAsync(page, asOf)).ToDictionary(space => space.Id);
        var interests = await session.InterestsAsync(page, asOf);
        var divided = interests.Where(held => held.Any(row => !row.Portions.IsWhole)).Select(held => held.Key);
        var portions = await session.PortionsAsync(divided, asOf);
        var encumbrances = interests.SelectMany(held => held).Where(held => held.Type is InterestType.Easement or InterestType.Covenant);
        var benefits = (await session.EncumbrancesAsync(encumbrances.Select(held => held.Id), asOf))
            .Where(row => row.Type == InterestType.Benefit).ToLookup(row => row.Id, row => Renamed(row.Unit));
        var stated = (await session.RelationsAsync(page, asOf)).Where(relation => relation.Area is null)
            .Concat(await session.AccessoryLinksAsync(page, asOf))
            .ToLookup(relation => (relation.Unit, relation.Type), relation => Renamed(relation.Related));
        return (await session.DetailsAsync(page, asOf)).ConvertAll(detail => UnitOf(spaces[detail.Unit], detail) with
        {
            Owners = [.. interests[detail.Unit].Where(held => held.Type == InterestType.Ownership)
                .Select(owner => new StatedOwner(parties.NameOf(owner.Party!.Id), owner.Share!))],
            Encumbrances = [.. interests[detail.Unit].Where(held => held.Type is not (InterestType.Ownership or InterestType.Benefit))
                .GroupBy(held => held with { RowId = null, Party = null, Share = null })
                .Select(holders => EncumbranceOf([.. holders], [.. benefits[holders.Key.Id]], portions[detail.Unit]))],
            Benefits = [.. stated[(detail.Unit, RelationType.Benefits)]],
            Burdens = [.. stated[(detail.Unit, RelationType.Burdens)]],
            AccessoryTo = [.. stated[(detail.Unit, RelationType.AccessoryTo)]],
        });
    }

    private PlanUnit UnitOf(StoredSpace space, Detail detail) =>
        new(Renamed(space.Id).Name, space.Class, [.. space.Parts.Select(part => new PlanPart(part.Shape, part.Label, part.Kind))])
        {
            Source = space.Id.ToString(),
            Level = space.Level,
            Description = detail.Description,
            Use = detail.Use,
            Address = detail.Address,
            Titles = detail.Titles,
            ParentTitles = detail.ParentTitles,
            StatedArea = detail.StatedArea,
            StatedVolume = detail.StatedVolume,
        };

    /// <param name="holders">Rows that differ only by their holder.</param>
    /// <param name="benefits">The units that it benefits.</param>
    /// <param name="portions">Those of its unit.</param>
    private StatedEncumbrance EncumbranceOf(Interest[] holders, UnitId[] benefits, IEnumerable<Portion> portions)
    {
        var held = holders[0];
        var covered = portions.Where(held.Portions.Covers).Select(portion => portion.Description);
        string?[] limits =
        [
            held.Target is { } lease ? $"of lease {lease}" : null,
            held.Covered is { } share ? $"as to a share of {share.Size}, held by {share.Owner?.Name ?? "no recorded owner"}" : null,
            held.Portions.IsWhole ? null : $"as to the part {string.Join("; ", covered)}",
        ];
        return new((EncumbranceKind)held.Type, held.Party is null ? null : parties.NameOf(held.Party.Id))
        {
            CoHolders = [.. holders.Skip(1).Select(other => new StatedMember(parties.NameOf(other.Party!.Id), other.Share))],
            Extent = UserText.OrNull(string.Join(", ", limits.OfType<string>())),
            Description = held.Description,
            Rank = held.Rank,
            Amount = held.Amount,
            From = held.From,
            Until = held.Until,
            Benefits = benefits,
        };
    }
}
