create table text_version (
    id         varchar(36) primary key,
    kind       varchar(16) not null,
    name       text not null,
    number     integer not null,
    state      varchar(16) not null,
    note       text not null,
    author     text not null,
    person     text not null,
    created_at bigint not null,
    based_on   integer,
    replaced   integer,
    decided_by text,
    decided_at bigint,
    content    text not null
);
create unique index text_version_number on text_version (kind, lower(name), number);
create unique index text_version_released on text_version (kind, lower(name)) where state = 'RELEASED';

create trigger text_version_is_not_changed
    before update of id, kind, name, number, note, author, person, created_at, based_on, content on text_version
    for each row ${refuse};
create trigger text_version_is_not_deleted before delete on text_version for each row ${refuse};
