import { unique } from "../collections.ts";
import { digest } from "../digest.ts";
import { distinctionOf } from "../headings/distinctions.ts";
import type { Heading } from "../headings/heading.ts";
import { matchKey } from "../headings/match-key.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";

/** No source can be called `_`, so these ids meet no record's. */
const UNESTABLISHED_PREFIX = "_:";
const LONGEST_NUMBER = 200;

export function qualify(source: string | null, number: string): string {
  return source === null ? number : `${source}:${number}`;
}

export function localNumber(id: string, source: string | null): string {
  return source === null ? id : id.slice(source.length + 1);
}

export function isUsableNumber(number: string): boolean {
  return number.length <= LONGEST_NUMBER && !number.startsWith(UNESTABLISHED_PREFIX) && !/[\p{Cc}\p{Cs}]/u.test(number);
}

export function toIds(source: string | null, numbers: readonly string[]): string[] {
  return numbers.filter(isUsableNumber).map((number) => qualify(source, number));
}

export function unestablishedId(source: string | null, heading: Heading): string {
  const distinction = distinctionOf(heading);
  return (
    UNESTABLISHED_PREFIX +
    digest(JSON.stringify([source, heading.type, matchKey(heading.text), ...(distinction ? [distinction] : [])]))
  );
}

export function isUnestablishedId(id: string): boolean {
  return id.startsWith(UNESTABLISHED_PREFIX);
}

/** The source that a file's name stands for: `$2 SGC` and `--source sgc` are the same. */
export function sourceNamed(name: string): string | null {
  const source = name.toLowerCase().replace(/[^\p{L}\p{N}._-]+/gu, "-");
  return /^[\p{L}\p{N}]/u.test(source) && source.length <= 40 ? source : null;
}

/** A source as a user names it. The empty name is the source of bare ids. */
export function parseSource(name: string): string | null {
  if (name === "") return null;
  const source = sourceNamed(name);
  if (source === name.toLowerCase()) return source;
  throw new UserError("INVALID_INPUT", say("invalid-source", { name }));
}

/** The sources that a record's fields point into, in order, with commas between them: `lc,fast`. One alone is its name. */
export type AuthorityFiles = string | null;

export function filesIn(files: AuthorityFiles): (string | null)[] {
  return files === null ? [null] : files.split(",").map((source) => source || null);
}

/** A name or a number that none of the files has belongs to the first. */
export function firstFile(files: AuthorityFiles): string | null {
  return filesIn(files)[0] ?? null;
}

export function parseAuthorityFiles(names: string): AuthorityFiles {
  return unique(names.split(",").map((name) => parseSource(name.trim()))).join(",") || null;
}
