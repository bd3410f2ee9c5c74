// Which record `link` may tie an access point to.
import { only, unique } from "../collections.ts";
import type { Mention } from "../dialects/model.ts";
import { mayStandIn } from "../dialects/thesauri.ts";
import { type Link, Linker, rivalNumber } from "../graph/linker.ts";
import { hasLiveRecord } from "../graph/model.ts";
import type { Profile } from "../graph/profile.ts";
import { questionsOf } from "../graph/questions.ts";
import { distinctionOf, hasOnlyEndDate } from "../headings/distinctions.ts";
import { type Heading, looksLikeAcronym } from "../headings/heading.ts";
import { matchKeys } from "../headings/match-key.ts";
import type { Catalogue } from "../lookup/catalogue.ts";
import { Directory } from "../lookup/directory.ts";
import { resolve } from "../lookup/resolve/resolve.ts";
import type { DataField } from "../marc/record.ts";
import type { Draft } from "./draft.ts";
import type { Naming } from "./mentions.ts";
import { type Target, targetOf } from "./target.ts";
import { linked } from "./tie.ts";

export type LinkOutcome = "linked" | "ambiguous" | "notFound";

export interface Decision {
  readonly outcome: LinkOutcome;
  readonly authority: string | null;
  readonly version?: number;
  /** The field has another name of the entity than its heading. */
  readonly takesHeading?: boolean;
}

const NOT_FOUND: Decision = { outcome: "notFound", authority: null };
const AMBIGUOUS: Decision = { outcome: "ambiguous", authority: null };
const STRICT_METHODS = ["EXACT", "NORMALIZED", "TRANSLITERATED"];
const MOST_REMEMBERED = 100_000;
const LONGEST_NAME = 10_000;

export class LinkDecisions {
  private readonly resolved = new Map<string, Decision>();

  constructor(private readonly loose: boolean) {}

  forget(): void {
    this.resolved.clear();
  }

  /** Leaves out the fields that have the number they need, and those that can hold none. `draft` is never committed. */
  async about(draft: Draft, namings: readonly Naming[]): Promise<{ naming: Naming; decision: Decision }[]> {
    const { catalogue } = draft;
    const open = namings.filter(({ mention }) => mention.heading.text);
    const directory = await new Directory(catalogue).load(
      open.flatMap(({ mention, record }) => questionsOf(mention, record.authoritySource)),
    );
    const links = open.map(({ mention, record }) => new Linker(directory, record.authoritySource).link(mention));
    const profiles = await Promise.all(links.map(({ id }) => (id === null ? null : catalogue.profile(id))));
    const recorded = unique(profiles).filter((profile) => profile && hasLiveRecord(profile.status)) as Profile[];
    const targets = new Map(
      await Promise.all(recorded.map(async (profile) => [profile.id, await targetOf(draft, profile)] as const)),
    );

    const decided: { naming: Naming; decision: Decision }[] = [];
    for (const [index, naming] of open.entries()) {
      const [link, profile = null] = [links[index] as Link, profiles[index]];
      if (!needsNumber(draft, naming, link, targets.get(link.id ?? ""))) continue;
      const decision =
        link.cited === null ? await this.byName(catalogue, naming, link, profile) : linkedTo(profile as Profile, false);
      decided.push({ naming, decision });
    }
    return decided;
  }

  private async byName(
    catalogue: Catalogue,
    { record, mention }: Naming,
    link: Link,
    profile: Profile | null,
  ): Promise<Decision> {
    const { heading, orPlace, use, thesaurus, identifiers } = mention;
    // Whether other records have an acronym as a variant is for the resolver to say.
    if (profile && !looksLikeAcronym(heading.text)) return linkedTo(profile, !isHeadingOf(profile, heading));
    if (!profile && link.namesakes.length > 0 && link.fits.length < 2)
      return link.fits.length === 0 ? NOT_FOUND : AMBIGUOUS;
    const key = JSON.stringify([
      record.authoritySource,
      heading.type,
      heading.text,
      orPlace,
      use,
      thesaurus,
      identifiers,
    ]);
    const decision = this.resolved.get(key) ?? (await this.resolve(catalogue, mention, record.authoritySource));
    if (this.resolved.size >= MOST_REMEMBERED) this.forget();
    this.resolved.set(key, decision);
    return decision === NOT_FOUND && link.fits.length > 1 ? AMBIGUOUS : decision;
  }

  private async resolve(catalogue: Catalogue, mention: Mention, source: string | null): Promise<Decision> {
    const { heading, orPlace } = mention;
    // The resolver would take a title for the topic of the same words.
    if (heading.type === "OTHER") return NOT_FOUND;
    const filter = {
      types: orPlace ? [heading.type, "PLACE" as const] : [heading.type],
      statuses: ["ESTABLISHED", "PROVISIONAL"] as const,
      source: source ?? "",
    };
    const { outcome, match, candidates } = await resolve(catalogue, heading.text.slice(0, LONGEST_NAME), {
      filter,
      first: 1,
    });
    const best = only(candidates);
    if (!match?.own || !best) return outcome === "AMBIGUOUS" ? AMBIGUOUS : NOT_FOUND;

    const { limits, headings } = match.own.data;
    const { matchedForm, method } = best;
    const variant = match.variants.find((candidate) => candidate.heading === matchedForm);
    const isStrict = STRICT_METHODS.includes(method);
    const obstacles = [
      method === "IDENTIFIER" || method === "ACRONYM",
      variant && (variant.kind === "ACRONYM" || [heading, variant.heading].some(({ text }) => looksLikeAcronym(text))),
      !mayStandIn(mention, limits) || rivalNumber(mention, limits),
      hasOnlyEndDate(heading.text) !== hasOnlyEndDate(matchedForm.text),
      // A subject's name is not the record of that name with subdivisions, although it has the same words.
      matchedForm.parts.some(({ code }) => "jxyz".includes(code)),
      !this.loose &&
        (!isStrict || variant?.inAuthorityRecord === false || distinctionOf(heading) !== distinctionOf(matchedForm)),
    ];
    if (obstacles.some(Boolean)) return NOT_FOUND;
    const isHeading =
      isStrict && headings.includes(matchedForm) && distinctionOf(heading) === distinctionOf(matchedForm);
    return limits.undifferentiated ? AMBIGUOUS : linkedTo(match, !isHeading);
  }
}

function linkedTo({ id, own }: Profile, takesHeading: boolean): Decision {
  return { outcome: "linked", authority: id, version: own?.record.version, takesHeading };
}

function isHeadingOf({ own }: Profile, heading: Heading): boolean {
  const keys = matchKeys(heading);
  return own?.data.headings.flatMap(matchKeys).some((key) => keys.includes(key)) ?? false;
}

/** A field needs one if it has only a name, if only another file's number leads to its record, or if Koha lacks its $9. */
function needsNumber(draft: Draft, { record, mention }: Naming, link: Link, target: Target | undefined): boolean {
  const edited = draft.open(record);
  const field = edited.field(mention.field) as DataField;
  if (!edited.editor.takesNumber(field, record.authoritySource, record.authoritySource)) return false;
  if (link.cited === null) return mention.numbers.length === 0;
  if (!target || link.cited !== link.id || !mayStandIn(mention, target.limits)) return false;
  return linked(edited, field, target).subfields.length > field.subfields.length;
}
