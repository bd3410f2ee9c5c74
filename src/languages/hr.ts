import * as browsing from "./hr/browsing.ts";
import * as editing from "./hr/editing.ts";
import * as findings from "./hr/findings.ts";
import * as groups from "./hr/groups.ts";
import * as loading from "./hr/loading.ts";
import * as records from "./hr/records.ts";

export const MESSAGES = {
  ...browsing.MESSAGES,
  ...editing.MESSAGES,
  ...findings.MESSAGES,
  ...groups.MESSAGES,
  ...loading.MESSAGES,
  ...records.MESSAGES,
};

export const INTERFACE = {
  ...browsing.INTERFACE,
  ...editing.INTERFACE,
  ...findings.INTERFACE,
  ...groups.INTERFACE,
  ...loading.INTERFACE,
  ...records.INTERFACE,
};
