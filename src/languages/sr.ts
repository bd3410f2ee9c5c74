import * as browsing from "./sr/browsing.ts";
import * as editing from "./sr/editing.ts";
import * as findings from "./sr/findings.ts";
import * as groups from "./sr/groups.ts";
import * as loading from "./sr/loading.ts";
import * as records from "./sr/records.ts";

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
