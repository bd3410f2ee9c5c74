// Neo4j cannot record a schema change in the transaction that makes it, so every statement must be repeatable.
CREATE CONSTRAINT store_name IF NOT EXISTS FOR (n:Store) REQUIRE n.name IS UNIQUE;
CREATE CONSTRAINT authority_record_id IF NOT EXISTS FOR (n:AuthorityRecord) REQUIRE n.id IS UNIQUE;
CREATE CONSTRAINT bibliographic_record_id IF NOT EXISTS FOR (n:BibliographicRecord) REQUIRE n.id IS UNIQUE;
CREATE CONSTRAINT change_id IF NOT EXISTS FOR (n:Change) REQUIRE n.id IS UNIQUE;
CREATE INDEX changed_record_id IF NOT EXISTS FOR (n:ChangedRecord) ON (n.id);
CREATE CONSTRAINT authority_id IF NOT EXISTS FOR (n:Authority) REQUIRE n.id IS UNIQUE;
CREATE INDEX name_entry IF NOT EXISTS FOR (n:Name) ON (n.entry);
CREATE INDEX name_short_key IF NOT EXISTS FOR (n:Name) ON (n.shortKey);
CREATE INDEX posting_entry IF NOT EXISTS FOR (n:Posting) ON (n.entry);
CREATE INDEX name_order IF NOT EXISTS FOR (n:Name) ON (n.sortKey);
CREATE FULLTEXT INDEX name_words IF NOT EXISTS FOR (n:Name) ON EACH [n.terms]
  OPTIONS {indexConfig: {`fulltext.analyzer`: 'whitespace'}};
