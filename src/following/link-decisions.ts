// Which record `link` may tie an access point to.

import { compareText, only, unique } from "../collections.ts";
import type { Mention } from "../dialects/model/model.ts";
import { isEnteredOtherwise, isOthersName } from "../dialects/model/name-limits.ts";
import { mayStandIn } from "../dialects/model/thesauri.ts";
import type { OnNote } from "../editing/core/bad-names.ts";
import { unlessBad } from "../editing/core/bad-names.ts";
import type { Edit } from "../editing/core/edit.ts";
import { canHoldAuthorityId, linked } from "../editing/fields/authority-id.ts";
import type { CitingField } from "../editing/fields/citing-fields.ts";
import { givesAsOther, referringTo } from "../editing/fields/related-names.ts";
import { type Target, targetOf } from "../editing/fields/target.ts";
import type { AuthorityView } from "../graph/authority-view.ts";
import type { AuthorityFiles } from "../graph/ids.ts";
import { filesIn } from "../graph/ids.ts";
import { linkKeysOf } from "../graph/link-keys.ts";
import { type Link, Linker, rivalNumber } from "../graph/linker.ts";
import { isLocalRecord, keepsItsHeadingFrom, takesLocalNumber } from "../graph/local-records.ts";
import { hasLiveRecord } from "../graph/model.ts";
import { levelsOf } from "../headings/build.ts";
import { distinctionOf, hasOnlyEndDate } from "../headings/distinctions.ts";
import { isNameType } from "../headings/entity-types.ts";
import { type Heading, isSubdivision, looksLikeAcronym } from "../headings/heading.ts";
import { jurisdictionOf } from "../headings/jurisdictions.ts";
import { matchKeys } from "../headings/match-key.ts";
import { haveSameWords } from "../headings/same-words.ts";
import { compact } from "../identifiers/numbers.ts";
import type { Reader } from "../lookup/reader.ts";
import { resolve } from "../lookup/resolve/resolve.ts";
import type { DataField } from "../marc/record.ts";
import { readAsOne } from "../matching/read-as-one.ts";
import { LinkIndex } from "../projection/link-index.ts";

export type LinkOutcome = "linked" | "ambiguous" | "notFound";

export interface Decision {
  readonly outcome: LinkOutcome;
  readonly authority: string | null;
  readonly version?: number;
  /** The field has another name of the entity than its heading. */
  readonly takesHeading?: boolean;
  /** Where there is no link: the records that come nearest. */
  readonly nearest?: readonly string[];
}

const NOT_FOUND: Decision = { outcome: "notFound", authority: null };
const AMBIGUOUS: Decision = { outcome: "ambiguous", authority: null };
const STRICT_METHODS = ["EXACT", "NORMALIZED", "TRANSLITERATED"];
const MOST_REMEMBERED = 100_000;

export class LinkDecisions {
  private readonly resolved = new Map<string, Decision>();

  constructor(
    private readonly loose: boolean,
    private readonly onNote?: OnNote,
  ) {}

  /** Linking may give a record a number, and so a new version. It also brings variants that a loose match may take. */
  forgetWhatLinksChange(): void {
    if (this.loose) this.resolved.clear();
    for (const [key, { outcome }] of this.resolved) if (outcome === "linked") this.resolved.delete(key);
  }

