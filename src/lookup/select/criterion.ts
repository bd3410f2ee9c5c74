// What a catalogue's search asks of the authority records, in no query language's terms.
import type { FilterInput } from "../../graph/filter.ts";
import type { EntityType } from "../../headings/entity-types.ts";

/**
 * How the words must stand in one name. `whole`: they are all of it, or begin it if the last is cut short. `phrase`: side
 * by side. `usual`: as a phrase, or in any order where it is a person's name or no name has the phrase. `all`, `any`: anywhere.
 */
export type Manner = "whole" | "phrase" | "usual" | "all" | "any";

export interface NameCriterion {
  readonly kind: "name";
  readonly manner: Manner;
  /** The text, cut after each word that is cut short. */
  readonly pieces: readonly string[];
  /** Characters that the name must have, though they are no part of a word. */
  readonly marks: string;
  readonly scope: Pick<FilterInput, "types" | "isMeeting">;
}

export type Criterion =
  | NameCriterion
  | { readonly kind: "id" | "identifier"; readonly text: string }
  /** From the first time up to the second, which is not included. Both are written as the store writes times. */
  | { readonly kind: "changed"; readonly from: string; readonly before: string | null }
  | { readonly kind: "and" | "or" | "not"; readonly left: Criterion; readonly right: Criterion };

/** A record in use that meets a criterion. They are listed by rank, the lowest first, and then by `filing`. */
export interface Found {
  readonly id: string;
  readonly type: EntityType;
  readonly rank: number;
  readonly filing: string;
}

/** Those of the entities that have a record in use. */
export const IN_USE: FilterInput["statuses"] = ["ESTABLISHED", "PROVISIONAL"];
