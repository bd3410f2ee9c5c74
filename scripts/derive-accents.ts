// Writes tables/accents-in-context.txt from the MARC files that are named, which must be in UTF-8.
import { writeFileSync } from "node:fs";
import { inputFile } from "../src/io/files.ts";
import { accentsInContext } from "../src/marc/charsets/garbled.ts";
import { openMarc } from "../src/marc/read.ts";
import { isDataField } from "../src/marc/record.ts";

/** Letters, accents and the marks of romanisation. A sign such as © would make any word beside it familiar. */
const LATIN = /^[_\p{Script=Latin}\p{Script=Inherited}ʹʺʻʼ]+$/u;

const contexts = new Set<string>();
for (const path of process.argv.slice(2)) {
  const { records } = await openMarc(path, inputFile(path).open(), { declaredCharset: () => null });
  for await (const some of records) {
    const subfields = some
      .flatMap(({ record }) => record.fields.filter(isDataField))
      .flatMap((field) => field.subfields);
    for (const { value } of subfields) for (const context of accentsInContext(value)) contexts.add(context);
  }
}
const sorted = [...contexts].filter((context) => LATIN.test(context)).sort();
writeFileSync("tables/accents-in-context.txt", `${sorted.join(" ").replace(/((?:\S+ ){29}\S+) /g, "$1\n")}\n`);
