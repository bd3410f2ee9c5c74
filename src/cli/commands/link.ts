import type { LinkOutcome } from "../../following/link-decisions.ts";
import { checkOutputs } from "../../io/output-checks.ts";
import { changeView, closingLines, type EditOptions, reportOption, withEditOptions } from "../changes.ts";
import { storeCommand } from "../command.ts";
import { runAction } from "../run-action.ts";
import { counted, print, printJson } from "../terminal.ts";
import { section } from "../views.ts";

export const linkCommand = withEditOptions(
  storeCommand("link", "write authority ids into access points that have only a name", [
    "--dry-run --report names.csv",
  ]),
)
  .option("--loose", "also link names that are matched in spite of word order, articles, legal forms or a slip")
  .addOption(reportOption())
  .action(async (options: EditOptions & { loose?: boolean; report?: string }) => {
    checkOutputs([options.report], [options.store]);
    const parameters = { dryRun: options.dryRun, loose: options.loose ?? false, report: options.report };
    const { change, examples, ...counts } = await runAction("link", parameters, options);
    if (options.json) return printJson({ ...counts, changes: change ? [changeView(change)] : [] });
    const some = (outcome: LinkOutcome): string[] =>
      examples[outcome].map(({ name, authority }) => (authority ? `${name} -> ${authority}` : name));
    print([
      `${counted(counts.linked, "access point")} linked, ${counts.ambiguous} ambiguous, ${counts.notFound} not found.`,
      ...section("Some that were linked", some("linked")),
      ...section("Some that are ambiguous", some("ambiguous")),
      ...section("Some that were not found", some("notFound")),
      ...closingLines(change, options),
    ]);
  });
