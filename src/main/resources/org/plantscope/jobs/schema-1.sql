-- Released stores were made by this file: never edit it. Add schema-2.sql, and raise Database.FORMAT.
-- Times are milliseconds since 1970 UTC.
CREATE TABLE job (
    number        INTEGER PRIMARY KEY AUTOINCREMENT,
    id            TEXT    NOT NULL UNIQUE,
    door          TEXT    NOT NULL,
    once_key      TEXT,
    file_name     TEXT    NOT NULL,
    reply_to      TEXT    NOT NULL,
    state         TEXT    NOT NULL,
    submitted     INTEGER NOT NULL,
    finished      INTEGER,
    delivered     INTEGER NOT NULL DEFAULT 0,
    summary       TEXT    NOT NULL DEFAULT '[]',
    answer_name   TEXT,
    crashes       INTEGER NOT NULL DEFAULT 0,
    crashes_alone INTEGER NOT NULL DEFAULT 0,
    UNIQUE (door, once_key)
);

CREATE INDEX job_by_state ON job (state);

CREATE INDEX job_by_delivery ON job (door, delivered);

CREATE TABLE part (
    job     TEXT NOT NULL REFERENCES job (id) ON DELETE CASCADE,
    kind    TEXT NOT NULL,
    content BLOB NOT NULL,
    PRIMARY KEY (job, kind)
);

CREATE TABLE record (
    door    TEXT NOT NULL,
    name    TEXT NOT NULL,
    value   TEXT NOT NULL,
    expires INTEGER,
    PRIMARY KEY (door, name)
);
