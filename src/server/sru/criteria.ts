// What a CQL query asks of the records.
import { parseTime } from "../../lookup/feed.ts";
import type { Criterion, NameCriterion } from "../../lookup/select/criterion.ts";
import { UserError } from "../../messages/errors.ts";
import { type Clause, parseCql, parseUnescapedCql, type Query } from "./cql.ts";
import { Diagnostic, refuse } from "./diagnostics.ts";
import { indexOf, MANNERS, relationOf } from "./indexes.ts";
import { SRU_LIMITS } from "./limits.ts";

/** A reading that CQL does not provide for, since Koha escapes nothing. If it finds no record, the diagnostic stands. */
interface Guess {
  readonly criterion: Criterion;
  readonly diagnostic: Diagnostic;
}

export interface Reading {
  readonly criterion: Criterion;
  readonly guesses: readonly Guess[];
}

const DAY_MS = 86_400_000;
const TIME = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:[T ](\d\d:\d\d(:\d\d(\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?)?)?$/;

export function readQuery(text: string): Reading {
  const guesses: Guess[] = [];
  const read = (query: Query): Criterion =>
    "operator" in query
      ? { kind: query.operator, left: read(query.left), right: read(query.right) }
      : toCriterion(query, guesses);
  const { query, diagnostic } = parsed(text);
  const criterion = read(query);
  return { criterion, guesses: diagnostic ? [...guesses, { criterion, diagnostic }] : guesses };
}

export function parsed(text: string): { query: Query; diagnostic?: Diagnostic } {
  try {
    return { query: parseCql(text) };
  } catch (diagnostic) {
    if (!(diagnostic instanceof Diagnostic)) throw diagnostic;
    try {
      return { query: parseUnescapedCql(text), diagnostic };
    } catch {
      throw diagnostic;
    }
  }
}

/** A `*` that ends a word cuts it short. Any other `*`, `?` or `^` that is not escaped is among the marks. */
export function readTerm(term: string): Pick<NameCriterion, "pieces" | "marks"> {
  if (term.length > SRU_LIMITS.termCharacters) throw new Diagnostic("longTerm", SRU_LIMITS.termCharacters);
  const pieces: string[] = [];
  let [piece, marks] = ["", ""];
  for (const [text, escaped, cut, mark] of term.matchAll(/\\([\\"*?^])|(\*+(?![*\p{L}\p{N}]))|([*?^])|./gsu)) {
    if (cut && /[\p{L}\p{N}]/u.test(piece)) {
      pieces.push(piece);
      piece = "";
      continue;
    }
    piece += escaped ?? text;
    marks += cut ?? mark ?? "";
  }
  return { pieces: [...pieces, piece.trimEnd()], marks };
}

function toCriterion(clause: Clause, guesses: Guess[]): Criterion {
  const { holds, scope = {} } = indexOf(clause);
  if (holds === "all") return { kind: "changed", from: "", before: null };
  const relation = relationOf(clause);
  const { pieces, marks } = readTerm(clause.term);
  const text = pieces.join("*");
  if (holds === "changed") return period(relation, text.trim());
  const manner = MANNERS.get(relation) ?? refuse("relation", clause.relation);
  if (!text.trim()) refuse("emptyTerm", clause.index);

  if (holds === "id" || holds === "identifier") {
    if (pieces.length > 1) refuse("masking", clause.term);
    const texts = manner === "any" || manner === "all" ? text.trim().split(/\s+/) : [text];
    const all = texts.map((one): Criterion => ({ kind: holds, text: one }));
    const criterion = all.reduce((left, right) => ({ kind: manner === "any" ? "or" : "and", left, right }));
    return guessed(criterion, marks, guesses);
  }
  const name: Criterion = { kind: "name", manner, pieces, marks, scope };
  const mayBeNumber = holds === "any" && pieces.length === 1 && !marks && /\d/.test(text);
  return guessed(mayBeNumber ? { kind: "or", left: { kind: "identifier", text }, right: name } : name, marks, guesses);
}

/** Names do have such marks: `Smith, John, 1850?-1900`. */
function guessed(criterion: Criterion, marks: string, guesses: Guess[]): Criterion {
  const [mark] = marks;
  if (mark) guesses.push({ criterion, diagnostic: new Diagnostic(mark === "^" ? "anchoring" : "masking", mark) });
  return criterion;
}

function period(relation: string, text: string): Criterion {
  if (!/^(?:[=<>]=?|scr|exact|within)$/.test(relation)) refuse("relation", relation);
  const times = relation === "within" ? text.split(/\s+/) : [text, text];
  const [first, last] = times.map(spanOf);
  if (!first || !last || times.length > 2) return refuse("termFormat", text);
  const from = relation === ">" ? last.before : relation.startsWith("<") ? "" : first.from;
  return {
    kind: "changed",
    from,
    before: relation === "<" ? first.from : relation.startsWith(">") ? null : last.before,
  };
}

/** A time stands for all of its year, month, day, minute or second. */
function spanOf(text: string): { from: string; before: string } | null {
  const [, year, month, day, clock, seconds, fraction, zone = ""] = TIME.exec(text) ?? [];
  try {
    const from = parseTime(`${year}-${month ?? "01"}-${day ?? "01"}${clock ? `T${clock}${zone}` : ""}`);
    const end = new Date(from);
    if (day) end.setTime(end.getTime() + (fraction ? 1 : seconds ? 1_000 : clock ? 60_000 : DAY_MS));
    else end.setUTCMonth(end.getUTCMonth() + (month ? 1 : 12));
    // After the year 9999, a time is written with a sign and would file before all others.
    return { from, before: end.toISOString().replace(/^\+.*/, "9999-99") };
  } catch (error) {
    if (error instanceof UserError) return null;
    throw error;
  }
}
