import { checkOutputs } from "../../io/output-checks.ts";
import { changeView, closingLines, type EditOptions, reportOption, withEditOptions } from "../changes.ts";
import { storeCommand } from "../command.ts";
import { runAction } from "../run-action.ts";
import { counted, print, printJson } from "../terminal.ts";

export const refreshCommand = withEditOptions(
  storeCommand("refresh", "bring linked fields up to date with their authority records", ["--report changes.csv"]),
)
  .addOption(reportOption())
  .action(async (options: EditOptions & { report?: string }) => {
    const { store, report } = options;
    checkOutputs([report], [store]);
    const { change, ...counts } = await runAction("refresh", { dryRun: options.dryRun, report }, options);
    if (options.json) return printJson({ ...counts, changes: change ? [changeView(change)] : [] });
    const { updated, replaced, moved, left, records } = counts;
    const fields = (count: number): string => counted(count, "field");
    print([
      records === 0
        ? "No field had to change."
        : `${fields(updated)} took a new heading, and ${fields(replaced + moved)} went to another record, in ${counted(records, "record")}.`,
      ...(left > 0
        ? [`${fields(left)} left for a person: ${report ?? "check --kinds outdated-heading"} says why.`]
        : []),
      ...closingLines(change, options),
    ]);
  });
