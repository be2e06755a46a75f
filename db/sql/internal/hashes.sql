-- The SHA-256 of the rows that a dealing began and ended, as docs/hashes.md defines it. Null for an unknown version.
-- The send functions give text in the client's encoding, so that is fixed here.
create function internal.content_hash(dealing bigint, hash_version integer) returns bytea language plpgsql stable
set client_encoding = 'UTF8' as $$
begin
    if hash_version = 1 then
        return (
            select sha256(coalesce(string_agg(digest, '' order by digest), ''))
            from (
                select sha256('+'::bytea || content) as digest from internal.hashed_row_v1 where begin_dealing = dealing
                union all
                select sha256('-'::bytea || content) from internal.hashed_row_v1 where end_dealing = dealing
            ) digests);
    elsif hash_version = 2 then
        return (
            select sha256(coalesce(string_agg(digest, '' order by digest), ''))
            from (
                select sha256('+'::bytea || content) as digest from internal.hashed_row_v2 where begin_dealing = dealing
                union all
                select sha256('-'::bytea || content) from internal.hashed_row_v2 where end_dealing = dealing
            ) digests);
    end if;
    return null;
end $$;

-- A dealing's hash, given that of the dealing before it, as docs/hashes.md defines it. Null for an unknown version.
create function internal.chain_hash(previous bytea, d ladm.dealing) returns bytea language plpgsql stable
set client_encoding = 'UTF8' set datestyle = 'ISO' set timezone = 'UTC' set bytea_output = 'hex' as $$
begin
    if d.hash_version = 1 then
        return sha256(coalesce(previous, '') || internal.dealing_bytes_v1(d));
    elsif d.hash_version = 2 then
        return sha256(coalesce(previous, '') || internal.dealing_bytes_v2(d));
    end if;
    return null;
end $$;
