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
  "id-of-other-source": "The store has this id for a record of another source. Import the file with its own --source.",
  "more-findings": "and {more, number} more; --all lists them",
  "findings-hidden": `${ENGLISH["findings-hidden"]} --severity information lists them.`,
  "ids-or-kinds": "Give either the ids of findings or --kinds.",
  "names-or-batch": "Give either names or --batch FILE.",
  "no-reason": "Give a --reason, of {limit, number} characters at most.",
  "no-store": "There is no store at {store}. Check --store, or import a file to make one.",
  "oai-no-marc": `${ENGLISH["oai-no-marc"]}; if one is, name it with --prefix`,
  "other-kind-has-id": "{missing} Try --kind {other}, which has that id.",
  "skos-needs-iri":
    "SKOS needs --base-iri, the absolute IRI that each id is added to, such as https://example.org/authority/.",
  "replaces-edited-record": `${ENGLISH["replaces-edited-record"]} --keep-edits keeps such edits.`,
  "system-id":
    "These records seem to come from {system}, which knows them by {field} and not by their 001. Import them with --id-from {field}, or a later export may not replace them.",
  "unreadable-characters":
    "The record has bytes that are not {charset}. Mend it, or name its character set with --encoding.",
};
