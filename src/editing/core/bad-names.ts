// One name that cannot be handled must not stop the work on a whole catalogue.

import { excerpt } from "../../marc/problem.ts";
import { messageOf, UserError } from "../../messages/errors.ts";
import type { Message } from "../../messages/message.ts";
import { say } from "../../messages/message.ts";

export type OnNote = (note: Message) => void;

/** What `work` gives, or null where it fails on this name. A fault of the store is no name's, and is thrown. */
export async function unlessBad<T>(name: string, work: Promise<T>, onNote?: OnNote): Promise<T | null> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof UserError && error.code === "STORE_UNAVAILABLE") throw error;
    const reason = error instanceof UserError ? error.coded : messageOf(error);
    onNote?.(say("name-passed-over", { name: excerpt(name), reason }));
    return null;
  }
}
