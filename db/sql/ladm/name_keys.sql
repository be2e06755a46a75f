-- Text as a reader sees it: without invisible characters, with single plain spaces, and with its accents composed.
-- The class VisibleText lists the same characters. Indexes hold its results, so a change here needs new names in key_indexes.sql.
create function ladm.visible_text(written text) returns text language sql immutable parallel safe
return normalize(btrim(regexp_replace(
    regexp_replace(
        written,
        '[\u00AD\u034F\u061C\u115F\u1160\u17B4\u17B5\u180B-\u180F\u200B-\u200F\u202A-\u202E\u2060-\u206F\u3164\uFE00-\uFE0F\uFEFF\uFFA0'
            '\uFFF0-\uFFFB\U0001BCA0-\U0001BCA3\U0001D173-\U0001D17A\U000E0000-\U000E0FFF]',
        '', 'g'),
    '[\t-\r \u0085\u00A0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u2800\u3000]+', ' ', 'g')));

-- The key by which a party is found. Release 0.1.0 left invisible characters in lookup_key, and stored rows never change.
create function ladm.party_key(lookup_key text) returns text language sql immutable parallel safe
return case when octet_length(lookup_key) = length(lookup_key) then lookup_key else ladm.visible_text(lookup_key) end;

-- Title references as they are compared: in capitals, and as a reader sees them.
create function ladm.title_keys(titles text[]) returns text[] language sql immutable parallel safe
return array(select upper(ladm.visible_text(title)) from unnest(titles) title);
