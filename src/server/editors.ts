import { hash, randomBytes, timingSafeEqual } from "node:crypto";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";

export interface EditorToken {
  readonly name: string;
  readonly token: string;
}

/** From `name:token,name:token`. No message repeats any of it. */
export function parseTokens(setting: string): EditorToken[] {
  return setting
    .split(",")
    .filter((entry) => entry.trim())
    .map((entry, index) => {
      const [, name, token] = /^\s*([^:]+?)\s*:\s*([!-~]+)\s*$/.exec(entry) ?? [];
      if (name && token) return { name, token };
      throw new UserError("INVALID_INPUT", say("invalid-token-entry", { position: index + 1 }));
    });
}

export function newToken(): EditorToken {
  return { name: "local", token: randomBytes(24).toString("base64url") };
}

/** Every token is compared, and by its hash, so that the time taken tells nothing of any. */
export function editorOf(authorization: string | null, editors: readonly EditorToken[]): string | null {
  const given = hash("sha256", /^Bearer +(\S+)$/i.exec(authorization ?? "")?.[1] ?? "", "buffer");
  return editors.filter(({ token }) => timingSafeEqual(given, hash("sha256", token, "buffer")))[0]?.name ?? null;
}

/** Every refusal for want of a token is made here. */
export function checkedEditor(editor: string | null, refusal: "no-token" | "jobs-need-token"): string {
  if (editor === null) throw new UserError("UNAUTHENTICATED", say(refusal));
  return editor;
}
