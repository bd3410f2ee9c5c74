// A statement that returns a count is run again until that is 0.

// A process of the release before checked the format only as it started. Without a state to read it can do nothing.
MATCH (store:Store {name: 'authority-graph'}) SET store.lock = true REMOVE store.lock
WITH store WHERE store.migrated IS NULL
WITH store, store.state AS state, datetime({epochMillis: timestamp()}) AS now
WITH store, state, left(toString(now), 16) + ':' + right('0' + toString(now.second), 2) + '.'
  + right('00' + toString(now.millisecond), 3) + 'Z' AS migrated
SET store.migrated = migrated, store.state = 'Upgraded to a newer format',
  store.json = '{"changedAt":"' + migrated + '",' + substring(state, 1);

// A record takes the time of its commit's log entry. An import that only created records made none.
MATCH (store:Store {name: 'authority-graph'})
MATCH (n:AuthorityRecord|BibliographicRecord) WHERE n.change IS NULL AND n.marc IS NOT NULL
WITH store, n LIMIT 20000
OPTIONAL MATCH (c:Change) USING INDEX SEEK c:Change(id) WHERE c.id = toInteger(n.revision) AND c.at < store.migrated
SET n.change = coalesce(c.at, store.migrated) + '\t' + n.id, n.revision = toInteger(n.revision)
RETURN count(*);
CREATE INDEX authority_record_change IF NOT EXISTS FOR (n:AuthorityRecord) ON (n.change);
CREATE INDEX bibliographic_record_change IF NOT EXISTS FOR (n:BibliographicRecord) ON (n.change);

MATCH (c:Change)-[:CHANGED]->(r:ChangedRecord) WHERE r.entry IS NULL
WITH c, r LIMIT 20000
SET r.entry = toString(c.id) + '\t' + r.kind + '\t' + r.id
RETURN count(*);
CREATE INDEX changed_record_entry IF NOT EXISTS FOR (n:ChangedRecord) ON (n.entry);

MATCH (c:Change) WHERE c.size IS NULL AND c.editor IS NOT NULL AND c.summary IS NOT NULL
WITH c LIMIT 20000
SET c.size = COUNT { (c)-[:CHANGED]->() }, c.inParts = false
RETURN count(*);

CREATE CONSTRAINT authority_graph_job_id IF NOT EXISTS FOR (n:AuthorityGraphJob) REQUIRE n.id IS UNIQUE;
CREATE CONSTRAINT authority_graph_entry_key IF NOT EXISTS FOR (n:AuthorityGraphEntry) REQUIRE n.key IS UNIQUE;
CREATE INDEX authority_graph_finding_position IF NOT EXISTS FOR (n:AuthorityGraphFinding) ON (n.position);
CREATE INDEX authority_graph_finding_subject IF NOT EXISTS FOR (n:AuthorityGraphFinding) ON (n.subject);
CREATE INDEX authority_graph_finding_id IF NOT EXISTS FOR (n:AuthorityGraphFinding) ON (n.id);
