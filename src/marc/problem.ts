import { inWords, type Message } from "../messages/message.ts";

/** Something wrong in one record. The message says what, and what to do about it. */
export interface Problem {
  /** A stable name for counting, such as "invalid-indicator". */
  readonly kind: string;
  /** The field's tag, where one field is at fault. */
  readonly field: string | null;
  readonly message: Message;
}

/** With its field's position, where that is known. */
export interface FieldProblem extends Problem {
  readonly index?: number;
}

/** One record cannot be read, stored or written. Its neighbours are not affected. */
export class RecordError extends Error {
  readonly problem: Problem;

  constructor(kind: string, field: string | null, message: Message) {
    super(inWords(message));
    this.problem = { kind, field, message };
  }
}

/** A file's text as a message may show it: short, and with nothing that a terminal would obey. */
export function excerpt(text: string): string {
  return printable(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => `<${codePoint(character)}>`);
}

export function codePoint(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}
