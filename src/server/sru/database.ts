import type { DialectName } from "../../dialects/model/codes.ts";

/** One address of the service. A client does not say which dialect it wants, so each has its own. */
export interface Database {
  readonly path: string;
  readonly title: string;
  /** Null for the records as they are stored. */
  readonly dialect: DialectName | null;
}

export const DATABASES: readonly Database[] = [
  { path: "/sru", title: "Authority records, as they are stored", dialect: null },
  { path: "/sru/marc21", title: "Authority records in MARC 21", dialect: "MARC21" },
  { path: "/sru/unimarc", title: "Authority records in UNIMARC", dialect: "UNIMARC" },
];

export const SCHEMAS = {
  marcxml: { identifier: "info:srw/schema/1/marcxml-v1.1", title: "MARCXML" },
  dc: { identifier: "info:srw/schema/1/dc-v1.1", title: "Dublin Core" },
} as const;
