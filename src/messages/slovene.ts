import type { Texts } from "./message.ts";
import { EDITS } from "./slovene/edits.ts";
import { FILES } from "./slovene/files.ts";
import { FINDINGS } from "./slovene/findings.ts";
import { GROUPS } from "./slovene/groups.ts";
import { RECORDS } from "./slovene/records.ts";
import { REPORTS } from "./slovene/reports.ts";
import { REQUESTS } from "./slovene/requests.ts";

export const MESSAGES: Texts = {
  ...RECORDS,
  ...EDITS,
  ...FINDINGS,
  ...GROUPS,
  ...REPORTS,
  ...REQUESTS,
  ...FILES,
};
