-- The first three are null in a draft that release 0.1.0 saved.
alter table draft
    -- The version whose units, options and rows the answers were typed for.
    add column version_id bigint,
    -- How many attempts had been made by then.
    add column attempts   integer,
    -- The answer sheet, the answers that are set aside, and the last request that was merged.
    add column details    json,
    -- Raised by every save, so that a save can tell that it merged into a stale row.
    add column revision   integer not null default 0;
