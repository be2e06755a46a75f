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
