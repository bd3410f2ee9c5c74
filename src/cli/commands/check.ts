import { Option } from "commander";
import { FINDING_KINDS, type Finding, type FindingKind, type Findings, findings } from "../../findings/findings.ts";
import { toCsv } from "../../io/csv.ts";
import { checkOutputs, writeOutput } from "../../io/files.ts";
import { printable } from "../../marc/problem.ts";
import { type CommonOptions, jsonOption, storeCommand, usingStore } from "../command.ts";
import { listOption } from "../filter-options.ts";
import { tuneHeapForBatches } from "../heap.ts";
import { counted } from "../terminal.ts";

interface Options extends CommonOptions {
  readonly kinds?: FindingKind[];
  readonly skip?: FindingKind[];
  readonly format: "text" | "json" | "csv";
  readonly all?: boolean;
  readonly output?: string;
}

const SHOWN = 10;
const PAGE = 1_000;

export const checkCommand = storeCommand("check", "list what needs a cataloguer's attention", [
  "--kinds cycle,duplicate-heading --format csv --output findings.csv",
])
  .addOption(listOption("--kinds <kinds>", FINDING_KINDS))
  .addOption(listOption("--skip <kinds>", FINDING_KINDS, "leave these kinds out"))
  .addOption(
    new Option("--format <format>", "how to write the findings").choices(["text", "json", "csv"]).default("text"),
  )
  .addOption(jsonOption().implies({ format: "json" }))
  .option("--all", `as text, list every finding, not ${SHOWN} of each kind`)
  .option("--output <file>", "write to a file, not to standard output")
  .action((options: Options) => {
    tuneHeapForBatches();
    checkOutputs([options.output], [options.store]);
    return usingStore(options.store, async (store) => {
      const found = await findings(
        store,
        (options.kinds ?? FINDING_KINDS).filter((kind) => !options.skip?.includes(kind)),
      );
      await writeOutput(options.output, { text: asText, json: asJson, csv: asCsv }[options.format](found, options));
    });
  });

async function* asText(found: Findings, { all }: Options): AsyncGenerator<string> {
  let total = 0;
  for (const [kind, list] of found) {
    if (list.length === 0) continue;
    total += list.length;
    yield `${kind}: ${counted(list.length, "finding")}\n`;
    for (const page of list.pages(all ? PAGE : SHOWN)) {
      yield page.map(toLine).join("");
      if (!all) break;
    }
    yield !all && list.length > SHOWN ? `  and ${list.length - SHOWN} more; --all lists them\n\n` : "\n";
  }
  yield `${counted(total, "finding")} in all.\n`;
}

function toLine({ records: [first], message }: Finding): string {
  return `  ${printable(`${first?.kind === "BIBLIOGRAPHIC" ? "bibliographic " : ""}${first?.id}: ${message}`)}\n`;
}

async function* asJson(found: Findings): AsyncGenerator<string> {
  let separator = "";
  yield "[";
  for (const page of pagesOf(found)) {
    const lines = page.map(({ kind, message, records, field = null }) =>
      JSON.stringify({ kind, message, records, field }),
    );
    yield `${separator}\n${lines.join(",\n")}`;
    separator = ",";
  }
  yield "\n]\n";
}

async function* asCsv(found: Findings, { output }: Options): AsyncGenerator<string> {
  yield (output ? "\ufeff" : "") + toCsv([["kind", "record kind", "id", "other records", "message"]]);
  for (const page of pagesOf(found)) {
    const rows = page.map(({ kind, records: [first, ...others], message }) => [
      kind,
      first?.kind ?? "",
      first?.id ?? "",
      others.map(({ id }) => id).join(" "),
      message,
    ]);
    yield toCsv(rows);
  }
}

function* pagesOf(found: Findings): Generator<Finding[]> {
  for (const list of found.values()) yield* list.pages(PAGE);
}
