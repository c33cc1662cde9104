-- A score set by hand as it was given. The column override is what it counts for, if the problem is now worth less.
alter table work
    add column override_points double precision,
    add column override_out_of double precision;
update work set override_points = override where override is not null;

-- For each task, how many different wrong answers the student had given up to this attempt.
alter table attempt add column misses json;

-- Work has been carried to this problem from the one that an earlier version calls former.
create table carried_problem (
    version_id bigint not null references assignment_version on delete cascade,
    problem    text not null,
    former     text not null,
    primary key (version_id, problem)
);

-- A problem that the newest version lacks, whose work an instructor has chosen to carry nowhere.
create table dropped_problem (
    assignment_id bigint not null references assignment on delete cascade,
    problem       text not null,
    primary key (assignment_id, problem)
);

-- Each person's total. It is added in decimal, so that 0.1 and 0.2 make 0.3. Only scores that release 0.1.0 stored
-- can add up to more than the maximum.
create view total as
select a.course_id, w.assignment_id, w.account_id, least(sum(w.score::numeric)::float8, v.max_score) as score
from work w
join assignment a on a.id = w.assignment_id
join assignment_version v on v.id = a.version_id
where w.score is not null
group by a.course_id, w.assignment_id, w.account_id, v.max_score;

insert into lti_change (assignment_id, account_id)
select assignment_id, account_id from lti_score s join lti_link l on l.id = s.link_id where s.sent_score > s.sent_maximum;

-- The rule for how many misses are told their direction. It changes no score, so no platform needs to hear of it.
alter table assignment disable trigger lti_note;
update assignment set policy = (policy::jsonb || '{"directedMisses": 3}')::json;
alter table assignment enable trigger lti_note;

-- Administrators have the terms of staff in every course, so each rescoring asks who they are.
create index on account (id) where role = 'ADMINISTRATOR';
