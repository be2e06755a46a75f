-- SHA-256 of the rows that a dealing began and ended, in no order but that of their own hashes. The setting fixes the bytes of text.
create function internal.content_hash(dealing bigint) returns bytea language plpgsql stable set client_encoding = 'UTF8' as $$
begin
    return (
        select sha256(coalesce(string_agg(digest, '' order by digest), ''))
        from (
            select sha256('+'::bytea || content) as digest from internal.version where begin_dealing = dealing
            union all
            select sha256('-'::bytea || content) from internal.version where end_dealing = dealing
        ) digests);
end $$;

-- A dealing's link in the chain, given the hash of the one before it.
create function internal.chain_hash(previous bytea, d ladm.dealing) returns bytea language sql stable
set datestyle = 'ISO' set timezone = 'UTC' set bytea_output = 'hex'
return sha256(coalesce(previous, '') || convert_to(row(
    d.id, d.number, d.kind, d.summary, d.lodged_by, d.reason, d.recorded_at, d.effective_at, d.settings, d.corrects,
    d.request_key, d.request_hash, d.content_hash)::text, 'UTF8'));
