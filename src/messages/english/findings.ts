/** What the checks find. */
export const FINDINGS = {
  "ambiguous-link": 'Field {tag} "{heading}" fits {records} records. Link it to the right one, or merge them.',
  "blind-reference": 'Field {tag} "{heading}" {leads}. Import or create that record, or remove the reference.',
  "cites-replaced": "cites {cited}, which was replaced by {entity}. A refresh moves it there.",
  "cites-moved": "cites {cited}, whose field 990 moves this publication to {entity}. A refresh does that.",
  left: "needs a decision. {why}",
  "left-with-candidates": "needs a decision. {why} Candidates: {candidates}.",
  "edit-conflict":
    "Field {tag} was changed both here and by an update, and the update won: {theirs}. Ours was: {ours}. Edit the record again if ours is right.",
  "edit-removed":
    "Field {tag} was changed here, and an update removed it. Ours was: {ours}. Edit the record again if ours is right.",
  "duplicate-heading":
    '{records} records have the heading "{heading}". Merge them, or tell them apart with qualifiers.',
  "leads-nowhere": "leads to no record",
  "leads-to-deleted": "leads to {id}, which was deleted",
  "leads-to-missing": "leads to {id}, which is not in the store",
  loop: "{ids} form a loop of {chain}. Remove the reference that is wrong.",
  "missing-authority":
    "{entity} is cited by {records, plural, one {# record} other {# records}}, but its own is not in the store. Import it, or establish the name.",
  "not-authorised": "is not the authorised heading of {entity}. A refresh brings it up to date.",
  "one-way-reference":
    "Only one of the two records says that {to} is {relation} to {from}. Add that reference again, and the other gets its field.",
  "orphan-variant":
    'Field {tag} "{heading}" belongs to no one heading of its record. Give it the $3 or the $6 of its heading.',
  "outdated-heading": 'Field {tag} "{heading}" {fault}',
  "own-relative": "Record {id} puts itself above, below, before or after itself. Remove that reference.",
  "probable-duplicate": "{first} and {second} look like one name. Merge them if they are one body.",
  "proposed-variant":
    'Field 916 proposes the variant "{name}". Add it to the body\'s authority record, or remove the field.',
  "type-CORPORATE_BODY": "a body",
  "type-FAMILY": "a family",
  "type-OTHER": "a title or topic",
  "type-PERSON": "a person",
  "type-PLACE": "a place",
  "unestablished-name":
    '"{heading}" is used in {records, plural, one {# record} other {# records}} and has no authority record. Establish it, or link those to one.',
  "unused-authority": "No bibliographic record cites {entity}. Delete it if it is not needed.",
  "variant-conflict":
    'The variant "{variant}" of {id} is the heading of {holders}. Qualify it, make it a see-also, or merge the records.',
  "wrong-entity-type":
    'Field {tag} "{heading}" is for {wanted}, but its number leads to {entity}, {found}. Link it to the right record, or correct its tag.',
  "finding-in-AUTHORITY": "{id}: {message}",
  "finding-in-BIBLIOGRAPHIC": "bibliographic {id}: {message}",
  "findings-of-kind": "{kind}: {count, plural, one {# finding} other {# findings}}",
  "findings-in-all": "{count, plural, one {# finding} other {# findings}} in all.",
  "more-findings": "and {more} more",
} as const;
