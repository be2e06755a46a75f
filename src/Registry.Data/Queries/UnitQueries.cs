using Registry.Model;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Data.Queries;

/// <summary>A unit and its history, at any moment. They are read through schema <c>report</c>, so SQL gives the same answers.</summary>
internal static class UnitQueries
{
    public static async Task<UnitRecord> ShowAsync(this Session session, UnitId wanted, AsOf asOf)
    {
        var version = await VersionAsync(session, wanted, asOf);
        var at = new { id = version.Id, begun = version.Begun, asOf.Recorded, asOf.Effective };
        var said = await session.SingleAsync<(string? Description, string? Use, string? Address, string[]? Titles)>(
            """
            select d.description, d.land_use, d.address, d.titles
            from ladm.baunit_detail d
            join ladm.la_baunit u on u.id = d.unit_id and u.begin_dealing = @begun
            where d.unit_id = @id and case
                when ladm.in_force(u.begin_dealing, u.end_dealing, @Recorded, @Effective)
                then ladm.in_force(d.begin_dealing, d.end_dealing, @Recorded, @Effective)
                else d.end_dealing = u.end_dealing end
            """,
            at);
        var lineage = await session.ListAsync<(string Child, string Parent)>(
            """
            select child_id, parent_id from report.lineage_as_of(@Recorded, @Effective) where child_id = @id or parent_id = @id order by 1, 2
            """,
            at);
        return new()
        {
            Id = version.Id,
            Class = version.Class,
            Level = version.Level,
            State = version.IsCurrent ? "current" : "extinguished",
            Area = version.Area,
            Volume = version.Volume,
            PlanType = version.PlanType,
            Description = said.Description,
            Use = said.Use,
            Address = said.Address,
            Titles = said.Titles ?? [],
            ParentTitles = await ParentTitlesAsync(session, at),
            Parts = await PartsAsync(session, at),
            Owners = [.. (await session.OwnersAsync([version.Id], asOf))[version.Id]],
            Encumbrances = await EncumbrancesAsync(session, at),
            Relations = await RelationsAsync(session, at),
            Memberships = await session.ListAsync<MembershipRecord>(
                """
                select corporation, entitlement, liability from report.corporation_roll_as_of(@Recorded, @Effective) where unit_id = @id order by 1
                """,
                at),
            Parents = [.. lineage.Where(link => link.Child == version.Id).Select(link => link.Parent)],
            Children = [.. lineage.Where(link => link.Parent == version.Id).Select(link => link.Child)],
        };
    }

    public static async Task<UnitHistory> HistoryAsync(this Session session, UnitId wanted, AsOf asOf)
    {
        var at = new { id = (await VersionAsync(session, wanted, asOf)).Id, asOf.Recorded, asOf.Effective };
        var dealings = await session.ListAsync<(long Number, string Kind, string Summary, DateTime Recorded, DateTime Effective, string By,
            string? Reason, string? Source, long? Corrects, long? CorrectedBy)>(
            """
            select number, kind, summary, recorded_at, effective_at, lodged_by, reason, source, corrects, corrected_by
            from report.dealing_as_of(@Recorded, @Effective)
            where number = any (array(
                select (select number from ladm.dealing where id = dealing_id) from ladm.dealing_unit where unit_id = @id))
            order by number
            """,
            at);
        var relatives = await session.ListAsync<(string Id, int Generation)>(
            "select unit_id, generation from report.relatives(@id, @Recorded, @Effective) order by abs(generation), unit_id", at);
        return new(
            at.id,
            dealings.ConvertAll(row => new DealingRecord(
                row.Number, row.Kind, row.Summary, row.Recorded, row.Effective, row.By, row.Reason, row.Source, row.Corrects, row.CorrectedBy)),
            [.. relatives.Where(row => row.Generation < 0).Select(row => new Relative(row.Id, -row.Generation))],
            [.. relatives.Where(row => row.Generation > 0).Select(row => new Relative(row.Id, row.Generation))]);
    }

    public static async Task<ILookup<string, OwnerRecord>> OwnersAsync(this Session session, string[] ids, AsOf asOf)
    {
        var rows = await session.ListAsync<(string Unit, string Party, long Id, string Share)>(
            """
            select unit_id, party, party_id, share from report.ownership_as_of(@Recorded, @Effective) where unit_id = any (@ids) order by 2, 3
            """,
            new { ids, asOf.Recorded, asOf.Effective });
        return rows.ToLookup(row => row.Unit, row => new OwnerRecord(row.Party, row.Id, row.Share));
    }

