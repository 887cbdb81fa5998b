create table account (
    name          text primary key,
    full_name     text not null,
    role          varchar(16) not null,
    password_hash text,
    badge_digest  varchar(64) unique,
    enabled       boolean not null,
    demo          boolean not null
);

create table browser_session (
    digest            varchar(64) primary key,
    account           text not null references account (name),
    full_rights_until bigint not null,
    seen_at           bigint not null
);

create table api_token (
    id         varchar(36) primary key,
    name       text not null,
    digest     varchar(64) not null unique,
    role       varchar(16) not null,
    created_by text not null,
    created_at bigint not null,
    revoked_at bigint
);

create table audit (
    id          bigint primary key,
    recorded_at bigint not null,
    who         text not null,
    action      text not null,
    subject     text not null,
    detail      text not null
) ${clustered};

${refusal}
create trigger audit_is_not_changed before update on audit for each row ${refuse};
create trigger audit_is_not_deleted before delete on audit for each row ${refuse};
