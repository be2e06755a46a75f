using System.ComponentModel.DataAnnotations;
using Registry.Model.Records;

namespace Registry.Data.Queries;

/// <summary>A stretch of a list: how many rows to pass over, and the most to give.</summary>
internal readonly record struct RowRange(int Offset, int Count);

/// <summary>A plan, a unit or a party that a search found.</summary>
internal sealed record SearchMatch([property: AllowedValues("unit", "plan", "party")] string Kind, string Id, string Label, string? Detail);

internal sealed record PlanUnitEntry(string Id, string Class, double? Area, double? Volume, bool IsCurrent, string? Owners);

internal sealed record PartyDetails(long Id, string Name, string Type, string? ExternalId, string? Members, string State, long? MergedInto);

/// <summary>An interest that a party has in a unit, itself or through a group.</summary>
internal sealed record PortfolioEntry(
    string Unit, string Interest, string? Share, string? Through, string Class, double? Area, double? Volume, bool IsJoint);

internal sealed record DealingEntry(
    long Number, string Kind, string Summary, DateTime Recorded, DateTime Effective, string LodgedBy, string? Reason, long? CorrectedBy,
    string Hash);

internal sealed record NeighbourEntry(string Id, string Direction, bool Touches, double? Lower, double? Upper, string? Owners);

/// <summary>Search, and the lists that lead from one record to another. They go by recorded time only.</summary>
internal static class ListQueries
{
    /// <summary><paramref name="anywhere"/> looks inside every text, even if some begin with this one.</summary>
    public static Task<List<SearchMatch>> SearchAsync(this Session session, string text, bool anywhere, RowRange rows, AsOf asOf) =>
        session.RowsAsync<SearchMatch>(
            $"select kind, id, label, detail from ladm.search(@subject, {anywhere}, @Offset + @Count, @Recorded)", text, rows, asOf);

    /// <summary>The units that a plan made, extinguished ones too.</summary>
    public static Task<List<PlanUnitEntry>> PlanUnitsAsync(this Session session, string plan, RowRange rows, AsOf asOf) =>
        session.RowsAsync<PlanUnitEntry>(
            """
            select u.id, u.class, u.area, u.volume, ladm.in_force(u.begin_dealing, u.end_dealing, @Recorded, null) as iscurrent,
                (select string_agg(o.party, '; ' order by o.party) from report.ownership_as_of(@Recorded) o
                where o.unit_id = u.id) as owners
            from (
                select distinct on (length(name), name) * from ladm.la_baunit
                where plan_id in (@subject, (select id from ladm.plan where lookup_key = upper(@subject) and end_dealing is null))
                    and (@Recorded is null or ladm.had_happened(begin_dealing, @Recorded, null))
                order by length(name), name, begin_dealing desc
            ) u
            order by length(u.name), u.name
            """,
            plan, rows, asOf);

    public static Task<PartyDetails?> PartyDetailsAsync(this Session session, long id, AsOf asOf) => session.SingleAsync<PartyDetails>(
        """
        select party_id as id, party as name, type, external_id as externalid, members, state, merged_into as mergedinto
        from report.party_as_of(@Recorded) where party_id = @id
        """,
        new { id, asOf.Recorded });

    public static Task<List<PortfolioEntry>> PortfolioAsync(this Session session, long party, RowRange rows, AsOf asOf) =>
        session.RowsAsync<PortfolioEntry>(
            """
            select unit_id as unit, interest, share, through, class, area, volume, is_joint as isjoint
            from report.portfolio(@subject, @Recorded) order by 1, 2, 4
            """,
            $"#{party}", rows, asOf);

    /// <summary>The newest first.</summary>
    public static Task<List<DealingEntry>> DealingEntriesAsync(this Session session, RowRange rows, AsOf asOf) =>
        session.RowsAsync<DealingEntry>(
            """
            select number, kind, summary, recorded_at as recorded, effective_at as effective, lodged_by as lodgedby, reason,
                corrected_by as correctedby, hash
            from report.dealing_as_of(@Recorded) order by number desc
            """,
            subject: null, rows, asOf);

    /// <summary>A unit that touches this one lies on each side where it does so; any other, on each side where it has a part.</summary>
    public static Task<List<NeighbourEntry>> NeighbourEntriesAsync(this Session session, string unit, RowRange rows, AsOf asOf) =>
        session.RowsAsync<NeighbourEntry>(
            """
            with touching as (select neighbour_id as id, direction from report.neighbour_as_of(@Recorded) where unit_id = @subject),
            stacked as (select unit_id as id, direction, lower, upper from report.above_and_below(@subject, @Recorded))
            select id, regexp_replace(sides, ', (\w+)$', ' and \1') as direction, touches, lower, upper,
                (select string_agg(o.party, '; ' order by o.party) from report.ownership_as_of(@Recorded) o
                where o.unit_id = near.id) as owners
            from (
                select id, string_agg(distinct side, ', ' order by side) as sides, count(t.id) > 0 as touches,
                    case when every(s.lower is not null) then min(s.lower) end as lower,
                    case when every(s.upper is not null) then max(s.upper) end as upper
                from touching t full join stacked s using (id), string_to_table(coalesce(t.direction, s.direction), ' and ') side
                group by id
            ) near
            order by touches desc, direction, lower desc, id
            """,
            unit, rows, asOf);

    /// <summary>The query may use <c>@subject</c>, <c>@Offset</c>, <c>@Count</c> and <c>@Recorded</c>.</summary>
    private static Task<List<T>> RowsAsync<T>(this Session session, string sql, string? subject, RowRange rows, AsOf asOf) =>
        session.ListAsync<T>($"{sql} offset @Offset limit @Count", new { subject, rows.Offset, rows.Count, asOf.Recorded });
}
