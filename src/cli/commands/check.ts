import { Option } from "commander";
import { FINDINGS_SHOWN } from "../../export/findings.ts";
import { FINDING_KINDS, type FindingKind } from "../../findings/findings.ts";
import { checkOutputs } from "../../io/files.ts";
import { type CheckParameters, checkJob } from "../../jobs/kinds/check.ts";
import { type CommonOptions, jsonOption, storeCommand } from "../command.ts";
import { listOption } from "../filter-options.ts";
import { runJob } from "../run-job.ts";

interface Options extends CommonOptions, Omit<CheckParameters, "kinds"> {
  readonly kinds?: FindingKind[];
  readonly skip?: FindingKind[];
}

export const checkCommand = storeCommand("check", "list what needs a cataloguer's attention", [
  "--kinds cycle,duplicate-heading --format csv --output findings.csv",
])
  .addOption(listOption("--kinds <kinds>", FINDING_KINDS))
  .addOption(listOption("--skip <kinds>", FINDING_KINDS, "leave these kinds out"))
  .addOption(
    new Option("--format <format>", "how to write the findings").choices(["text", "json", "csv"]).default("text"),
  )
  .addOption(jsonOption().implies({ format: "json" }))
  .option("--all", `as text, list every finding, not ${FINDINGS_SHOWN} of each kind`)
  .option("--output <file>", "write to a file, not to standard output")
  .action(async ({ store, kinds = FINDING_KINDS, skip, format, all, output }: Options) => {
    checkOutputs([output], [store]);
    const wanted = kinds.filter((kind) => !skip?.includes(kind));
    await runJob(checkJob, { kinds: wanted, format, all, output }, { store, verb: "Checked" });
  });
