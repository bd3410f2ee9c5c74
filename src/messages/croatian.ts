import { EDITS } from "./croatian/edits.ts";
import { FILES } from "./croatian/files.ts";
import { FINDINGS } from "./croatian/findings.ts";
import { GROUPS } from "./croatian/groups.ts";
import { RECORDS } from "./croatian/records.ts";
import { REPORTS } from "./croatian/reports.ts";
import { REQUESTS } from "./croatian/requests.ts";
import type { Texts } from "./message.ts";

export const MESSAGES: Texts = {
  ...RECORDS,
  ...EDITS,
  ...FINDINGS,
  ...GROUPS,
  ...REPORTS,
  ...REQUESTS,
  ...FILES,
};
