/** Faults of the records in a file, and of a harvest. */
export const RECORDS = {
  "a-blank": "a blank",
  "a-digit": "a digit",
  "aleph-no-field": 'The line "{line}" is not a field: it must begin with a system number of nine digits and a tag.',
  "both-link-subfields": "The field has both $3 and $6, and $3 wins. Remove $6.",
  "books-not-converted":
    "Bibliographic records are not converted to another dialect, only name authority records. Export them without a dialect.",
  "format-without-dialect": "A dialect is for MARC records, and not for {format}.",
  "names-only-converted":
    "{records, plural, one {# record was} other {# records were}} left out: only those of names are converted, and not topics, titles or references.",
  "no-counterpart": "{field} had no counterpart, in {records, plural, one {# record} other {# records}}.",
  "cannot-export": "Cannot export record {id}{field, select, none {} other {, field {field}}}. {reason}",
  "comarc-countries": "the three lower-case letters of ISO 3166, xxx or zzz",
  "doubly-encoded":
    '"{word}" seems to have been encoded as UTF-8 twice, and to mean "{meant}". It was stored as it is. Have the file\'s source mend it.',
  "doubtful-characters":
    "Some characters look wrong when read as {charset}. Check the names, and name the character set if they are.",
  either: "{first} or {second}",
  "id-of-other-dialect":
    "The store has this id for a {stored} record, and this one is {incoming}. Import the file into a source of its own.",
  "id-of-other-source":
    "The store has this id for a record of another source. Import the file into a source of its own.",
  "in-field": "Field {field}: {fault}",
  "invalid-identifier": '"{value}" is no {scheme}: its form or its check digit is wrong. Look it up again.',
  "invalid-code": '"{code}" is no code of {subfield}. Use {advice}.',
  "invalid-indicator": 'Indicator {position} is "{indicator}". Use {choices}.',
  "invalid-link-number": '$6 is "{number}". Use two digits from 01 to 99, the same in the heading and its variants.',
  "invalid-tag": 'The tag "{tag}" is not three digits or letters.',
  "iso2709-cut-off": "The record is cut off in its last field.",
  "iso2709-damaged-leader": "The record's leader or directory is damaged.",
  "iso2709-field-count": "The record is cut off or damaged: its directory lists {listed} fields, and it has {found}.",
  "iso2709-field-too-long":
    "The field is {length} bytes long, and ISO 2709 holds {limit} at most. Export as MARCXML, JSON or MRK.",
  "iso2709-record-too-long":
    "The record is {length} bytes long, and ISO 2709 holds {limit} at most. Export as MARCXML, JSON or MRK.",
  "iso2709-unwritable": "ISO 2709 cannot hold the character {character}. Export as MRK, which can.",
  "iso2709-wrong-directory": "The record's directory does not agree with its fields.",
  "iso2709-wrong-lengths":
    "The lengths in the directory are wrong, so the fields were told by their terminators. Check that none is cut short.",
  "json-field": "A field is not an object with its tag as the key.",
  "json-field-content": 'The field is neither a string nor an object of "ind1", "ind2" and "subfields".',
  "json-leader": "The leader is not a string.",
  "json-malformed": 'The JSON is not well-formed: "{reason}".',
  "json-no-fields": 'The record has no list named "fields".',
  "json-subfield": "A subfield is not an object with its code as the key and a string as the value.",
  "line-form-no-field": 'The line "{line}" is not a field: it must begin with a tag of three digits.',
  "long-indicator": 'The indicator "{indicator}" is not one character.',
  "long-subfield-code": 'The subfield code "{code}" is not one character.',
  "misplaced-region":
    'The region "{region}" does not follow a country, and was ignored. Put its $a directly before it.',
  "missing-heading": "The authority record has no heading, so no name leads to it but its variants. Add one.",
  "missing-name": "The field has no $a. Add the entry element of the name.",
  "mrk-bare-dollar": "A $ has no subfield code. Write a dollar sign as {mnemonic}.",
  "mrk-no-field": 'The line "{line}" is not a field: it must begin with = and a tag.',
  "no-fields": "The record has no fields.",
  "no-id":
    "The record has no id and was stored as {number}. Give it one, or a later version of it will be another record.",
  "no-subfields": "The field has no subfields, and was kept as plain text. Put its text in one.",
  "one-of": "one of {codes}",
  "repeated-field": "The field may not repeat. Keep one, or join them.",
  "several-ids":
    'The record has the ids "{first}" and "{other}". The first is taken: remove the one that is not yours.',
  "repeated-id":
    'An earlier record of this file has the id "{written}", so this one was stored as {number}. Give it an id of its own.',
  "repeated-in-script":
    "The field may not repeat, except in another script named in {subfield}. Keep one, or join them.",
  "repeated-subfield": "Subfield {subfield} may not repeat. Keep one.",
  "replaces-edited-record":
    "This replaces a record that was edited here. The history has the edited one, and undo brings it back.",
  "stray-text-kept": '"{text}" stood outside any subfield, and was kept as $a. Give it the code that it should have.',
  "text-before-subfields": '"{text}" stands before the first subfield, where only two indicators fit.',
  "too-few-indicators": "The field has fewer than two indicators; blanks were put in their place. Check them.",
  "too-many-indicators": "The field has more than two indicators.",
  "two-leaders": "The record has two leaders. Split it into two records.",
  "unimarc-countries": "the two letters of ISO 3166, XX or ZZ",
  "unreadable-characters": "The record has bytes that are not {charset}. Mend it, or name its character set.",
  "unsupported-format":
    "This is {format, select, INTERMARC {an INTERMARC} other {a {format}}} record, which is not read. Export it as COMARC, UNIMARC or MARC 21 authority or bibliographic records.",
  "unusable-id":
    'The record has the id "{written}", which cannot be used, and was stored as {number}. Give it one, or a later version of it will be another record.',
  "wrong-charset-declaration":
    "The record declares {charset} but is in UTF-8, and was read so. Have its source mend the declaration.",
  "xml-bare-mark": "The XML is not well-formed: {reason} Check for a bare & or <; entities of a DTD are not read.",
  "xml-cut-off": "The record is cut off: it has no </record>.",
  "xml-malformed": "The XML is not well-formed: {reason}",
  "xml-misplaced-element": 'The element "{name}" does not belong here.',
  "xml-no-record": "Fields stand outside any record: a <record> tag is missing or damaged.",
  "xml-stray-text": 'The text "{text}" stands outside any subfield.',
  "xml-unwritable": "XML cannot hold the character {character}. Export as MRK, which can.",
  "at-record": "record {record}",
  "at-id": "id {id}",
  "at-field": "field {field}",
  "at-line": "line {number}",
  "at-byte": "byte {number}",
  "at-end": "end of file",
  "notice-rejected": "{file}: {where}: rejected. {message}",
  "notice-warning": "{file}: {where}: warning. {message}",
  "other-rejects": "Rejected records of another syntax are in {file}.",
  "about-file": "{file}: {message}",
  "invalid-id-field": '"{text}" names no place for an id. Give a tag and a subfield code, such as 999c.',
  "edit-gave-way": "This field was changed here too. The incoming one was taken, and a finding has the other.",
  "not-a-repository-address": "Give the repository's base address, beginning http:// or https://, without a login.",
  "cannot-harvest":
    "Cannot harvest {address}: {reason}. What was harvested until now is stored, and the next harvest gets the rest.",
  "oai-html": "it answered with a web page, not with OAI-PMH",
  "oai-not-oai": "its reply is not OAI-PMH",
  "oai-cut-short": "its reply was cut short",
  "oai-too-large": "its reply is longer than {limit, number} bytes",
  "oai-status": "it answered with the HTTP status {status}",
  "oai-silent": "it timed out, with no answer for {seconds, plural, one {# second} other {# seconds}}",
  "oai-unreachable": "it cannot be reached ({detail})",
  "oai-come-later": "it asks to be tried again in {seconds, number} seconds",
  "oai-no-marc": "none of its formats ({formats}) is known as MARC in XML",
  "oai-error": 'it answered with the error {code} ("{text}")',
  "oai-token-repeats": 'it repeats the resumption token "{token}", so its list would never end',
  "oai-item-not-marc": "The item holds no MARC record in XML.",
  "oai-deletion-unknown":
    "The item is deleted, but it was never harvested, and its identifier does not tell its record. Nothing is marked as deleted.",
  "oai-waiting": "The repository is busy. Waiting {seconds, plural, one {# second} other {# seconds}}, as it asks.",
  "oai-restarting": "The repository no longer takes its resumption token. Asking for the list again.",
  "system-id":
    "These records come from {system}, which knows them by {field} and not by their 001. Their ids were taken from there.",
  "id-field-absent":
    "{file} was not loaded: the books of its source are known by {field}, which its own lack. Give it a source of its own, or name the field of its ids.",
  "id-of-other-agency":
    "The store has this id for a record of {stored}, and this one is of {incoming}. Import the file into a source of its own.",
  "id-of-other-record":
    "The store has this id for another title or name, from another catalogue. Import the file into a source of its own.",
  "loaded-in-other-dialect":
    "The store has this very record as {stored}, and it now reads as {incoming}. Name the dialect that is right.",
  "doubles-source":
    "{file} was not loaded: the source {source} has its records already, such as {id}. To update them, name that source. If they are to be stored twice, say that the source is a new one.",
  "doubles-bare-ids":
    "{file} was not loaded: the store has its records already with no source, such as {id}. To update them, name no source. If they are to be stored twice, say that the source is a new one.",
  "doubles-by-id":
    "{file} was not loaded: the store has its records already under their numbers in {field}, such as {id}. Take the ids from that field.",
  "no-such-authority-source":
    '{file} was not loaded: there is no authority source "{source}". The store has: {sources}. Check the name, or load that file first.',
  "oai-number-taken":
    "A record of another of the repository's sources has this number. Harvest each source by its set, into a source of its own.",
  "rejected-earlier":
    "An earlier harvest rejected this record, and it is not in the store: {reason} It is told of until the finding {finding} is dismissed.",
  "overwrites-others":
    "{file} was not loaded: its ids, such as {id}, are those of other titles or names in the store. If it is another catalogue, give it a source of its own.",
  "no-book-in-dialect":
    "By its leader this is no book, and yet it is no authority record in {dialect}. Name another dialect, or none.",
} as const;
