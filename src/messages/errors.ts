type ErrorCode =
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

/** A failure that a user can act on. Its message is shown as it is, so it is a whole sentence. */
export class UserError extends Error {
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` that Node and both database drivers put on their errors, or "". */
export function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

export function fileError(verb: "read" | "write", path: string, error: unknown): UserError {
  if (error instanceof UserError) return error;
  return new UserError("INVALID_INPUT", `Cannot ${verb} ${path}: ${FILE_FAULTS[codeOf(error)] ?? messageOf(error)}.`);
}
