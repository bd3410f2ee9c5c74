import type { Catalogue } from "../lookup/catalogue.ts";

/** What the resolvers of one request share. */
export interface Context {
  readonly catalogue: Catalogue;
}