    /// <summary>A unit's id as the register spells it.</summary>
    public static async Task<string> SpellingAsync(this Session session, UnitId id, AsOf asOf) => (await VersionAsync(session, id, asOf)).Id;

    private static async Task<Version> VersionAsync(Session session, UnitId id, AsOf asOf) =>
        await session.SingleAsync<Version>(
            """
            select u.id, u.begin_dealing as begun, u.class, u.level, u.area, u.volume,
                ladm.in_force(u.begin_dealing, u.end_dealing, @Recorded, @Effective) as iscurrent,
                (select p.type from ladm.plan p
                 where p.id = u.plan_id and ladm.in_force(p.begin_dealing, p.end_dealing, @Recorded, @Effective)) as plantype
            from ladm.la_baunit u
            join ladm.dealing d on d.id = u.begin_dealing
            where u.lookup_key = @key and (u.end_dealing is null or u.end_dealing is not null)
                and ladm.had_happened(u.begin_dealing, @Recorded, @Effective)
            order by d.number desc
            limit 1
            """,
            new { key = id.Key(), asOf.Recorded, asOf.Effective })
        ?? throw new InputException(asOf == default ? $"The register has no unit {id}." : $"The register had no unit {id} at that time.");

    private static Task<List<string>> ParentTitlesAsync(Session session, object at) => session.ListAsync<string>(
        """
        select unnest(d.titles)
        from ladm.lineage l
        join ladm.baunit_detail d on d.unit_id = l.parent_id and d.end_dealing = l.begin_dealing
        where l.child_id = @id and ladm.in_force(l.begin_dealing, l.end_dealing, @Recorded, @Effective)
        union
        select unnest(parent_titles) from ladm.baunit_detail where unit_id = @id and begin_dealing = @begun
        order by 1
        """,
        at);

    private static Task<List<PartRecord>> PartsAsync(Session session, object at) => session.ListAsync<PartRecord>(
        """
        select s.part, s.label,
            coalesce((select p.dimension from report.part_as_of(@Recorded, @Effective) p where p.spatial_unit_id = s.id), s.dimension) as dimension,
            s.area, s.volume, s.lower, s.upper
        from ladm.la_spatial_unit s
        where s.unit_id = @id and s.begin_dealing = @begun
        order by s.part
        """,
        at);

    private static async Task<List<EncumbranceRecord>> EncumbrancesAsync(Session session, object at)
    {
        var rows = await session.ListAsync<(string Id, string Kind, string? Party, int? Rank, decimal? Amount, DateOnly? From, DateOnly? Until,
            string? Description, string[] Benefits)>(
            """
            select id, kind, party, rank, amount, term_from, term_until, description, benefits
            from report.encumbrance_as_of(@Recorded, @Effective)
            where unit_id = @id
            order by rank, kind, length(id), id
            """,
            at);
        return rows.ConvertAll(row =>
            new EncumbranceRecord(row.Id, row.Kind, row.Party, row.Rank, row.Amount, row.From, row.Until, row.Description, row.Benefits));
    }

    private static Task<List<RelationRecord>> RelationsAsync(Session session, object at) => session.ListAsync<RelationRecord>(
        """
        select relationship as kind, related_id as unit, area, volume from report.relationship_as_of(@Recorded, @Effective) where unit_id = @id
        union all
        select case relationship when 'affects' then 'affected-by' else 'benefited-by' end, unit_id, area, volume
        from report.relationship_as_of(@Recorded, @Effective)
        where related_id = @id and relationship <> 'burdens'
        union
        select 'benefited-by', burden.unit_id, null, null
        from ladm.la_rrr benefit
        join ladm.la_rrr burden on burden.id = benefit.id and burden.type in ('easement', 'covenant')
            and ladm.in_force(burden.begin_dealing, burden.end_dealing, @Recorded, @Effective)
        where benefit.unit_id = @id and benefit.type = 'benefit'
            and ladm.in_force(benefit.begin_dealing, benefit.end_dealing, @Recorded, @Effective)
        order by 1, 2
        """,
        at);

    private sealed record Version(string Id, long Begun, string Class, string Level, double? Area, double? Volume, bool IsCurrent, string? PlanType);
}
