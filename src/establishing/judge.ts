// Whether two names are one entity's: by their wording, and by what their fields say beside it.
import { LRUCache } from "lru-cache";
import { type Heading, looksLikeAcronym } from "../headings/heading.ts";
import { matchKey } from "../headings/match-key.ts";
import { scriptOf } from "../headings/scripts.ts";
import { agencyOf, bareNumber } from "../identifiers/numbers.ts";
import { shapeOf } from "../matching/shape.ts";
import { say } from "../messages/message.ts";
import type { Catalogue } from "./catalogue.ts";
import { APART, type Judgement, MOST_VARIANTS, type NameInUse } from "./model.ts";
import { compareWording, type Named, type Wording } from "./wording.ts";

const SHAPES_KEPT = 20_000;
/** The least chance that each kind of evidence gives. Many bodies share an acronym, and a name in another language. */
const CHANCES = { identifier: 0.99, variant: 0.95, sharedVariant: 0.8, acronym: 0.7 };

export class Judge {
  private readonly shapes = new LRUCache<Heading, Named>({
    max: SHAPES_KEPT,
    memoMethod: (heading) => ({ heading, shape: shapeOf(heading) }),
  });

  constructor(private readonly catalogue: Catalogue) {}

  named(heading: Heading): Named {
    return this.shapes.memo(heading);
  }

  between(a: NameInUse, b: NameInUse): Judgement {
    if (a.type !== b.type || a.source !== b.source || (a.standing === "record" && b.standing === "record"))
      return APART;
    const shared = a.identifiers.find((key) => b.identifiers.includes(key));
    if (!shared && a.identifiers.some((key) => b.identifiers.some((other) => agencyOf(other) === agencyOf(key))))
      return APART;
    const judgement = this.byEvidence(a, b, this.wordingOf(a, b), shared);
    // Their file has given them two numbers, or would have given its own to the record.
    const areNumbered = a.standing !== "unestablished" && b.standing !== "unestablished";
    if (!areNumbered) return judgement;
    return judgement.sure ? { ...judgement, sure: false } : APART;
  }

  /** A record is compared by whichever of its names fits best. */
  private wordingOf(a: NameInUse, b: NameInUse): Wording {
    const formsOf = ({ standing, heading, variants }: NameInUse): Named[] =>
      [heading, ...(standing === "record" ? variants.slice(0, MOST_VARIANTS) : [])].map((form) => this.named(form));
    const all = formsOf(a).flatMap((ours) => formsOf(b).map((theirs) => compareWording(ours, theirs, this.catalogue)));
    const [byHeading] = all as [Wording];
    const best =
      all.find(({ sure }) => sure) ?? all.reduce((first, second) => (second.chance > first.chance ? second : first));
    return byHeading.obstacle && !best.sure ? byHeading : best;
  }

  private byEvidence(a: NameInUse, b: NameInUse, wording: Wording, identifier: string | undefined): Judgement {
    const { obstacle, chance, sure, reason } = wording;
    // A field often has the number of its parent, or of its series of meetings.
    if (obstacle === "number" || obstacle === "own-unit") return APART;
    const names = { first: a.heading.text, second: b.heading.text };
    // Evidence makes two names likely. Only their words make them sure, since a field is given the other name.
    const atLeast = (least: number, why: Judgement["reason"]): Judgement => ({
      chance: Math.max(chance, least),
      sure,
      reason: why,
    });
    const isUnit = [a, b].some(({ heading }) => this.named(heading).shape.depth > 0);
    if (identifier && !(obstacle && isUnit)) {
      const written = `${agencyOf(identifier)} ${bareNumber(identifier)}`;
      return atLeast(CHANCES.identifier, say("group-identifier", { ...names, identifier: written }));
    }
    const [owner, variant] = lists(a, b) ? [a, b] : lists(b, a) ? [b, a] : [];
    if (owner && variant) {
      const isAcronym = looksLikeAcronym(variant.heading.text);
      const why = say("group-variant", { first: owner.heading.text, second: variant.heading.text });
      const likely = atLeast(isAcronym ? CHANCES.acronym : CHANCES.variant, why);
      // A field in another script keeps its text, and is the same name where a book pairs the two.
      const isPaired = !isAcronym && obstacle === null && scriptOf(a.heading) !== scriptOf(b.heading);
      return { ...likely, sure: sure || isPaired };
    }
    if (obstacle) return APART;

    const keys = new Set(b.variants.slice(0, MOST_VARIANTS).map(({ text }) => matchKey(text)));
    const common =
      a.type === "PERSON" ? [] : a.variants.slice(0, MOST_VARIANTS).filter(({ text }) => keys.has(matchKey(text)));
    const full = common.find(({ text }) => !looksLikeAcronym(text));
    const [name = "", least] = full ? [full.text, CHANCES.sharedVariant] : [common[0]?.text, CHANCES.acronym];
    if (full || (name && reason)) return atLeast(least, say("group-shared-variant", { ...names, name }));
    return { chance, sure, reason };
  }
}

function lists({ variants }: NameInUse, { heading }: NameInUse): boolean {
  const key = variants.length > 0 ? matchKey(heading.text) : "";
  return variants.slice(0, MOST_VARIANTS).some(({ text }) => matchKey(text) === key);
}
