reset role;

-- Accounts and the lodgement queue. Nothing here is part of the register, and only registry_office may see it.
create schema office authorization registry_migration;

grant select on public.schema_version to registry_office;

set local role registry_migration;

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

-- A plan on its way to the register. It holds no rights until a dealing registers it.
create table office.lodgement (
    id bigint primary key generated always as identity, -- Its number.
    request_key text not null default 'lodgement:' || gen_random_uuid(), -- The key of its dealing, so that it is registered only once.
    state text not null default 'draft', -- How far it has come. A lodged one is in the queue, and the three states after that are final.
    surveyor text not null, -- The user who brought it.
    file_name text not null, -- As it was uploaded.
    content bytea not null, -- The file.
    options text not null, -- The options to register it with, as a query string.
    created_at timestamptz not null default now(), -- When it was uploaded.
    lodged_at timestamptz, -- When it joined the queue.
    registrar text, -- The user who last asked to register it, or who returned it.
    decided_at timestamptz, -- When it was withdrawn, returned or registered.
    requisition text, -- What the surveyor must mend.
    dealing bigint, -- The number of the dealing that registered it.
    inspection text, -- What the file holds, as JSON.
    plan text, -- The plan's id, from the last report.
    is_accepted boolean, -- The verdict of the last report.
    report bytea, -- The last report, as JSON.
    scene bytea, -- What the 3D view shows beside that report, as JSON.
    error text, -- Why the last job gave no report.
    job text check (job in ('check', 'register')), -- The work that is asked for, if any.
    job_asked_at timestamptz, -- When it was asked for.
    job_claim uuid, -- Identifies the attempt that is running.
    job_seen_at timestamptz, -- That attempt's last sign of life. When it is old, another process takes over.
    job_attempts integer not null default 0, -- Limits the harm of a file that ends every process that reads it.
    job_is_cancelled boolean not null default false, -- Whether a user has asked to stop it.
    check (state in ('draft', 'lodged', 'withdrawn', 'returned', 'registered'))
);
create index lodgement_job on office.lodgement (job_asked_at) where job is not null;
create index lodgement_state on office.lodgement (state, lodged_at);
create index lodgement_surveyor on office.lodgement (surveyor);
