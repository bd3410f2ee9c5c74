// What linking will ask about other records, so that the answers can be fetched before it begins.
import type { Mention } from "../dialects/model.ts";
import { kohaKey } from "../dialects/numbers.ts";
import { higherLevels } from "../headings/build.ts";
import type { Heading } from "../headings/heading.ts";
import { matchKey, matchKeys } from "../headings/match-key.ts";
import type { Replacement } from "./describe.ts";
import { sourceNamed, toIds } from "./ids.ts";
import type { Question } from "./postings.ts";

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
  const { identifiers = [], kohaNumber, heading } = mention;
  const questions = citedIds(mention, home)?.ids.map(idQuestion) ?? nameQuestions(heading);
  const others = kohaNumber === undefined ? identifiers : [...identifiers, kohaNumber, kohaKey(kohaNumber)];
  return others.length === 0 ? questions : [...questions, ...toIds(home, others).map(idQuestion)];
}

export function replacementQuestions({ ids, name, cancelling = [] }: Replacement): Question[] {
  const key = name && matchKey(name.text);
  return [...[...ids, ...cancelling].map(idQuestion), ...(key ? [nameQuestion(key)] : [])];
}

/** What `Linker.impliedParent` will begin by asking. */
export function parentQuestions(heading: Heading): Question[] {
  return higherLevels(heading).flatMap(nameQuestions);
}

export function idQuestion(id: string): Question {
  return `id:${id}`;
}

export function nameQuestion(key: string): Question {
  return `name:${key}`;
}

function nameQuestions(heading: Heading): Question[] {
  return matchKeys(heading).map(nameQuestion);
}
