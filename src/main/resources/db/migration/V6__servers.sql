-- How several servers share the stations. These tables stay empty in an embedded database.

-- One unbroken stay of a server. It ends when the row is deleted: by the server, or by another that saw no beat for takeover_ms.
create table server_epoch (
    id          varchar(36) primary key,
    server      text not null,
    takeover_ms bigint not null,
    beat        bigint not null
);

-- Who drives each station, or did last, and how it stands, as JSON, for the other servers to show.
create table station_claim (
    station  text primary key,
    epoch    varchar(36) references server_epoch (id) on delete set null,
    server   text not null,
    machine  text not null,
    file     text not null,
    revision bigint not null,
    status   text
);

-- What one server asks of a station's driver, until it has the reply.
create table station_order (
    id      varchar(36) primary key,
    sender  varchar(36) not null references server_epoch (id) on delete cascade,
    driver  varchar(36) not null references server_epoch (id) on delete cascade,
    request text not null,
    taken   boolean not null,
    reply   text
);
