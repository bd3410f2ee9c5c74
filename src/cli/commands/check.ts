import { Option } from "commander";
import { groupBy } from "../../collections.ts";
import { toCsv } from "../../exchange/csv.ts";
import { checkOutputs, writeOutput } from "../../exchange/files.ts";
import { FINDING_KINDS, type Finding, type FindingKind, findings } from "../../maintenance/findings.ts";
import { printable } from "../../marc/problem.ts";
import { type CommonOptions, jsonOption, storeCommand, usingStore } from "../command.ts";
import { listOption } from "../filter-options.ts";
import { counted } from "../terminal.ts";

interface Options extends CommonOptions {
  readonly kinds?: FindingKind[];
  readonly skip?: FindingKind[];
  readonly format: "text" | "json" | "csv";
  readonly all?: boolean;
  readonly output?: string;
}

const SHOWN = 10;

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
    checkOutputs([options.output], [options.store]);
    return usingStore(options.store, async (store) => {
      const found = await findings(
        store,
        (options.kinds ?? FINDING_KINDS).filter((kind) => !options.skip?.includes(kind)),
      );
      await writeOutput(options.output, { text: asText, json: asJson, csv: asCsv }[options.format](found, options));
    });
  });

async function* asText(found: readonly Finding[], { all }: Options): AsyncGenerator<string> {
  for (const [kind, group] of groupBy(found, (finding) => finding.kind)) {
    yield `${kind}: ${counted(group.length, "finding")}\n`;
    for (const {
      records: [first],
      message,
    } of all ? group : group.slice(0, SHOWN)) {
      yield `  ${printable(`${first?.kind === "BIBLIOGRAPHIC" ? "bibliographic " : ""}${first?.id}: ${message}`)}\n`;
    }
    yield !all && group.length > SHOWN ? `  and ${group.length - SHOWN} more; --all lists them\n\n` : "\n";
  }
  yield `${counted(found.length, "finding")} in all.\n`;
}

async function* asJson(found: readonly Finding[]): AsyncGenerator<string> {
  yield "[";
  for (const [index, { kind, message, records, field = null }] of found.entries()) {
    yield `${index > 0 ? "," : ""}\n${JSON.stringify({ kind, message, records, field })}`;
  }
  yield "\n]\n";
}

async function* asCsv(found: readonly Finding[], { output }: Options): AsyncGenerator<string> {
  yield (output ? "\ufeff" : "") + toCsv([["kind", "record kind", "id", "other records", "message"]]);
  for (let start = 0; start < found.length; start += 1_000) {
    const rows = found
      .slice(start, start + 1_000)
      .map(({ kind, records: [first, ...others], message }) => [
        kind,
        first?.kind ?? "",
        first?.id ?? "",
        others.map(({ id }) => id).join(" "),
        message,
      ]);
    yield toCsv(rows);
  }
}