  /** Leaves out the fields that have the number they need, and those that can hold none. `edit` is never committed. */
  async about(
    edit: Edit,
    citingFields: readonly CitingField[],
  ): Promise<{ citing: CitingField; decision: Decision }[]> {
    const { reader } = edit;
    const open = citingFields.filter(({ mention }) => mention.heading.text);
    const linkIndex = await new LinkIndex(reader).load(
      open.flatMap(({ mention, record }) => linkKeysOf(mention, record.authoritySource)),
    );
    const links = open.map(({ mention, record }) => new Linker(linkIndex, record.authoritySource).link(mention));
    const views = await Promise.all(links.map(({ id }) => (id === null ? null : reader.view(id))));
    const recorded = unique(views).filter((view) => view && hasLiveRecord(view.status)) as AuthorityView[];
    const targets = new Map(
      await Promise.all(recorded.map(async (view) => [view.id, await targetOf(edit, view)] as const)),
    );

    const wanting = open
      .map((citing, index) => ({ citing, link: links[index] as Link, view: views[index] ?? null }))
      .filter(({ citing, link }) => needsNumber(edit, citing, link, targets.get(link.id ?? "")));
    const referring = await referringTo(
      reader,
      wanting.map(({ citing: { mention, record } }) => ({ heading: mention.heading, source: record.authoritySource })),
    );
    const decided: { citing: CitingField; decision: Decision }[] = [];
    for (const [index, { citing, link, view }] of wanting.entries()) {
      const decision =
        link.cited === null
          ? await this.byName(reader, citing, link, view, referring[index] ?? [])
          : linkedTo(view as AuthorityView, false);
      const found = decision.authority === null ? null : await reader.view(decision.authority);
      if (!found) {
        decided.push({ citing, decision });
        continue;
      }
      const isBarred =
        !takesLocalNumber(citing.mention) &&
        (isLibrarysOwn(edit, found) || (link.cited === null && keepsItsHeadingFrom(citing.mention, found.own)));
      if (isBarred && link.cited !== null) continue;
      const target = targets.get(found.id) ?? (await targetOf(edit, found));
      targets.set(found.id, target);
      const isLeft = isBarred || !canHoldAuthorityId(edit, citing, target);
      decided.push({ citing, decision: isLeft ? { ...NOT_FOUND, nearest: [found.id] } : decision });
    }
    return decided;
  }

  private async byName(
    reader: Reader,
    { record, mention }: CitingField,
    link: Link,
    view: AuthorityView | null,
    referring: readonly string[],
  ): Promise<Decision> {
    const { heading, orPlace, use, thesaurus, identifiers } = mention;
    if (view && referring.includes(view.id) && !isHeadingOf(view, heading)) return { ...NOT_FOUND, nearest: [view.id] };
    // Whether other records have an acronym as a variant is for the resolver to say.
    if (view && !looksLikeAcronym(heading.text)) return linkedTo(view, !isHeadingOf(view, heading));
    if (!view && link.namesakes.length > 0 && link.fits.length < 2)
      return { ...(link.fits.length === 0 ? NOT_FOUND : AMBIGUOUS), nearest: link.namesakes.toSorted(compareText) };
    const key = JSON.stringify([
      record.authoritySource,
      heading.type,
      heading.text,
      jurisdictionOf(heading),
      orPlace,
      use,
      thesaurus,
      identifiers,
    ]);
    const decision =
      this.resolved.get(key) ??
      (await unlessBad(
        heading.text,
        this.resolveInTurn(reader, mention, record.authoritySource, referring),
        this.onNote,
      )) ??
      NOT_FOUND;
    if (this.resolved.size >= MOST_REMEMBERED) this.resolved.clear();
    this.resolved.set(key, decision);
    const isShared = decision.outcome !== "linked" && link.fits.length > 1;
    return isShared ? { ...AMBIGUOUS, nearest: link.fits.toSorted(compareText) } : decision;
  }

  /** The first file that knows the name decides. */
  private async resolveInTurn(
    reader: Reader,
    mention: Mention,
    files: AuthorityFiles,
    referring: readonly string[],
  ): Promise<Decision> {
    const nearest: string[] = [];
    for (const source of filesIn(files)) {
      const decision = await this.resolve(reader, mention, source, referring);
      if (decision.outcome !== "notFound") return decision;
      nearest.push(...(decision.nearest ?? []));
    }
    return { ...NOT_FOUND, nearest };
  }

