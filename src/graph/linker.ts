import { compareText, only, unique } from "../collections.ts";
import type { Mention } from "../dialects/model.ts";
import { higherLevels } from "../headings/build.ts";
import { type EntityType, type Heading, looksLikeAcronym } from "../headings/heading.ts";
import { matchKeys } from "../headings/match-key.ts";
import { sourceNamed, toIds, unestablishedId } from "./ids.ts";
import { hasRecord, isLive, type Name } from "./model.ts";
import type { Question } from "./postings.ts";

/** All that linking may know of other records. */
export interface LinkIndex {
  /** The one record that has this id as an alias, unless a record has it as its own. */
  aliasOf(id: string): string | null;
  /** The ids of the record that replaces this deleted one; none if it was not merged. */
  redirect(id: string): readonly string[];
  /** The names with this key for which `canLink` holds. */
  holders(key: string): readonly Name[];
}

/** A record's 2XX can make a link, and so can a 4XX that is no acronym. 9XX forms never do. */
export function canLink({ role, status, kind, text }: Name): boolean {
  return (
    hasRecord(status) && (role === "HEADING" || (role === "VARIANT" && kind !== "ACRONYM" && !looksLikeAcronym(text)))
  );
}

/** The ids that a field gives outright, and the source that they lie in. */
export function citedIds(
  { numbers, file }: Mention,
  home: string | null,
): { ids: string[]; source: string | null } | null {
  const source = file === undefined ? home : sourceNamed(file);
  const ids = toIds(source, numbers);
  return ids.length === 0 || (file !== undefined && source === null) ? null : { ids, source };
}

export function questionsOf(mention: Mention, home: string | null): Question[] {
  return citedIds(mention, home)?.ids.map(idQuestion) ?? nameQuestions(mention.heading);
}

export function idQuestion(id: string): Question {
  return `id:${id}`;
}

/** What `impliedParent` will begin by asking. */
export function parentQuestions(heading: Heading): Question[] {
  return higherLevels(heading).flatMap(nameQuestions);
}

function nameQuestions(heading: Heading): Question[] {
  return matchKeys(heading).map((key): Question => `name:${key}`);
}

/** Decides which entity a field names, and notes every question that the decision rested on. */
export class Linker {
  readonly asked = new Set<Question>();
  private readonly index: LinkIndex;
  private readonly home: string | null;

  /** `home` is the source that numbers and headings point into. */
  constructor(index: LinkIndex, home: string | null) {
    this.index = index;
    this.home = home;
  }

  /** For a see-also: an entity by id, or the one record that has the heading. */
  reference(mention: Mention): string | null {
    const cited = citedIds(mention, this.home);
    return cited ? this.follow(this.identify(cited.ids)) : (only(this.recordsMeant(mention)) ?? null);
  }

  /** Like a see-also, but a heading that no record has is an unestablished entity. */
  accessPoint(mention: Mention): string | null {
    if (citedIds(mention, this.home)) return this.reference(mention);
    if (matchKeys(mention.heading).length === 0) return null;
    const records = this.recordsMeant(mention);
    return records.length === 0 ? unestablishedId(this.home, mention.heading) : (only(records) ?? null);
  }

  /** `A. B. C` lies under the nearest level that has a record, unless several records have that heading. */
  impliedParent(heading: Heading): string | null {
    // A name entered under a jurisdiction may lie under a place. Second indicator 0 or 2 says that it is not one.
    const underPlace = !/^.[02]/.test(heading.indicators ?? "");
    const types: EntityType[] = underPlace ? ["CORPORATE_BODY", "PLACE"] : ["CORPORATE_BODY"];
    for (const level of higherLevels(heading)) {
      for (const type of types) {
        const records = this.holders({ ...level, type })
          .filter(({ role }) => role === "HEADING")
          .flatMap(({ authority, status }) => {
            const current = status === "DELETED" ? this.follow(authority) : authority;
            return isLive(status) || current !== authority ? [current] : [];
          });
        if (records.length > 0) return only(unique(records)) ?? null;
      }
    }
    return null;
  }

  /** Of several ids for one record: the record that the first known alias leads to, or else the first id. */
  identify(ids: readonly string[]): string {
    for (const id of ids) {
      this.asked.add(idQuestion(id));
      const record = this.index.aliasOf(id);
      if (record !== null) return record;
    }
    return ids[0] ?? "";
  }

  /** The end of a chain of merges. A loop of them ends at its lowest id, wherever it was entered. */
  private follow(start: string): string {
    const chain = new Set<string>();
    for (let id = start; ; ) {
      if (chain.has(id)) return [...chain].slice([...chain].indexOf(id)).sort(compareText)[0] ?? id;
      chain.add(id);
      this.asked.add(idQuestion(id));
      const next = this.index.redirect(id);
      if (next.length === 0) return id;
      id = this.identify(next);
    }
  }

  /** The live records that a field with no number fits. */
  recordsMeant({ heading, orPlace }: Mention): string[] {
    const records = this.recordsNamed(heading);
    return records.length === 0 && orPlace ? this.recordsNamed({ ...heading, type: "PLACE" }) : records;
  }

  private recordsNamed(heading: Heading): string[] {
    const live = this.holders(heading).filter(({ status }) => isLive(status));
    const authorised = live.filter(({ role }) => role === "HEADING");
    const names = authorised.length > 0 || looksLikeAcronym(heading.text) ? authorised : live;
    return unique(names.map(({ authority }) => authority));
  }

  private holders(heading: Heading): Name[] {
    return matchKeys(heading).flatMap((key) => {
      this.asked.add(`name:${key}`);
      return this.index.holders(key).filter(({ type, source }) => type === heading.type && source === this.home);
    });
  }
}
