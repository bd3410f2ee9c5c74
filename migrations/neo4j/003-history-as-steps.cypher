// A row of the log is a list of steps. One of an earlier format is a single step, with both versions whole.
MATCH (:Change)-[:CHANGED]->(r:ChangedRecord) WHERE r.steps IS NULL AND r.after IS NOT NULL
WITH r LIMIT 5000
SET r.steps = '[{"before":' + coalesce(r.before, 'null') + ',"after":' + r.after + '}]'
REMOVE r.before, r.after
RETURN count(*);
