-- Somebody who may use the back office. It is disabled rather than removed, since dealings name it.
create table office.account (
    name text primary key check (name = lower(name)), -- What dealings record as their lodger.
    role text not null check (role in ('viewer', 'surveyor', 'registrar', 'admin')), -- Each may do all that the one before may.
    password_hash text, -- From ASP.NET Core's password hasher. Null until its holder sets a password.
    is_enabled boolean not null default true -- Whether it may sign in and use its credentials.
);

-- A random secret that stands for an account. To revoke one is to delete it.
create table office.credential (
    id bigint primary key generated always as identity, -- Names it without giving it away.
    account text not null references office.account, -- Whose it is.
    kind text not null check (kind in ('token', 'link', 'session', 'reset')), -- A reset is a session that may set the password unasked.
    hash bytea not null unique, -- SHA-256 of the secret, which is not kept.
    label text, -- What a token is for.
    created_at timestamptz not null default now(), -- When it was issued.
    expires_at timestamptz not null -- Infinite for a token.
);
create index credential_account on office.credential (account);

-- Recent passwords that were wrong or are still being tested, counted here so that every process sees them.
create table office.password_attempt (
    subject text primary key, -- An account's name or a client's address.
    count integer not null, -- How many since the first.
    first_at timestamptz not null -- When counting began.
);

-- ASP.NET Core's keys for cookies and anti-forgery tokens. They cannot make a session, which also needs a credential.
create table office.protection_key (
    id bigint primary key, -- One more than the last that its maker had seen.
    xml text not null -- The key.
);
