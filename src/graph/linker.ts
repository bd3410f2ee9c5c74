import { compareText, only, remembered, unique } from "../collections.ts";
import type { Relation } from "../dialects/model/codes.ts";
import type { LinkLimits, Mention, SeeAlso } from "../dialects/model/model.ts";
import { isEnteredOtherwise, isOthersName } from "../dialects/model/name-limits.ts";
import { mayStandIn } from "../dialects/model/thesauri.ts";
import { higherLevels, mayLieUnderPlace } from "../headings/build.ts";
import { distinctionOf } from "../headings/distinctions.ts";
import type { EntityType } from "../headings/entity-types.ts";
import { ENTITY_KINDS } from "../headings/entity-types.ts";
import { type Heading, looksLikeAcronym } from "../headings/heading.ts";
import { matchKey, matchKeys } from "../headings/match-key.ts";
import { agencyOf, CZECH_FILE, isCzechNumber, kohaKey } from "../identifiers/numbers.ts";
import type { AuthorityFiles } from "./ids.ts";
import { filesIn, firstFile, toIds, unestablishedId } from "./ids.ts";
import { citedIds, componentKeys, idLinkKey, nameLinkKey } from "./link-keys.ts";
import { type Entity, hasRecord, isLive, type Name } from "./model.ts";
import type { Replacement } from "./parsed-record.ts";
import { ANY_CHANGE, type Dependency, type Interest, type LinkKey } from "./postings.ts";

export interface IdAnswer {
  /** The record that has the id as its own. */
  readonly record: Pick<Entity, "type" | "heading"> | null;
  /** Failing that, the one record that has it as an alias, or else as a cancelled number. */
  readonly aliasOf: string | null;
  readonly cancelledIn: string | null;
  /** What replaces the record, if it is deleted. */
  readonly redirect: Replacement | null;
}

/** All that linking may know of other records. */
export interface LinkAnswers {
  about(id: string): IdAnswer;
  /** The names with this key for which `canLink` holds. */
  holders(key: string): readonly Name[];
  /** For a record among those holders. */
  limitsOf(id: string): LinkLimits;
  /** The records that answer a key of `componentKeys`. */
  mergedFrom(key: LinkKey): readonly string[];
}

/** What a field was found to name, and how. */
export interface Link {
  /** A record, or an id that no record has yet. */
  readonly id: string | null;
  /** Where its number leads before any merge is followed. Null if it has none that leads anywhere. */
  readonly cited: string | null;
  /** The record of another type that its number leads to. */
  readonly misfit?: string;
  /** Without a number: the live records that its heading fits, whether or not they allow a link. */
  readonly namesakes: readonly string[];
  /** Those of them that it may mean. */
  readonly fits: readonly string[];
}

/** A record's 2XX can make a link, and so can a 4XX that is no acronym. 9XX forms never do. */
export function canLink({ role, status, kind, text }: Name): boolean {
  return (
    hasRecord(status) && (role === "HEADING" || (role === "VARIANT" && kind !== "ACRONYM" && !looksLikeAcronym(text)))
  );
}

/** A record with no heading, and an id with no record, may be of any type. */
export function isOfType(record: IdAnswer["record"], accepted: Interest): boolean {
  return !record?.heading || !accepted || accepted.includes(ENTITY_KINDS[record.type].letter);
}

/** The types of record that a field's number may lead to. */
function acceptedBy({ heading, orPlace, nameTypes }: Mention): Interest {
  const ofName = nameTypes?.map((type) => ENTITY_KINDS[type].letter).join("") ?? "";
  return ENTITY_KINDS[heading.type].letter + (orPlace ? ENTITY_KINDS.PLACE.letter : "") + ofName;
}

/** The first number in a field that is of a file which the record is in. The record would have it, were it meant. */
export function rivalNumber({ identifiers }: Mention, { agencies }: LinkLimits): string | undefined {
  return identifiers?.find((key) => agencies?.includes(isCzechNumber(key) ? CZECH_FILE : agencyOf(key)));
}

const NO_RECORDS: readonly string[] = [];
/** So many holders of a key take longer to go through than a decision takes to look up. */
const MANY_HOLDERS = 20;

