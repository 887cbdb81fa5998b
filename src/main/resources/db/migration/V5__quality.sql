-- All of this is written in the transaction that ends a run. A plant_day counts days since 1970 in the server's time zone.

-- One row for each serial and recipe: its first run that counted, and whether its latest one passed.
create table tested_unit (
    serial       text not null,
    recipe       text not null,
    simulated    boolean not null,
    run_id       varchar(36) not null references run (id),
    ended_at     bigint not null,
    plant_day    integer not null,
    panel        text not null,
    station      text not null,
    lot          text not null,
    first_passed integer not null,
    last_passed  integer not null,
    primary key (serial, recipe, simulated)
);
create index tested_unit_time on tested_unit (simulated, ended_at);
create index tested_unit_model on tested_unit (simulated, panel, recipe, ended_at);
create index tested_unit_station on tested_unit (simulated, panel, recipe, station, ended_at);
create index tested_unit_lot on tested_unit (simulated, panel, recipe, lot, ended_at);

-- The sums of tested_unit, and the runs that did not count. No lot is the empty text.
create table yield_count (
    simulated    boolean not null,
    plant_day    integer not null,
    panel        text not null,
    recipe       text not null,
    station      text not null,
    lot          text not null,
    units        integer not null,
    first_passed integer not null,
    last_passed  integer not null,
    left_out     integer not null,
    primary key (simulated, plant_day, panel, recipe, station, lot)
) ${clustered};

-- The checks that first runs failed.
create table failure_count (
    simulated boolean not null,
    plant_day integer not null,
    panel     text not null,
    recipe    text not null,
    station   text not null,
    lot       text not null,
    check_id  text not null,
    label     text not null,
    failures  integer not null,
    primary key (simulated, plant_day, panel, recipe, station, lot, check_id)
) ${clustered};

-- Ended runs that the MES has not yet accepted.
create table outbox (
    run_id     varchar(36) primary key references run (id),
    queued_at  bigint not null,
    due_at     bigint not null,
    attempts   integer not null,
    last_error text
);
create index outbox_due on outbox (due_at);
create index outbox_queued on outbox (queued_at);

create table outbox_total (
    id           integer primary key,
    delivered    bigint not null,
    delivered_at bigint not null
);
insert into outbox_total values (1, 0, 0);
