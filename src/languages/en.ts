import * as browsing from "./en/browsing.ts";
import * as editing from "./en/editing.ts";
import * as findings from "./en/findings.ts";
import * as groups from "./en/groups.ts";
import * as loading from "./en/loading.ts";
import * as records from "./en/records.ts";

/** What the server and the commands say. */
export const MESSAGES = {
  ...browsing.MESSAGES,
  ...editing.MESSAGES,
  ...findings.MESSAGES,
  ...groups.MESSAGES,
  ...loading.MESSAGES,
  ...records.MESSAGES,
} as const;

/** The workbench's own words. */
export const INTERFACE = {
  ...browsing.INTERFACE,
  ...editing.INTERFACE,
  ...findings.INTERFACE,
  ...groups.INTERFACE,
  ...loading.INTERFACE,
  ...records.INTERFACE,
} as const;
