-- What the reports ask of work.tasks, worked out when it changes, so that they need not parse a whole class's JSON.

-- The most tries at any one task that is not solved yet, or 0.
create function unsolved_tries(tasks json) returns integer language plpgsql immutable parallel safe as $$
begin
    if strpos(tasks::text, 'false') = 0 then
        return 0; -- spares a right answer the parsing
    end if;
    return (select coalesce(max(tries::integer), 0)
            from jsonb_path_query(tasks::jsonb, '$.* ? (@.solved == false).tries') tries);
end $$;

-- The codes of the mistakes named in those tasks, each once, in alphabetical order and parted by spaces.
create function unsolved_mistakes(tasks json) returns text language plpgsql immutable parallel safe as $$
begin
    if strpos(tasks::text, 'false') = 0 then
        return '';
    end if;
    return (select coalesce(string_agg(distinct (code #>> '{}') collate "C", ' ' order by (code #>> '{}') collate "C"), '')
            from jsonb_path_query(tasks::jsonb, '$.* ? (@.solved == false).mistakes[*]') code);
end $$;

alter table work
    add unsolved_tries    integer not null generated always as (unsolved_tries(tasks)) stored,
    add unsolved_mistakes text    not null generated always as (unsolved_mistakes(tasks)) stored;

-- Work with an attempt that was not counted, or that looks like a search. A submission seldom changes this column,
-- so its index costs it nothing.
alter table work
    add is_odd boolean not null generated always as (attempts > used or strpos(tasks::text, '"searched":true') > 0) stored;
create index on work (assignment_id) where is_odd;
