import { divide, isHeadingSpan } from "../../dialects/model/spans.ts";
import { NAME_CODES, SCRIPTS } from "../../dialects/unimarc-family/codes.ts";
import { type Form, fieldOf, formIn, type HeadingRules } from "../../dialects/writing/wording.ts";
import { buildHeading } from "../../headings/build.ts";
import type { EntityType } from "../../headings/entity-types.ts";
import { type Heading, MEETING_PARTS, SUBDIVISION_CODES } from "../../headings/heading.ts";
import { matchKey } from "../../headings/match-key.ts";
import { excerpt } from "../../marc/problem.ts";
import type { Subfield } from "../../marc/record.ts";
import { UserError } from "../../messages/errors.ts";
import { type Message, say } from "../../messages/message.ts";

export interface HeadingInput {
  /** As it would be printed. */
  readonly text?: string | null;
  readonly parts?: readonly Subfield[] | null;
  /** Whether a name among the parts is divided further, as `text` is. */
  readonly divideParts?: boolean | null;
  /** In the codes and punctuation of the record's own dialect. */
  readonly subfields?: readonly Subfield[] | null;
  readonly indicators?: string | null;
  readonly language?: string | null;
  readonly script?: string | null;
}

// Leaves room for the rest of a field within ISO 2709's 9,999 bytes.
export const LONGEST_BYTES = 9_000;

export function refuse(message: Message): never {
  throw new UserError("INVALID_INPUT", message);
}

/**
 * From parts or subfields: see `dividedInput` for text. `previous` is a heading of the same record. It lends what the
 * input leaves open: indicators, and the kind of title.
 */
export function toForm(input: HeadingInput, type: EntityType, rules: HeadingRules, previous?: Form): Form {
  const form = input.subfields
    ? fromSubfields(input.subfields, input, type, rules, previous)
    : { heading: fromParts(input, type, previous?.heading) };
  checkLength(form.heading.text);
  return { ...form, heading: { ...form.heading, ...detailsOf(input) } };
}

export function checkLength(name: string): void {
  if (Buffer.byteLength(name) > LONGEST_BYTES)
    throw new UserError("LIMIT_EXCEEDED", say("heading-too-long", { limit: LONGEST_BYTES }));
}

function fromParts({ parts, indicators }: HeadingInput, type: EntityType, previous: Heading | undefined): Heading {
  const codes = NAME_CODES[type] + SUBDIVISION_CODES;
  const stray = parts?.find(({ code }) => code.length !== 1 || !codes.includes(code));
  if (stray) refuse(say("stray-part", { code: excerpt(stray.code), codes: [...codes] }));
  const heading = buildHeading(type, parts ?? []);
  checkEntryElement(heading.parts, "part");
  return type === "CORPORATE_BODY" ? { ...heading, indicators: indicatorsOf(heading, indicators, previous) } : heading;
}

/** The subfields stand as they are given. Only the tag and the indicators are worked out. */
function fromSubfields(
  subfields: readonly Subfield[],
  input: HeadingInput,
  type: EntityType,
  rules: HeadingRules,
  previous: Form | undefined,
): Form {
  const unfit = subfields.find(({ value }) => !value.trim() || /[^\P{Cc}\u0088\u0089\u0098\u009c]|\p{Cs}/u.test(value));
  if (unfit) refuse(say("unfit-subfield", { code: excerpt(unfit.code) }));
  checkEntryElement(subfields, "subfield");
  const like = previous?.written?.wording;
  const fieldFor = (heading: Heading) => ({ ...fieldOf("1", rules.spell(heading, like)), subfields });
  // What the subfields say of the tag and the indicators shows once they have been read as the old heading's would be.
  const isMeeting =
    (/^[01]/.test(input.indicators ?? "") ? input.indicators : previous?.heading.indicators)?.[0] === "1";
  const rough = fieldFor({ type, parts: previous?.heading.parts ?? [], text: "", indicators: `${Number(isMeeting)}2` });
  const read = rules.read({ ...rough, ind1: type === "PERSON" && rough.ind1 === "0" ? "1" : rough.ind1 }, "AUTHORITY");
  const field = fieldFor(
    type === "CORPORATE_BODY" ? { ...read, indicators: indicatorsOf(read, input.indicators, previous?.heading) } : read,
  );

  const spans = divide(field, rules.spanTable(field, "AUTHORITY"));
  const stray = subfields.find(({ code }, index) => code.length !== 1 || !isHeadingSpan(spans[index]));
  if (stray) refuse(say("stray-subfield", { code: excerpt(stray.code), dialect: rules.dialect }));
  const form = formIn(rules, field, "AUTHORITY");
  if (form.heading.type !== type) refuse(say("other-kind-of-heading"));
  return form;
}

function checkEntryElement([first, ...rest]: readonly Subfield[], noun: "part" | "subfield"): void {
  if (first?.code !== "a" || !matchKey(first.value)) refuse(say(`no-entry-${noun}`));
  if (rest.some(({ code }) => code === "a")) refuse(say("two-entry-elements"));
}

function detailsOf(input: HeadingInput): Pick<Heading, "language" | "script"> {
  const language = input.language?.toLowerCase() || undefined;
  if (language && !/^[a-z]{3}$/.test(language)) refuse(say("invalid-language", { language: excerpt(language) }));
  const scripts = [...new Set(SCRIPTS.values())];
  const script = input.script
    ? (SCRIPTS.get(input.script) ?? scripts.find((code) => code.toLowerCase() === input.script?.toLowerCase()))
    : undefined;
  if (input.script && !script) refuse(say("invalid-script", { script: excerpt(input.script), known: scripts }));
  return { language, script };
}

export function indicatorsOf(
  { parts }: Heading,
  given: string | null | undefined,
  previous: Heading | undefined,
): string {
  if (given && !/^[01|][012]$/.test(given)) refuse(say("invalid-heading-indicators", { indicators: excerpt(given) }));
  const has = (codes: string): boolean => parts.some(({ code }) => codes.includes(code));
  const wasMeeting = previous?.indicators?.[0] === "1";
  // A meeting entered under a body counts as that body's, and a meeting's own unit as the meeting's.
  const meeting = has("b")
    ? wasMeeting && previous.parts.some(({ code }) => code === "b")
    : wasMeeting || has(MEETING_PARTS);
  const entry = has("g") ? "0" : previous?.indicators?.[1] === "1" ? "1" : "2";
  return given ? given.replace("|", String(Number(meeting))) : `${Number(meeting)}${entry}`;
}