/** An index gives the same list of holders for as long as it lives, and the same answers. */
const decisionsAbout = remembered(
  (_: readonly Name[]) => new Map<string, { result: unknown; restsOn: Dependency[] }>(),
);

/** Decides which entity a field names, and notes every link key that the decision rested on. */
export class Linker {
  /** The source that numbers and headings point into, or the first of several. */
  private readonly home: string | null;
  /** Where there are several: a linker for each, in order. */
  private readonly ofEachFile: readonly Linker[] | null;

  constructor(
    private readonly index: LinkAnswers,
    files: AuthorityFiles,
    readonly asked = new Map<string, Dependency>(),
  ) {
    const sources = filesIn(files);
    this.home = firstFile(files);
    this.ofEachFile = sources.length > 1 ? sources.map((source) => new Linker(index, source, asked)) : null;
  }

  /** By number, or else the one record that has the heading and allows the link. */
  link(mention: Mention): Link {
    if (this.ofEachFile) return this.amongFiles(this.ofEachFile, mention);
    const accepted = acceptedBy(mention);
    const cited = this.citedBy(mention, accepted);
    if (cited === null) {
      const { heading, orPlace, thesaurus, use, identifiers } = mention;
      const question = [heading.type, heading.indicators, heading.parts, orPlace, thesaurus, use, identifiers];
      return this.oncePerName(heading, question, (linker) => linker.byHeading(mention));
    }
    const id = this.follow(cited, accepted);
    const link = { id, cited, namesakes: NO_RECORDS, fits: NO_RECORDS };
    return isOfType(this.about(id, accepted).record, accepted) ? link : { ...link, id: null, misfit: id };
  }

  /**
   * A number that has a record in any file comes before a heading, and otherwise the order of the files decides. But
   * where two files have `$3 5`, the record that has the field's name is meant, and if neither has it we cannot tell.
   */
  private amongFiles(linkers: readonly Linker[], mention: Mention): Link {
    const links = linkers.map((linker) => ({ linker, link: linker.link(mention) }));
    const numbered = links.filter(
      ({ link: { id, misfit, cited } }) => cited !== null && this.about(misfit ?? id ?? cited, ANY_CHANGE).record,
    );
    const fitting = numbered.filter(({ link }) => link.id !== null);
    const withName = (isMeant: (name: Name) => boolean): (typeof fitting)[number] | undefined =>
      fitting.find(({ linker, link }) =>
        linker.holders(mention.heading).some((name) => name.authority === link.id && isMeant(name)),
      );
    const named = fitting.length > 1 ? (withName(({ role }) => role === "HEADING") ?? withName(() => true)) : undefined;
    const candidates = unique(fitting.flatMap(({ link }) => link.id ?? []));
    if (!named && candidates.length > 1 && mention.numbers.length > 0)
      return { id: null, cited: null, namesakes: candidates, fits: candidates };
    const chosen =
      named ??
      fitting[0] ??
      numbered[0] ??
      links.find(({ link }) => link.id !== null || link.fits.length > 0) ??
      links.find(({ link }) => link.namesakes.length > 0);
    return chosen?.link ?? { id: null, cited: null, namesakes: NO_RECORDS, fits: NO_RECORDS };
  }

  /** As `link`, but a heading that no record has is an unestablished entity. */
  accessPoint(mention: Mention): string | null {
    const { id, cited, namesakes } = this.link(mention);
    const unknown = cited === null && namesakes.length === 0 && matchKeys(mention.heading).length > 0;
    return unknown ? unestablishedId(this.home, mention.heading) : id;
  }

  /** Two bodies that each call the other a component of their merger are its partners, and neither came first. */
  relationOf({ relation, componentOf }: SeeAlso, target: string | null): Relation {
    const keys = componentOf ? componentKeys(componentOf, this.home) : [];
    for (const key of keys) this.note(key, "");
    return keys.some((key) => this.index.mergedFrom(key).includes(target ?? "")) ? "RELATED" : relation;
  }

