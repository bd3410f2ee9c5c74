import { type EditOptions, runEdit, withEditOptions } from "../changes.ts";
import { storeCommand, wholeNumber } from "../command.ts";

interface MergeOptions extends EditOptions {
  readonly fromVersion?: number;
  readonly intoVersion?: number;
  readonly leaveOut?: readonly string[];
}

export const mergeCommand = withEditOptions(
  storeCommand("merge", "merge authority records into one", ["ifla-3.10 ifla-3.9 --dry-run"]),
)
  .usage("[options] <from...> <into>")
  .argument("<from>", "the id of the record that goes")
  .argument("<into...>", "the ids of any more that go, and last that of the record that stays")
  .option("--from-version <number>", "refuse unless the first record is at this version", wholeNumber(2 ** 31))
  .option("--into-version <number>", "refuse unless the record that stays is at this version", wholeNumber(2 ** 31))
  .option(
    "--leave-out <fields>",
    "fields of the first record that the survivor is not to take, such as 667 or 670/2,675",
    (text, earlier: string[] = []) => [...earlier, ...text.split(",")],
  )
  .action((from: string, others: string[], options: MergeOptions) =>
    runEdit(
      "mergeAuthorities",
      {
        from: { id: from, version: options.fromVersion },
        alsoFrom: others.slice(0, -1).map((id) => ({ id })),
        into: { id: others.at(-1) ?? "", version: options.intoVersion },
        leaveOut: options.leaveOut,
      },
      options,
    ),
  );

export const undoCommand = withEditOptions(
  storeCommand("undo", "put the records of a change back as they were", ["42"]),
)
  .argument("<change>", "the change's id, as history prints it")
  .action((change: string, options: EditOptions) => runEdit("undo", { change }, options));
