import { readFileSync } from "node:fs";
import { analyzeHeading } from "../src/headings/analyze.ts";
import { classify } from "../src/headings/classify.ts";
import { printHeading } from "../src/headings/print.ts";
import { STYLES, type Style } from "../src/headings/styles.ts";

// biome-ignore format: a table
const AGENCIES: Readonly<Record<string, Style>> = {
  us: STYLES.ANGLO_AMERICAN, ca: STYLES.ANGLO_AMERICAN, uk: STYLES.ANGLO_AMERICAN,
  dk: STYLES.NORDIC, fi: STYLES.NORDIC, no: STYLES.NORDIC, sw: STYLES.NORDIC,
  fr: STYLES.FRENCH, sl: STYLES.SLOVENIAN, sp: STYLES.SPANISH, ge: STYLES.GERMAN, it: STYLES.ITALIAN,
  nl: STYLES.DUTCH, ru: STYLES.RUSSIAN,
};

interface Trial {
  readonly label: string;
  readonly right: boolean;
}

/** Holds the parser, the printer and the classifier against IFLA's table. */
export function surveyHeadings(): Record<string, Trial[]> {
  const lines = readFileSync(new URL("ifla-headings.tsv", import.meta.url), "utf8").split("\n");
  const rows = lines
    .filter((line) => /^\d/.test(line))
    .map((line) => {
      const [id, role = "", agencies = "", categories = "", , text = "", officialName] = line.split("\t");
      return {
        id,
        role,
        styles: agencies.split(" ").flatMap((agency) => AGENCIES[agency] ?? []),
        categories,
        text,
        officialName,
      };
    });

  const roundTrip = (told: boolean, every: boolean): Trial[] =>
    rows.flatMap(({ id, styles, text }) =>
      (every ? styles : styles.slice(0, 1)).map((style) => {
        const printed = printHeading("CORPORATE_BODY", analyzeHeading(text, told ? style : undefined).parts, style);
        return { label: `${id} ${text} -> ${printed}`, right: printed === text };
      }),
    );

  const classified = rows
    .filter(({ categories }) => categories)
    .map(({ id, role, styles, categories, text, officialName }) => {
      const evidence = { officialName, isVariant: !role.endsWith("UO") };
      const ours = classify(analyzeHeading(text, styles[0], officialName), evidence).categories;
      return {
        label: `${id} ${text}: ${categories} -> ${ours.join(" ")}`,
        ours,
        theirs: categories.split(" ").map(Number),
      };
    });

  return {
    "printed back, style told, first agency of each row": roundTrip(true, false),
    "printed back, style not told, first agency of each row": roundTrip(false, false),
    "printed back, style told, every agency of each row": roundTrip(true, true),
    "the table's first category is among ours": classified.map(({ label, ours, theirs }) => ({
      label,
      right: ours.includes(theirs[0] ?? 0),
    })),
    "the same set of categories": classified.map(({ label, ours, theirs }) => ({
      label,
      right: String(ours.toSorted()) === String(theirs.toSorted()),
    })),
  };
}
