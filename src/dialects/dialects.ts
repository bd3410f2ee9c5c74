import { comarc } from "./comarc/dialect.ts";
import type { Dialect, DialectName } from "./model.ts";

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = { COMARC: comarc };
