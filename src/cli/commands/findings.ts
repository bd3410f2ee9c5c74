// The commands that list findings, set them aside and mend them.
import { type Command, Option } from "commander";
import type { CheckParameters } from "../../actions/findings.ts";
import { FINDINGS_SHOWN } from "../../export/findings.ts";
import { FINDING_KINDS, type FindingKind } from "../../findings/kinds.ts";
import type { FindingFilter } from "../../findings/queue.ts";
import { SEVERITIES, type Severity } from "../../findings/severity.ts";
import type { EntityType } from "../../headings/entity-types.ts";
import { ALL_TYPES } from "../../headings/entity-types.ts";
import { checkOutputs } from "../../io/output-checks.ts";
import { inWords } from "../../messages/message.ts";
import { changeView, closingLines, type EditOptions, editorOption, withEditOptions } from "../changes.ts";
import { type CommonOptions, jsonOption, storeCommand } from "../command.ts";
import { listOption } from "../filter-options.ts";
import { runAction } from "../run-action.ts";
import { counted, print, printJson } from "../terminal.ts";
import { section } from "../views.ts";

interface FilterOptions {
  readonly kinds?: FindingKind[];
  readonly severity?: Severity[];
  readonly source?: string;
  readonly type?: EntityType[];
}

function withFindingFilters(command: Command): Command {
  return command
    .addOption(listOption("--kinds <kinds>", FINDING_KINDS))
    .addOption(listOption("--severity <severities>", SEVERITIES))
    .option("--source <name>", 'only in records of this source; "" is that of bare ids')
    .addOption(listOption("--type <types>", ALL_TYPES));
}

function filterOf({ kinds, severity, source, type }: FilterOptions): FindingFilter {
  return { kinds, severities: severity, source, types: type };
}

interface CheckOptions extends CommonOptions, FilterOptions, Pick<CheckParameters, "format" | "all" | "output"> {
  readonly skip?: FindingKind[];
  readonly dismissed?: boolean;
}

export const checkCommand = withFindingFilters(
  storeCommand("check", "list what needs a cataloguer's attention", [
    "--kinds cycle,duplicate-heading --format csv --output findings.csv",
    "--severity fault --source nat",
  ]),
)
  .addOption(listOption("--skip <kinds>", FINDING_KINDS, "leave these kinds out"))
  .option("--dismissed", "list the dismissed findings, in the place of the others")
  .addOption(
    new Option("--format <format>", "how to write the findings").choices(["text", "json", "csv"]).default("text"),
  )
  .addOption(jsonOption().implies({ format: "json" }))
  .option("--all", `as text, list every finding, not ${FINDINGS_SHOWN} of each kind`)
  .option("--output <file>", "write to a file, not to standard output")
  .action(async (options: CheckOptions) => {
    const { store, skip, dismissed, format, all, output } = options;
    checkOutputs([output], [store]);
    const kinds = FINDING_KINDS.filter((kind) => (options.kinds?.includes(kind) ?? true) && !skip?.includes(kind));
    const hidesInformation = !options.kinds && !options.severity && !dismissed;
    const filter = { ...filterOf(options), kinds, dismissed };
    await runAction("check", { filter, format, all, hidesInformation, output }, { store, verb: "Checked" });
  });

export const dismissCommand = storeCommand("dismiss", "set findings aside, for as long as their facts stay", [
  'f3c9a1e07b52d846 --reason "Two hospitals, in different towns"',
  "f3c9a1e07b52d846 --undo",
])
  .argument("<id...>", "the findings' ids, as check prints them")
  .option("--reason <text>", "why; a dismissed duplicate is remembered as not the same")
  .addOption(new Option("--undo", "take their dismissals back").conflicts("reason"))
  .addOption(editorOption())
  .addOption(jsonOption())
  .action(async (given: string[], options: EditOptions & { reason?: string; undo?: boolean }) => {
    const ids = [...new Set(given)];
    const reason = options.undo ? null : (options.reason ?? "");
    const { decision, wereDismissed } = await runAction("dismiss", { ids, reason }, { ...options, verb: "Checked" });
    if (options.json) return printJson({ ids, dismissal: decision });
    const findings = counted(decision ? ids.length : wereDismissed, "finding");
    print([
      decision
        ? `Dismissed ${findings}. To take that back, give --undo in the place of --reason.`
        : `Restored ${findings}.`,
    ]);
  });

export const fixCommand = withEditOptions(
  withFindingFilters(
    storeCommand("fix", "apply the one safe remedy of each finding that has one", [
      "--kinds one-way-reference --dry-run",
      "f3c9a1e07b52d846",
    ]).argument("[id...]", "the findings' ids, as check prints them"),
  ),
).action(async (ids: string[], options: EditOptions & FilterOptions) => {
  const parameters = { dryRun: options.dryRun, selection: { ...filterOf(options), ids } };
  const { fixed, skipped, examples, change } = await runAction("fix", parameters, options);
  const records = change?.size ?? 0;
  if (options.json) return printJson({ fixed, skipped, records, changes: change ? [changeView(change)] : [] });
  print([
    `${counted(fixed, "finding")} mended, in ${counted(records, "record")}.`,
    ...(skipped > 0 ? [`${counted(skipped, "finding")} skipped, for want of a safe remedy.`] : []),
    ...section(
      fixed > examples.length ? "The first of the fixes" : "The fixes",
      examples.map((fix) => inWords(fix)),
    ),
    ...closingLines(change, options),
  ]);
});
