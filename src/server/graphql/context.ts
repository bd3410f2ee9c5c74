import { Reader } from "../../lookup/reader.ts";
import type { Service } from "../service.ts";

/** What is known of a request before GraphQL sees it. */
export interface Caller {
  readonly editor: string | null;
  readonly isOffLoopback?: boolean;
}

/** What the resolvers of one request share. */
export interface Context extends Service {
  /** Replaced after each mutation, since it remembers what it has read. */
  reader: Reader;
  /** Whose token the request carries. */
  readonly editor: string | null;
  /** Whether it may be told who changed or decided what, and what records were like before. */
  readonly mayReadHistory: boolean;
  /** How many values the answer has so far. */
  values: number;
}

export function newContext(service: Service, { editor, isOffLoopback }: Caller): Context {
  const mayReadHistory = editor !== null || !isOffLoopback;
  return { ...service, reader: new Reader(service.store), editor, mayReadHistory, values: 0 };
}
