// Makes groups of pairs. Two groups join only if each of their members fits the other group, so nothing is chained.
import type { Message } from "../messages/message.ts";
import type { Judgement } from "./model.ts";

/** Two names by their numbers. */
export interface Pair extends Judgement {
  readonly ends: readonly [number, number];
  readonly chance: number;
}

export interface Grouped {
  readonly members: readonly number[];
  readonly reasons: readonly Message[];
  readonly sure: boolean;
}

/** A pair is proposed from this chance on. */
export const LEAST_CHANCE = 0.25;
/** So are two groups, whose pairs have this on average, and each of whose members has this with the other group. */
const LEAST_FIT = { groups: 0.1, member: 0.001 };
/** In a sure group, two names that are not themselves a sure pair have this chance at least. */
export const SURE_FIT = 0.7;
/** Joining costs the square of this, and nobody reviews a longer list. */
const LARGEST_GROUP = 50;

export class Grouping {
  private readonly groups = new Map<number, Grouped>();

  constructor(private readonly judge: (a: number, b: number) => Judgement) {}

  /** Takes the likeliest pairs first. Where a pair is sure, its groups join only if all of their pairs are, or nearly. */
  join(pairs: readonly Pair[], surely: boolean): void {
    const refused = new WeakMap<Grouped, Set<Grouped>>();
    for (const { ends, reason } of pairs) {
      const [ours, theirs] = [this.groupOf(ends[0]), this.groupOf(ends[1])];
      if (ours === theirs || refused.get(ours)?.has(theirs)) continue;
      if (!this.fit(ours, theirs, surely)) {
        refused.set(ours, (refused.get(ours) ?? new Set()).add(theirs));
        continue;
      }
      const members = [...ours.members, ...theirs.members];
      const joined = {
        members,
        reasons: [...ours.reasons, ...theirs.reasons, ...(reason ? [reason] : [])],
        sure: surely,
      };
      for (const member of members) this.groups.set(member, joined);
    }
  }

  all(): Grouped[] {
    return [...new Set(this.groups.values())].filter(({ members }) => members.length > 1);
  }

  private groupOf(name: number): Grouped {
    const group = this.groups.get(name) ?? { members: [name], reasons: [], sure: true };
    this.groups.set(name, group);
    return group;
  }

  private fit({ members: ours }: Grouped, { members: theirs }: Grouped, surely: boolean): boolean {
    if (ours.length + theirs.length === 2) return true;
    if (ours.length + theirs.length > LARGEST_GROUP) return false;
    const sums = new Map<number, number>();
    for (const a of ours) {
      for (const b of theirs) {
        const { chance, sure } = this.judge(a, b);
        if (chance === null || (surely && !sure && chance < SURE_FIT)) return false;
        sums.set(a, (sums.get(a) ?? 0) + chance / theirs.length).set(b, (sums.get(b) ?? 0) + chance / ours.length);
      }
    }
    const mean = ours.reduce((sum, name) => sum + (sums.get(name) ?? 0), 0) / ours.length;
    return mean >= LEAST_FIT.groups && Math.min(...sums.values()) >= LEAST_FIT.member;
  }
}
