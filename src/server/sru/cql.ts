// The syntax of CQL 1.1, 1.2 and 2.0. What a query means is in criteria.ts.
import { Diagnostic, refuse } from "./diagnostics.ts";
import { SRU_LIMITS } from "./limits.ts";

export interface Clause {
  readonly index: string;
  /** In lower case. */
  readonly relation: string;
  /** With its backslashes. */
  readonly term: string;
  /** The context sets that the query has named by now, by prefix in lower case. That of "" is the default. */
  readonly sets: ReadonlyMap<string, string>;
}

export type Query = Clause | { readonly operator: "and" | "or" | "not"; readonly left: Query; readonly right: Query };

interface Token {
  readonly kind: "sign" | "quoted" | "word";
  readonly text: string;
}

export const SERVER_CHOICE = "cql.serverChoice";

const QUOTED = /"((?:[^"\\]|\\.)*)"/sy;
// Koha joins its boxes as index="text" and index="text", so only a quote before that or the end closes a term.
const QUOTED_BY_KOHA = /"(.*?)"(?=[\s)]*$|\)*\s+(?:and|or|not)\s+\(*(?:[\w.]+\s*==?\s*)?")/isy;
const UNQUOTED = /(==|<>|<=|>=|[=<>()/])|[^\s=<>()/"]+/y;
const COMPARISON = /^[=<>]/;

export function parseCql(text: string): Query {
  return new Parser(tokensOf(text, false)).whole();
}

/** For a query whose terms were put between quotes as they were typed. Quotes, `\`, `?` and `^` in them are text. */
export function parseUnescapedCql(text: string): Query {
  return new Parser(tokensOf(text, true)).whole();
}

function tokensOf(text: string, isUnescaped: boolean): Token[] {
  if (text.length > SRU_LIMITS.queryCharacters) throw new Diagnostic("longQuery", SRU_LIMITS.queryCharacters);
  const tokens: Token[] = [];
  for (let at = 0; at < text.length; at++) {
    if (/\s/.test(text.charAt(at))) continue;
    const pattern = text[at] !== '"' ? UNQUOTED : isUnescaped ? QUOTED_BY_KOHA : QUOTED;
    pattern.lastIndex = at;
    const [whole, inner] = pattern.exec(text) ?? refuse("syntax", text.slice(at));
    if (pattern === UNQUOTED) tokens.push({ kind: inner ? "sign" : "word", text: whole });
    else tokens.push({ kind: "quoted", text: isUnescaped ? (inner ?? "").replace(/[\\?^"]/g, "\\$&") : (inner ?? "") });
    at += whole.length - 1;
  }
  return tokens;
}

class Parser {
  private at = 0;
  private booleans = 0;
  /** A fault of syntax further on comes first. */
  private unsupported: Diagnostic | undefined;

  constructor(private readonly tokens: readonly Token[]) {}

  whole(): Query {
    const query = this.query(new Map(), 0);
    if (this.keyword() === "sortby") throw new Diagnostic("sort", "sortby");
    if (this.at < this.tokens.length) this.fail();
    if (this.unsupported) throw this.unsupported;
    return query;
  }

  private query(outer: Clause["sets"], depth: number): Query {
    if (depth > SRU_LIMITS.depth) throw new Diagnostic("brackets", SRU_LIMITS.depth);
    const sets = new Map(outer);
    while (this.takes(">")) {
      const first = this.term();
      if (this.takes("=")) sets.set(first.toLowerCase(), this.term());
      else sets.set("", first);
    }
    let left = this.clause(sets, depth);
    // All booleans bind equally, from the left.
    for (let operator = this.keyword(); operator && operator !== "sortby"; operator = this.keyword()) {
      if (++this.booleans > SRU_LIMITS.booleans) throw new Diagnostic("manyBooleans", SRU_LIMITS.booleans);
      if (operator === "prox") this.unsupported ??= new Diagnostic("boolean", operator);
      this.at++;
      this.modifiers("booleanModifier");
      left = { operator: operator === "prox" ? "and" : operator, left, right: this.clause(sets, depth) };
    }
    return left;
  }

  private clause(sets: Clause["sets"], depth: number): Query {
    if (this.takes("(")) {
      const query = this.query(sets, depth + 1);
      return this.takes(")") ? query : this.fail();
    }
    const mayBeIndex = this.tokens[this.at]?.kind === "word";
    const first = this.term();
    const next = this.tokens[this.at];
    const isRelation = next?.kind === "word" ? !this.keyword() : next?.kind === "sign" && COMPARISON.test(next.text);
    if (!next || !isRelation || !mayBeIndex) return { index: SERVER_CHOICE, relation: "=", term: first, sets };
    this.at++;
    this.modifiers("relationModifier");
    return { index: first, relation: next.text.toLowerCase(), term: this.term(), sets };
  }

  private modifiers(fault: "booleanModifier" | "relationModifier"): void {
    while (this.takes("/")) {
      const name = this.term();
      this.unsupported ??= new Diagnostic(fault, name);
      const next = this.tokens[this.at];
      if (next?.kind === "sign" && COMPARISON.test(next.text) && this.takes(next.text)) this.term();
    }
  }

  private keyword(): "and" | "or" | "not" | "prox" | "sortby" | undefined {
    const token = this.tokens[this.at];
    const word = token?.kind === "word" && token.text.toLowerCase();
    return (["and", "or", "not", "prox", "sortby"] as const).find((keyword) => keyword === word);
  }

  private takes(sign: string): boolean {
    const token = this.tokens[this.at];
    const isIt = token?.kind === "sign" && token.text === sign;
    if (isIt) this.at++;
    return isIt;
  }

  private term(): string {
    const token = this.tokens[this.at];
    if (!token || token.kind === "sign") return this.fail();
    this.at++;
    return token.text;
  }

  /** The details are the token that is out of place, or the last where more should follow. */
  private fail(): never {
    return refuse("syntax", (this.tokens[this.at] ?? this.tokens.at(-1))?.text ?? "");
  }
}
