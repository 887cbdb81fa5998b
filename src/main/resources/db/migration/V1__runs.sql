-- Written for both SQLite and PostgreSQL. Times are milliseconds since 1970, UTC.

-- The exact texts that runs were made with, under their SHA-256.
create table document (
    fingerprint varchar(64) primary key,
    name        text not null,
    content     text not null
);

-- What runs are searched and counted by. It is narrow, so that a scan reads few pages.
create table run (
    id                  varchar(36) primary key,
    serial              text not null,
    station             text not null,
    slot                text not null,
    panel               text not null,
    recipe              text not null,
    attempt             integer not null,
    lot                 text,
    campaign            text,
    simulated           boolean not null,
    reference           boolean not null,
    state               varchar(16) not null,
    verdict             varchar(16) not null,
    started_at          bigint not null,
    ended_at            bigint,
    idempotency_key     text,
    request_fingerprint varchar(64)
);
create unique index run_active_serial on run (serial) where ended_at is null;
create unique index run_active_slot on run (station, slot) where ended_at is null;
create unique index run_attempt on run (serial, recipe, attempt);
create unique index run_idempotency on run (idempotency_key) where idempotency_key is not null;
create index run_started on run (started_at, id);
create index run_slot on run (station, slot, started_at);
create index run_station on run (station, started_at);
create index run_panel on run (panel, started_at);
create index run_verdict on run (verdict, started_at);
create index run_lot on run (lot, started_at) where lot is not null;
create index run_campaign on run (campaign, started_at) where campaign is not null;

-- The whole record, and where the run stands, as JSON.
create table run_body (
    run_id     varchar(36) primary key references run (id),
    checkpoint text not null,
    record     text not null
);

-- The checks of ended runs, for statistics.
create table check_value (
    run_id    varchar(36) not null references run (id),
    seq       integer not null,
    check_id  text not null,
    measured  double precision,
    min_limit double precision,
    max_limit double precision,
    status    varchar(16) not null,
    marginal  boolean not null,
    lower_bound boolean not null,
    primary key (run_id, seq)
) ${clustered};

create table sample (
    run_id           varchar(36) not null references run (id),
    seq              integer not null,
    taken_at         bigint not null,
    elapsed_seconds  double precision not null,
    exposure_seconds double precision not null,
    uncounted        text,
    temperature      double precision,
    humidity         double precision,
    logic_amps       double precision,
    backlight_amps   double precision,
    lv               double precision,
    x                double precision,
    y                double precision,
    change_seconds   double precision,
    primary key (run_id, seq)
) ${clustered};

create table attachment (
    run_id  varchar(36) not null references run (id),
    name    text not null,
    content text not null,
    primary key (run_id, name)
);

-- Rewritten every few seconds, to learn whether the database can be written before a run depends on it.
create table heartbeat (
    id      integer primary key,
    beat_at bigint not null
);
insert into heartbeat values (1, 0);
