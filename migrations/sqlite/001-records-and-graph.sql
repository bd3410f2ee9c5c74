CREATE TABLE state (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  json TEXT NOT NULL
) STRICT;

CREATE TABLE records (
  kind TEXT NOT NULL,
  id TEXT NOT NULL,
  source TEXT,
  authoritySource TEXT,
  dialect TEXT NOT NULL,
  version INTEGER NOT NULL,
  revision INTEGER NOT NULL,
  withdrawn INTEGER NOT NULL,
  edited INTEGER NOT NULL,
  marc TEXT NOT NULL,
  title TEXT,
  UNIQUE (kind, id)
) STRICT;

CREATE TABLE changes (
  id INTEGER PRIMARY KEY,
  editor TEXT NOT NULL,
  at TEXT NOT NULL,
  summary TEXT NOT NULL,
  authority TEXT
) STRICT;

CREATE TABLE changed_records (
  change INTEGER NOT NULL REFERENCES changes,
  kind TEXT NOT NULL,
  id TEXT NOT NULL,
  before TEXT,
  after TEXT NOT NULL,
  UNIQUE (change, kind, id)
) STRICT;
CREATE INDEX changes_by_record ON changed_records (kind, id, change);

-- Everything below is derived from the records.

CREATE TABLE entities (
  id TEXT PRIMARY KEY,
  type TEXT NOT NULL,
  status TEXT NOT NULL,
  source TEXT,
  heading TEXT NOT NULL,
  countries TEXT NOT NULL,
  governmentLevel TEXT,
  isMeeting INTEGER NOT NULL,
  usage TEXT
) STRICT, WITHOUT ROWID;

-- The high bits of a name's id count its terms, so the word index gives short names first without a sort.
CREATE TABLE names (
  id INTEGER PRIMARY KEY,
  authority TEXT NOT NULL,
  role TEXT NOT NULL,
  text TEXT NOT NULL,
  key TEXT NOT NULL,
  shortKey TEXT,
  kind TEXT,
  type TEXT NOT NULL,
  status TEXT NOT NULL,
  source TEXT,
  terms TEXT NOT NULL,
  sortKey TEXT NOT NULL
) STRICT;
CREATE VIRTUAL TABLE name_words USING fts5 (terms, content = '', detail = none, columnsize = 0, tokenize = ascii);
CREATE INDEX names_in_order ON names (sortKey);
CREATE INDEX names_by_key ON names (key, authority);
CREATE INDEX names_by_short_key ON names (shortKey) WHERE shortKey IS NOT NULL;

CREATE TABLE edges (
  type TEXT NOT NULL,
  "from" TEXT NOT NULL,
  "to" TEXT NOT NULL,
  relation TEXT NOT NULL,
  statements INTEGER NOT NULL,
  PRIMARY KEY (type, "from", "to", relation)
) STRICT, WITHOUT ROWID;
CREATE INDEX edges_by_target ON edges (type, "to", statements);

CREATE TABLE access_points (
  record TEXT NOT NULL,
  field INTEGER NOT NULL,
  tag TEXT NOT NULL,
  heading TEXT NOT NULL,
  authority TEXT,
  variants TEXT NOT NULL,
  PRIMARY KEY (record, field)
) STRICT, WITHOUT ROWID;
CREATE INDEX access_points_by_authority ON access_points (authority, record);

CREATE TABLE postings (
  key TEXT NOT NULL,
  value TEXT NOT NULL,
  PRIMARY KEY (key, value)
) STRICT, WITHOUT ROWID;
