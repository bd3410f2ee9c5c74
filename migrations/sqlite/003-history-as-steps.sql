-- A row of the log is a list of steps. One of an earlier format is a single step, with both versions whole.
ALTER TABLE changed_records RENAME COLUMN after TO steps;
UPDATE changed_records SET steps = '[{"before":' || ifnull(before, 'null') || ',"after":' || steps || '}]', before = NULL;
ALTER TABLE changed_records DROP COLUMN before;
