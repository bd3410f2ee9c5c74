import * as browsing from "./sl/browsing.ts";
import * as editing from "./sl/editing.ts";
import * as findings from "./sl/findings.ts";
import * as groups from "./sl/groups.ts";
import * as loading from "./sl/loading.ts";
import * as records from "./sl/records.ts";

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