  /** `A. B. C` lies under the nearest level that has a record, unless several records have that heading. */
  impliedParent(heading: Heading): string | null {
    for (const level of higherLevels(heading)) {
      const records = this.bodiesHeaded(level, mayLieUnderPlace(heading));
      if (records.length > 0) return only(records) ?? null;
    }
    return null;
  }

  /** The records with a higher body's heading, in the first file that has any. */
  bodiesHeaded(level: Heading, orPlace = false): string[] {
    const types: EntityType[] = orPlace ? ["CORPORATE_BODY", "PLACE"] : ["CORPORATE_BODY"];
    for (const own of this.ofEachFile ?? [this]) {
      for (const type of types) {
        const records = own.oncePerName(level, ["level", type], (linker) => linker.recordsHeaded({ ...level, type }));
        if (records.length > 0) return records;
      }
    }
    return [];
  }

  private recordsHeaded(heading: Heading): string[] {
    const records = this.holders(heading)
      .filter(({ role }) => role === "HEADING")
      .flatMap(({ authority, status }) => {
        const current = status === "DELETED" ? this.follow(authority) : authority;
        return isLive(status) || current !== authority ? [current] : [];
      });
    return unique(records);
  }

  /**
   * Where thousands of records have one name, thousands of fields may ask about it. `question` is all that the
   * decision rests on besides the heading's words.
   */
  private oncePerName<T>(heading: Heading, question: readonly unknown[], decide: (linker: Linker) => T): T {
    const holders = matchKeys(heading)
      .map((key) => this.index.holders(key))
      .find(({ length }) => length >= MANY_HOLDERS);
    if (!holders) return decide(this);
    const [decisions, asked] = [
      decisionsAbout(holders),
      JSON.stringify([this.home, heading.text, heading.filingText, question]),
    ];
    let decision = decisions.get(asked);
    if (!decision) {
      const linker = new Linker(this.index, this.home);
      decision = { result: decide(linker), restsOn: [...linker.asked.values()] };
      decisions.set(asked, decision);
    }
    for (const { linkKey, interest } of decision.restsOn) this.note(linkKey, interest);
    return decision.result as T;
  }

  /** The record that is to be used in the place of `replaced`, one step on. */
  replacement(replaced: string, { source, ids, name, cancelling = [] }: Replacement): string | null {
    const known = ids.map((id) => this.recordAt(id)).find((id) => id !== null && id !== replaced);
    const heir = (): string | null | undefined =>
      cancelling.map((id) => this.about(id, "").cancelledIn).find((id) => id !== null && id !== replaced);
    return known ?? heir() ?? (name && this.recordCalled(name, source, replaced)) ?? ids[0] ?? null;
  }

  /** The deleted and split records whose heading a field has. */
  retiredNamesakes(mention: Mention): string[] {
    const names = (this.ofEachFile ?? [this])
      .flatMap((linker) => linker.holders(mention.heading))
      .filter(
        ({ role, status, authority }) =>
          role === "HEADING" && !isLive(status) && mayStandIn(mention, this.index.limitsOf(authority)),
      );
    return unique(names.map(({ authority }) => authority)).sort(compareText);
  }

  /** A number that a record has comes before one that none has. */
  private citedBy(mention: Mention, accepted: Interest): string | null {
    const { identifiers = [], kohaNumber } = mention;
    const own = citedIds(mention, this.home)?.ids ?? [];
    if (identifiers.length === 0 && kohaNumber === undefined && own.length < 2)
      return own[0] === undefined ? null : (this.about(own[0], accepted).aliasOf ?? own[0]);

    const koha = kohaNumber === undefined ? [] : toIds(this.home, [kohaKey(kohaNumber)]);
    for (const id of [...koha, ...own, ...toIds(this.home, identifiers)]) {
      const record = this.recordAt(id);
      if (record !== null) return record;
    }
    return this.recordOfDigits(mention) ?? own[0] ?? null;
  }

  /** Digits in $9 may equal a number of another file by chance, so the field must have one of that record's names too. */
  private recordOfDigits({ kohaNumber, heading, orPlace }: Mention): string | null {
    const [id] = toIds(this.home, kohaNumber === undefined ? [] : [kohaNumber]);
    if (id === undefined || !this.about(id, ANY_CHANGE).record) return null;
    const names = [...this.holders(heading), ...(orPlace ? this.holders({ ...heading, type: "PLACE" }) : [])];
    return names.some(({ authority }) => authority === id) ? id : null;
  }

