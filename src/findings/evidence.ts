// What two records say, beyond their headings, of being one entity or two.

import { DIALECTS } from "../dialects/dialects.ts";
import { UNKNOWN_COUNTRIES } from "../dialects/model/countries.ts";
import { type Particulars, particularsIn } from "../dialects/model/particulars.ts";
import { fitsThesaurus } from "../dialects/model/thesauri.ts";
import { recordedForms } from "../following/refresh/cited-records.ts";
import type { AuthorityView } from "../graph/authority-view.ts";
import type { ParsedAuthority } from "../graph/parsed-record.ts";
import { looksLikeAcronym } from "../headings/heading.ts";
import { matchKey } from "../headings/match-key.ts";
import { agencyOf, bareNumber } from "../identifiers/numbers.ts";
import type { Reader } from "../lookup/reader.ts";
import { unpack } from "../marc/packed.ts";
import { type Message, say } from "../messages/message.ts";

const NOTHING: Particulars = { identifiers: [], start: null, end: null };
const known = new WeakMap<ParsedAuthority, Particulars>();

/** A person's years are also taken from the heading. */
function particularsOf({ own, type, heading }: AuthorityView): Particulars {
  if (!own) return NOTHING;
  const read =
    known.get(own) ?? particularsIn(DIALECTS[own.record.dialect].editor.description, unpack(own.record.marc));
  known.set(own, read);
  const dates = type === "PERSON" ? heading.parts.find(({ code }) => code === "f")?.value : undefined;
  const [, start = null, end = null] = /^(\d{4})?\.*-(\d{4})?\.*$/.exec(dates ?? "") ?? [];
  return { ...read, start: read.start ?? start, end: read.end ?? end };
}

export function inOtherCountries(a: AuthorityView, b: AuthorityView): boolean {
  const [ours = [], theirs = []] = [a, b].map(({ nationality }) =>
    nationality.map(({ country }) => country).filter((country) => !UNKNOWN_COUNTRIES.includes(country)),
  );
  return areDisjoint(ours, theirs);
}

function areDisjoint(a: readonly string[], b: readonly string[]): boolean {
  return a.length > 0 && b.length > 0 && !a.some((item) => b.includes(item));
}

/** As a cataloguer writes it, such as "ISNI 0000000121032683". */
export function sharedIdentifier(a: AuthorityView, b: AuthorityView): string | undefined {
  const shared = particularsOf(a).identifiers.find((key) => particularsOf(b).identifiers.includes(key));
  return shared && `${agencyOf(shared)} ${bareNumber(shared)}`;
}

async function parentsOf(reader: Reader, { id }: AuthorityView): Promise<string[]> {
  return (await reader.edges("SUBORDINATE_TO", "from", [id])).map(({ to }) => to);
}

/** Why they are two, if that is known. A shared identifier outweighs a country or a parent, which may have changed. */
export async function toldApart(reader: Reader, a: AuthorityView, b: AuthorityView): Promise<Message | null> {
  const [ours, theirs] = [particularsOf(a), particularsOf(b)];
  const [references, ourParents, theirParents] = await Promise.all([
    reader.edges("SEE_ALSO", "from", [a.id, b.id]),
    parentsOf(reader, a),
    parentsOf(reader, b),
  ]);
  const isLinked = references.some(({ to }) => to === a.id || to === b.id);
  if (isLinked || ourParents.includes(b.id) || theirParents.includes(a.id)) return say("apart-related");
  if ((["start", "end"] as const).some((end) => ours[end] && theirs[end] && ours[end] !== theirs[end]))
    return say("apart-dates");
  if (a.type !== b.type) return say("apart-types");
  if (!fitsThesaurus(a.own?.data.limits ?? {}, b.own?.data.limits ?? {})) return say("apart-thesauri");
  if (sharedIdentifier(a, b)) return null;
  // VIAF gives two numbers to records that it has failed to bring together.
  const registers = ours.identifiers.map(agencyOf).filter((agency) => agency !== "VIAF");
  if (theirs.identifiers.some((key) => registers.includes(agencyOf(key)))) return say("apart-identifiers");
  if (inOtherCountries(a, b)) return say("apart-countries");
  return areDisjoint(ourParents, theirParents) ? say("apart-parents") : null;
}

/** What else they have in common, besides a heading that is alike. An acronym follows from that, and adds nothing. */
export function corroboration(a: AuthorityView, b: AuthorityView): Message | null {
  const [ours = [], theirs = []] = [a, b].map(({ own }) => (own ? recordedForms(own) : []));
  const keys = new Set(theirs.map(({ text }) => matchKey(text)));
  const acronyms = [a, b].flatMap(({ variants }) =>
    variants.filter(({ kind }) => kind === "ACRONYM").map(({ heading }) => heading),
  );
  const shared = ours.find(
    (name) => keys.has(matchKey(name.text)) && !acronyms.includes(name) && !looksLikeAcronym(name.text),
  );
  const { start } = particularsOf(a);
  if (start && start === particularsOf(b).start) return say("same-date", { year: start });
  // Two persons may well share "Smith, J.".
  return shared && a.type !== "PERSON" ? say("same-variant", { name: shared.text }) : null;
}