  /** `referring` are the entities that give the name in a see-also. */
  private async resolve(
    reader: Reader,
    mention: Mention,
    source: string | null,
    referring: readonly string[],
  ): Promise<Decision> {
    const { heading, orPlace } = mention;
    // The resolver would take a title for the topic of the same words.
    if (!isNameType(heading.type)) return NOT_FOUND;
    const filter = {
      types: orPlace ? [heading.type, "PLACE" as const] : [heading.type],
      statuses: ["ESTABLISHED", "PROVISIONAL"] as const,
      source: source ?? "",
    };
    const { outcome, match, candidates, meant } = await resolve(reader, heading.text, {
      filter,
      first: 1,
    });
    const best = only(candidates);
    const nearest = meant.length > 0 ? meant : candidates.map(({ authority }) => authority.id);
    if (!match?.own || !best) return { ...(outcome === "AMBIGUOUS" ? AMBIGUOUS : NOT_FOUND), nearest };

    const { limits, headings, seeAlso } = match.own.data;
    const { matchedForm, method } = best;
    const variant = match.variants.find((candidate) => candidate.heading === matchedForm);
    const isStrict = STRICT_METHODS.includes(method);
    // A name that is only like the record's may be as like its predecessor's, or be some other record's predecessor.
    const mayBeRelated = referring.length > 0 || seeAlso.some((reference) => readAsOne(heading, reference.heading));
    const obstacles = [
      method === "IDENTIFIER" || method === "ACRONYM",
      variant && (variant.kind === "ACRONYM" || [heading, variant.heading].some(({ text }) => looksLikeAcronym(text))),
      !mayStandIn(mention, limits) || rivalNumber(mention, limits),
      hasOnlyEndDate(heading.text) !== hasOnlyEndDate(matchedForm.text),
      // A subject's name is not the record of that name with subdivisions, although it has the same words.
      matchedForm.parts.some(isSubdivision),
      referring.includes(match.id) || givesAsOther(match.own, heading) || isOthersName(matchedForm.text, limits),
      mayBeRelated && !haveSameWords(heading, matchedForm),
      // Only a cataloguer knows whether `Washington Post` is `Washington. Post`.
      isEnteredOtherwise(heading, matchedForm.text, limits),
      !this.loose &&
        (!isStrict || variant?.inAuthorityRecord === false || distinctionOf(heading) !== distinctionOf(matchedForm)),
    ];
    if (obstacles.some(Boolean)) return { ...NOT_FOUND, nearest };
    const isHeading =
      isStrict && headings.includes(matchedForm) && distinctionOf(heading) === distinctionOf(matchedForm);
    return limits.undifferentiated ? { ...AMBIGUOUS, nearest } : linkedTo(match, !isHeading);
  }
}

function linkedTo({ id, own }: AuthorityView, takesHeading: boolean): Decision {
  return { outcome: "linked", authority: id, version: own?.record.version, takesHeading };
}

/** A field that runs a body and its unit together, as `Acme Board` for `Acme. Board`, does not have the heading yet. */
function isHeadingOf({ own }: AuthorityView, heading: Heading): boolean {
  const keys = matchKeys(heading);
  const isIt = (other: Heading): boolean =>
    matchKeys(other).some((key) => keys.includes(key)) && levelsOf(other) <= levelsOf(heading);
  return own?.data.headings.some(isIt) ?? false;
}

/** Whether it was made here, or is in the file that has the library's own code. */
function isLibrarysOwn({ agency }: Edit, view: AuthorityView): boolean {
  const code = agency.code && compact(agency.code).toUpperCase();
  return view.own ? isLocalRecord(view.own) || view.own.data.limits.agencies?.includes(code ?? "") === true : false;
}

/** A field needs one if it has only a name, if only another file's number leads to its record, or if Koha lacks its $9. */
function needsNumber(edit: Edit, { record, mention }: CitingField, link: Link, target: Target | undefined): boolean {
  const edited = edit.open(record);
  const field = edited.field(mention.field) as DataField;
  const files = filesIn(record.authoritySource);
  if (!files.some((source) => edited.editor.takesNumber(field, source, files))) return false;
  if (link.cited === null) return mention.numbers.length === 0;
  if (!target || link.cited !== link.id || !mayStandIn(mention, target.limits)) return false;
  return linked(edited, field, target).subfields.length > field.subfields.length;
}
