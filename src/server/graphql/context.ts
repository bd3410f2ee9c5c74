import { Reader } from "../../lookup/reader.ts";
import type { Service } from "../service.ts";

/** What the resolvers of one request share. */
export interface Context extends Service {
  /** Replaced after each mutation, since it remembers what it has read. */
  reader: Reader;
  /** Whose token the request carries. */
  readonly editor: string | null;
  /** How many values the answer has so far. */
  values: number;
}

export function newContext(service: Service, editor: string | null): Context {
  return { ...service, reader: new Reader(service.store), editor, values: 0 };
}
