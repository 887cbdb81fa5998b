-- What a campaign set out to do, as JSON. How far it has come is worked out from its runs.
create table campaign (
    id           varchar(36) primary key,
    created_at   bigint not null,
    charter      text not null,
    ended_at     bigint,
    abandoned_by text
);
create index campaign_open on campaign (created_at) where ended_at is null;
