// A name that is typed as it would be printed becomes parts and indicators, in the same way for every edit.
import { isDeepStrictEqual } from "node:util";
import { isPresent } from "../../collections.ts";
import type { EntityType } from "../../headings/entity-types.ts";
import type { Heading } from "../../headings/heading.ts";
import { matchKey } from "../../headings/match-key.ts";
import { beginsWithJurisdiction, dividedParts, typedParts } from "../../headings/typed-name.ts";
import type { Subfield } from "../../marc/record.ts";
import { say } from "../../messages/message.ts";
import type { Edit } from "../core/edit.ts";
import type { Identity } from "../core/record-edit.ts";
import { checkLength, type HeadingInput, refuse } from "./heading-input.ts";

/** What is left of `Acme (Kranj)` or `Acme. Board` without `Acme`. */
const NAMELESS = /^\s*(?:[.,:/]\s|(?:\([^()]*\)|<[^<>]*>)(?:$|[.,]| [(<]))/;

/** The input without `text`. `previous` is the heading that it corrects or follows. */
export async function dividedInput(
  edit: Edit,
  file: Pick<Identity, "source" | "dialect">,
  { text, divideParts, ...input }: HeadingInput,
  type: EntityType,
  previous?: Heading,
): Promise<HeadingInput> {
  if ([text, input.parts, input.subfields].filter(isPresent).length !== 1) refuse(say("parts-or-subfields"));
  const keepsBrackets = file.dialect === "MARC21";
  checkLength(text ?? input.parts?.map(({ value }) => value).join("") ?? "");
  const parts = isPresent(text)
    ? typedParts(type, text, keepsBrackets)
    : divideParts && input.parts && dividedParts(type, input.parts, previous?.parts ?? [], keepsBrackets);
  if (!parts) return input;
  const isOpen = type === "CORPORATE_BODY" && !input.indicators;
  return { ...input, parts, indicators: isOpen ? await entryOf(edit, file.source, parts, previous) : input.indicators };
}

/** Subfields stand as they are given, so a body that is really called `(hed)` can have those. */
export function checkHasName({ text, parts }: HeadingInput, previous: Heading | undefined): void {
  const entry = text ?? parts?.[0]?.value ?? "";
  const isNameless = entry.trim() ? NAMELESS.test(entry) : (parts ?? []).some(({ value }) => value.trim());
  if (isNameless && entry !== previous?.parts[0]?.value) refuse(say("no-name"));
}

function unitsOf(parts: readonly Subfield[]): string[] {
  return parts.filter(({ code }) => code === "b").map(({ value }) => value);
}

/**
 * Whether a body is entered under a jurisdiction. Null leaves that to the heading before, which holds while a part
 * of it does: `Zenda. Council` may become `Zenda. Senate` or `Strelsau. Council`, and says nothing of `Acme. Board`.
 */
async function entryOf(
  edit: Edit,
  source: string | null,
  parts: readonly Subfield[],
  previous: Heading | undefined,
): Promise<string | null> {
  const [units, unitsBefore] = [unitsOf(parts), unitsOf(previous?.parts ?? [])];
  const keepsEntryElement = previous?.parts[0]?.value === parts[0]?.value;
  if (keepsEntryElement && unitsBefore.length > 0) return null;
  if (units.length > 0 && (beginsWithJurisdiction(parts) || (await beginsWithPlace(edit, source, parts)))) return "|1";
  const wasUnderPlace = previous?.indicators?.[1] === "1";
  if (!wasUnderPlace || keepsEntryElement || isDeepStrictEqual(units, unitsBefore)) return null;
  return parts.some(({ code }) => code === "g") ? "|0" : "|2";
}

async function beginsWithPlace(edit: Edit, source: string | null, parts: readonly Subfield[]): Promise<boolean> {
  const firstUnit = parts.findIndex(({ code }) => code === "b");
  const above = parts.slice(0, firstUnit).map(({ value }) => value);
  const names = await edit.reader.names([matchKey(above.join(" "))]);
  return names.some((name) => name.type === "PLACE" && name.role === "HEADING" && name.source === source);
}
