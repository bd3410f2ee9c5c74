import { inWords, type Message, say } from "./message.ts";

export type ErrorCode =
  | "NOT_FOUND"
  | "UNAUTHENTICATED"
  | "INVALID_INPUT"
  | "VERSION_CONFLICT"
  | "DUPLICATE_HEADING"
  | "CYCLE"
  | "IN_USE"
  | "UNDO_CONFLICT"
  | "LIMIT_EXCEEDED"
  | "STORE_UNAVAILABLE";

/** A failure that a user can act on. `message` has it in English. */
export class UserError extends Error {
  constructor(
    readonly code: ErrorCode,
    readonly coded: Message,
  ) {
    super(inWords(coded));
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` that Node and both database drivers put on their errors, or "". */
export function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

export function fileError(verb: "read" | "write", file: string, error: unknown): UserError {
  if (error instanceof UserError) return error;
  // Node ends its message with the call and the path.
  const reason = say("file-fault", { errno: codeOf(error), detail: messageOf(error).replace(/, \w+ '.*/s, "") });
  return new UserError("INVALID_INPUT", say(`cannot-${verb}`, { file, reason }));
}
