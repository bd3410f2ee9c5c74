-- In format 1, a first load made these last, and one that was killed lacks them.
CREATE INDEX IF NOT EXISTS names_in_order ON names (sortKey);
CREATE INDEX IF NOT EXISTS edges_by_target ON edges (type, "to", statements);
CREATE INDEX IF NOT EXISTS access_points_by_authority ON access_points (authority, record);
