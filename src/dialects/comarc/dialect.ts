import { recordValue } from "../../marc/record.ts";
import type { Dialect } from "../model.ts";
import { readAuthority } from "./authority.ts";
import { readBibliographic } from "./bibliographic.ts";

export const comarc: Dialect = {
  name: "COMARC",
  kindOf: (record) => (/^[xyz]$/i.test(recordValue(record, "001", "b") ?? "") ? "AUTHORITY" : "BIBLIOGRAPHIC"),
  numberOf: (record) => recordValue(record, "000", "x"),
  readAuthority,
  readBibliographic,
};
