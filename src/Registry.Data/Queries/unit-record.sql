-- All that the register holds on a unit, as one JSON object. No row if it had no such unit at that time.
select row_to_json(whole)::text from (
    select u.id, u.class, u.level, u.area, u.volume,
        case when u.is_current then 'current' else 'extinguished' end as state,
        said.description, said.land_use as use, said.address, coalesce(said.titles, '{}') as titles,
        (select p.type from ladm.plan p
         where p.id = u.plan_id and ladm.row_in_force(p, @recorded, @effective)) as plan_type,
        array(
            select unnest(d.titles)
            from ladm.lineage l
            join ladm.baunit_detail d on d.unit_id = l.parent_id
                -- An adopted parent's details are begun by the plan that extinguishes it, and never ended.
                and (d.end_dealing = l.begin_dealing or d.begin_dealing = l.begin_dealing and d.end_dealing is null)
            where l.child_id = u.id and ladm.row_in_force(l, @recorded, @effective)
            union
            select unnest(parent_titles) from ladm.baunit_detail where unit_id = u.id and begin_dealing = u.begin_dealing
            order by 1) as parent_titles,
        array(
            select json_build_object(
                'part', s.part, 'label', s.label, 'area', s.area, 'volume', s.volume, 'lower', s.lower, 'upper', s.upper,
                'dimension', coalesce(
                    (select p.dimension from report.part_as_of(@recorded, @effective) p where p.spatial_unit_id = s.id), s.dimension))
            from ladm.la_spatial_unit s
            where s.unit_id = u.id and s.begin_dealing = u.begin_dealing
            order by s.part) as parts,
        array(
            select json_build_object(
                'party', party, 'party_id', party_id, 'share', share, 'members', ladm.members_json(party_id, @recorded))
            from report.ownership_as_of(@recorded, @effective)
            where unit_id = u.id
            order by party, party_id) as owners,
        array(
            select json_build_object(
                'id', e.id, 'kind', kind, 'party', party, 'rank', rank, 'amount', amount, 'from', term_from, 'until', term_until,
                'description', e.description, 'benefits', benefits, 'party_id', party_id, 'dealing', dealing,
                'effective', effective_at, 'holder_share', holder_share, 'share', covered_share, 'share_of', covered_party,
                'over', over_id, 'extent', extent, 'extent_area', extent_area, 'extent_volume', extent_volume)
            from report.encumbrance_as_of(@recorded, @effective) e
            where unit_id = u.id
            order by rank, kind, length(e.id), e.id, party) as encumbrances,
        array(
            select row_to_json(relation) from (
                select relationship as kind, related_id as unit, r.area, r.volume
                from report.relationship_as_of(@recorded, @effective) r
                where unit_id = u.id
                union all
                select case relationship when 'affects' then 'affected-by' when 'accessory-to' then 'has-accessory' else 'benefited-by' end,
                    unit_id, r.area, r.volume
                from report.relationship_as_of(@recorded, @effective) r
                where related_id = u.id and relationship <> 'burdens'
                union
                select 'benefited-by', burden.unit_id, null, null
                from ladm.la_rrr benefit
                join ladm.la_rrr burden on burden.id = benefit.id and burden.type in ('easement', 'covenant')
                    and ladm.row_in_force(burden, @recorded, @effective)
                    and ladm.is_unexpired(burden.term_until, @recorded, @effective)
                where benefit.unit_id = u.id and benefit.type = 'benefit'
                    and ladm.row_in_force(benefit, @recorded, @effective)) relation
            order by kind, unit) as relations,
        array(
            select json_build_object('corporation', corporation, 'entitlement', entitlement, 'liability', liability)
            from report.corporation_roll_as_of(@recorded, @effective)
            where unit_id = u.id
            order by corporation) as memberships,
        array(select parent_id from report.lineage_as_of(@recorded, @effective) where child_id = u.id order by 1) as parents,
        array(select child_id from report.lineage_as_of(@recorded, @effective) where parent_id = u.id order by 1) as children
    from (
        select v.*, ladm.row_in_force(v, @recorded, @effective) as is_current
        from ladm.la_baunit v
        join ladm.dealing d on d.id = v.begin_dealing
        -- The test of end_dealing is always true, but lets the planner use both partial indexes.
        where v.lookup_key = @key and (v.end_dealing is null or v.end_dealing is not null)
            and ladm.row_had_begun(v, @recorded, @effective)
        order by d.number desc
        limit 1) u
    left join ladm.baunit_detail said on said.unit_id = u.id and case
        when u.is_current then ladm.row_in_force(said, @recorded, @effective)
        else said.end_dealing = u.end_dealing end) whole
