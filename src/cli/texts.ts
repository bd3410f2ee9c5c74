import { ENGLISH, type Texts } from "../messages/message.ts";
import { FILE_ADVICE } from "./file-texts.ts";

/** At a terminal, advice can name the flag to use. */
export const COMMAND_LINE: Texts = {
  ...ENGLISH,
  ...FILE_ADVICE,
  "choose-source": "Choose one with --source: {sources}.",
  "doubtful-characters":
    "Some characters look wrong when read as {charset}. Check the names, and try --encoding if they are.",
  "id-of-other-dialect":
    "The store has this id for a {stored} record, and this one is {incoming}. Import the file with its own --source.",
  "doubles-bare-ids":
    "{file} was not loaded: the store has its records already with no source, such as {id}. To update them, leave --source out. To store them twice, add --new-source.",
  "doubles-by-id":
    "{file} was not loaded: the store has its records already under their numbers in {field}, such as {id}. Give --id-from {field}.",
  "doubles-source":
    "{file} was not loaded: the source {source} has its records already, such as {id}. To update them, give --source {source}. To store them twice, add --new-source.",
  "id-field-absent":
    "{file} was not loaded: the books of its source are known by {field}, which its own lack. Give it its own --source, or name the field of its ids with --id-from.",
  "id-of-other-agency":
    "The store has this id for a record of {stored}, and this one is of {incoming}. Import the file with its own --source.",
  "id-of-other-record":
    "The store has this id for another title or name, from another catalogue. Import the file with its own --source, or with --replace if it is the same record.",
  "loaded-in-other-dialect":
    "The store has this very record as {stored}, and it now reads as {incoming}. Name the one that is right with --dialect.",
  "no-such-authority-source":
    '{file} was not loaded: there is no authority source "{source}". The store has: {sources}. Check --authority-source, or first import that file with --source {source}. If it is yet to be made, add --new-source.',
  "id-of-other-source": "The store has this id for a record of another source. Import the file with its own --source.",
  "more-findings": "and {more, number} more; --all lists them",
  "findings-hidden": `${ENGLISH["findings-hidden"]} --severity information lists them.`,
  "ids-or-kinds": "Give either the ids of findings or --kinds.",
  "names-in-unused-file": `${ENGLISH["names-in-unused-file"]} That is --authority-source. To make records of your own all the same, give --source here.`,
  "names-or-batch": "Give either names or --batch FILE.",
  "no-reason": "Give a --reason, of {limit, number} characters at most.",
  "no-store": "There is no store at {store}. Check --store, or import a file to make one.",
  "oai-no-marc": `${ENGLISH["oai-no-marc"]}; if one is, name it with --prefix`,
  "other-kind-has-id": "{missing} Try --kind {other}, which has that id.",
  "overwrites-others":
    "{file} was not loaded: its ids, such as {id}, are those of other titles or names in the store. If it is another catalogue, give it its own --source. To replace those records, add --replace.",
  "rejected-record": `${ENGLISH["rejected-record"]} The next harvest with --rejects FILE writes the record out.`,
  "skos-needs-iri":
    "SKOS needs --base-iri, the absolute IRI that each id is added to, such as https://example.org/authority/.",
  "system-id":
    "These records come from {system}, which knows them by {field} and not by their 001. Their ids were taken from there, as by --id-from {field}.",
  "unreadable-characters":
    "The record has bytes that are not {charset}. Mend it, or name its character set with --encoding.",
};