  private recordAt(id: string): string | null {
    const { record, aliasOf } = this.about(id, ANY_CHANGE);
    return record ? id : aliasOf;
  }

  /** The end of a chain of merges. A loop of them ends at its lowest id, wherever it was entered. */
  follow(start: string, interest: Interest = ""): string {
    const chain = new Set<string>();
    for (let id = start; ; ) {
      if (chain.has(id)) return [...chain].slice([...chain].indexOf(id)).sort(compareText)[0] ?? id;
      chain.add(id);
      const { redirect } = this.about(id, interest);
      const next = redirect && this.replacement(id, redirect);
      if (next === null) return id;
      id = next;
    }
  }

  /** By its heading, or failing that by a variant, since it may have been renamed or merged since. */
  private recordCalled(
    { text, type }: NonNullable<Replacement["name"]>,
    source: string | null,
    except: string,
  ): string | null {
    const names = this.holdersOf(matchKey(text), source).filter(
      (name) => name.authority !== except && name.type === (type ?? name.type) && isLive(name.status),
    );
    const alike = names.filter((name) => distinctionOf(name) === distinctionOf({ type: name.type, text }));
    return only(recordsAmong(alike, text)) ?? null;
  }

  private byHeading(mention: Mention): Link {
    const { heading, orPlace } = mention;
    const live = (type: EntityType): Name[] =>
      this.holders({ ...heading, type }).filter(({ status }) => isLive(status));
    const ofType = live(heading.type);
    const names = orPlace && recordsAmong(ofType, heading.text).length === 0 ? live("PLACE") : ofType;
    const namesakes = recordsAmong(names, heading.text);

    const limitsOf = ({ authority }: Name): LinkLimits => this.index.limitsOf(authority);
    const suitable = names.filter((name) => mayStandIn(mention, limitsOf(name)));
    const fits = recordsAmong(
      suitable.filter((name) => !rivalNumber(mention, limitsOf(name))),
      heading.text,
    );
    if (fits.length === 0) {
      // The field cites a namesake from the same file, whose record is not in the store.
      const numbers = suitable.flatMap((name) => rivalNumber(mention, limitsOf(name)) ?? []);
      const [id = null] = toIds(this.home, numbers.sort(compareText));
      return { id, cited: id, namesakes, fits };
    }
    const id = only(fits) ?? null;
    // Which of an undifferentiated name's persons is meant, only a cataloguer can say.
    const isShared = id !== null && mention.use !== undefined && this.index.limitsOf(id).undifferentiated;
    return { id: isShared ? null : id, cited: null, namesakes, fits };
  }

  private holders(heading: Heading): Name[] {
    const names = matchKeys(heading).flatMap((key) => this.holdersOf(key, this.home));
    const distinction = names.length > 0 ? distinctionOf(heading) : "";
    return names.filter((name) => {
      const limits = this.index.limitsOf(name.authority);
      return (
        name.type === heading.type &&
        distinctionOf(name) === distinction &&
        !isEnteredOtherwise(heading, name.text, limits) &&
        !(name.role === "VARIANT" && isOthersName(name.text, limits))
      );
    });
  }

  private holdersOf(key: string, source: string | null): Name[] {
    if (!key) return [];
    this.note(nameLinkKey(key), "");
    return this.index.holders(key).filter((name) => name.source === source);
  }

  private about(id: string, interest: Interest): IdAnswer {
    this.note(idLinkKey(id), interest);
    return this.index.about(id);
  }

  private note(linkKey: LinkKey, interest: Interest): void {
    this.asked.set(`${interest} ${linkKey}`, { linkKey, interest });
  }
}

/** Those that have the text as their heading, or failing that as a variant. An acronym is never linked through one. */
function recordsAmong(names: readonly Name[], text: string): string[] {
  const authorised = names.filter(({ role }) => role === "HEADING");
  return unique(
    (authorised.length > 0 || looksLikeAcronym(text) ? authorised : names).map(({ authority }) => authority),
  );
}
