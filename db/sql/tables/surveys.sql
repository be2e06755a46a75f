-- The field work behind a plan, which completes its LA_SpatialSource.
create table ladm.survey (
    like internal.versioned_object including all,
    plan_id text not null, -- The plan.
    jurisdiction text, -- Under whose rules it was made.
    surveyed_on date, -- The day of the survey.
    firm text, -- The surveyor's firm.
    licence text, -- The surveyor's licence or registration number.
    notations text[] not null, -- What is noted on the plan.
    primary key (plan_id, begin_dealing)
);

-- An LA_Point as one survey found it, with its monument. It need not lie on a boundary.
create table ladm.survey_point (
    like internal.versioned_object including all,
    plan_id text not null, -- The plan.
    position integer not null, -- Its place in the survey, from 1.
    name text not null, -- Its name in the survey.
    location geometry not null, -- A POINT, or a POINT Z where the survey gives a height.
    role text, -- Such as boundary, traverse or control, in the file's words.
    is_marked boolean not null, -- Whether a monument stands there.
    mark_type text, -- Such as peg or pin.
    mark_state text, -- Such as found or placed.
    mark_condition text, -- Such as reliable or disturbed.
    mark_description text, -- In the surveyor's words.
    primary key (plan_id, position, begin_dealing)
);

-- A measurement of an LA_SpatialSource: a line or an arc between two survey points, as it was observed.
create table ladm.observation (
    like internal.versioned_object including all,
    plan_id text not null, -- The plan.
    position integer not null, -- Its place in the survey, from 1.
    name text, -- Its name in the survey.
    from_point text not null, -- The name of the point where it starts.
    to_point text not null, -- The name of the point where it ends.
    bearing double precision, -- Of the line or the chord, in degrees clockwise from north.
    distance double precision, -- On the ground, in metres. For an arc, the length along it.
    radius double precision, -- An arc's radius, negative where it turns clockwise.
    purpose text, -- In the file's words.
    primary key (plan_id, position, begin_dealing)
);
