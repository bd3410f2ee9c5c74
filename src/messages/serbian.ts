import type { Texts } from "./message.ts";
import { EDITS } from "./serbian/edits.ts";
import { FILES } from "./serbian/files.ts";
import { FINDINGS } from "./serbian/findings.ts";
import { GROUPS } from "./serbian/groups.ts";
import { RECORDS } from "./serbian/records.ts";
import { REPORTS } from "./serbian/reports.ts";
import { REQUESTS } from "./serbian/requests.ts";

export const MESSAGES: Texts = {
  ...RECORDS,
  ...EDITS,
  ...FINDINGS,
  ...GROUPS,
  ...REPORTS,
  ...REQUESTS,
  ...FILES,
};
