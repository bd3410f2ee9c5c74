-- A process of the release before checked the format only as it started. Without this table it can do nothing.
ALTER TABLE state RENAME TO store_state;
UPDATE store_state SET json = json_set(json, '$.changedAt', strftime('%Y-%m-%dT%H:%M:%fZ'));

-- A record takes the time of its commit's log entry. An import that only created records made none.
ALTER TABLE records RENAME COLUMN withdrawn TO creationUndone;
ALTER TABLE records ADD COLUMN changedAt TEXT NOT NULL DEFAULT '';
UPDATE records SET changedAt = ifnull((SELECT at FROM changes WHERE id = revision AND at < migrated), migrated)
  FROM (SELECT json ->> 'changedAt' AS migrated FROM store_state);
CREATE INDEX records_by_time ON records (kind, changedAt, id);
CREATE INDEX edited_records ON records (kind, changedAt, id) WHERE edited;
ALTER TABLE records ADD COLUMN localEdits TEXT;

ALTER TABLE changes ADD COLUMN codedSummary TEXT;
ALTER TABLE changes ADD COLUMN size INTEGER NOT NULL DEFAULT 0;
ALTER TABLE changes ADD COLUMN inParts INTEGER NOT NULL DEFAULT 0;
UPDATE changes SET size = (SELECT count(*) FROM changed_records WHERE change = changes.id);

CREATE TABLE jobs (
  id TEXT PRIMARY KEY,
  active INTEGER NOT NULL,
  json TEXT NOT NULL
) STRICT;
CREATE INDEX active_jobs ON jobs (id) WHERE active;

CREATE TABLE ledger (
  key TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT;

CREATE TABLE findings (
  position TEXT NOT NULL UNIQUE,
  subject TEXT NOT NULL,
  id TEXT NOT NULL,
  json TEXT NOT NULL
) STRICT;
CREATE INDEX findings_by_subject ON findings (subject);
CREATE INDEX findings_by_id ON findings (id);

-- In format 1, a first load made these last, and one that was killed lacks them.
CREATE INDEX IF NOT EXISTS names_in_order ON names (sortKey);
CREATE INDEX IF NOT EXISTS edges_by_target ON edges (type, "to", statements);
CREATE INDEX IF NOT EXISTS access_points_by_authority ON access_points (authority, record);

-- FTS5 skips through a common word's names from page to page, and reads each page that it lands on from its start.
INSERT INTO name_words (name_words, rank) VALUES ('pgsz', 500);
