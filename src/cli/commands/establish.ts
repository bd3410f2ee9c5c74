import { type Command, Option } from "commander";
import type { DialectName } from "../../dialects/model/codes.ts";
import type { EntityType } from "../../headings/entity-types.ts";
import { changeView, closingLines, type EditOptions, runEdit, warnOfNoAgency, withEditOptions } from "../changes.ts";
import { dialectOption, storeCommand, wholeNumber } from "../command.ts";
import { runAction } from "../run-action.ts";
import { counted, print, printJson } from "../terminal.ts";
import { withNameFilters } from "./cluster.ts";

interface EstablishOptions extends EditOptions {
  readonly dialect?: DialectName;
  readonly heading?: string;
  readonly variant?: readonly string[];
  readonly into?: string;
  readonly provisional?: boolean;
  readonly all?: boolean;
  readonly minRecords?: number;
  readonly type?: EntityType[];
  readonly source?: string;
}

const ofOne = (flags: string, description: string): Option => new Option(flags, description).conflicts("all");

export const establishCommand = withNameFilters(
  withEditOptions(
    storeCommand("establish", "make authority records of cited or unestablished names", [
      "287009635",
      '_:4be0643f1d98573b97cd _:9c1185a5c5e9fc546128 --heading "Knjižnica Ivana Potrča (Ptuj)"',
      "--all --min-records 2 --dry-run",
    ]),
  )
    .argument(
      "[id...]",
      "the ids of one entity's names, as resolve or cluster prints them; the first gives the heading",
    )
    .addOption(dialectOption("that of new records (default: that of most of the source's records)"))
    .addOption(ofOne("--heading <text>", "a corrected heading, as it would be printed"))
    .addOption(
      ofOne("--variant <text>", "one more variant; may be repeated").argParser((text, earlier: string[] = []) => [
        ...earlier,
        text,
      ]),
    )
    .addOption(ofOne("--provisional", "mark the new record as provisional"))
    .addOption(ofOne("--into <id>", "join the names to this record, and make none"))
    .optionsGroup("In bulk:")
    .option("--all", "make provisional records of all sure groups and all names that stand alone")
    .option(
      "--min-records <number>",
      "only where so many bibliographic records have the names",
      wholeNumber(2 ** 31, 1),
    ),
).action(async (ids: string[], options: EstablishOptions, command: Command) => {
  const [id, ...alsoIds] = ids;
  const { all = false, into, heading, variant = [], provisional, dialect } = options;
  if (all === (id !== undefined)) command.error("error: give either the ids of names, or --all");
  if (!all && (options.minRecords ?? options.type ?? options.source) !== undefined)
    command.error("error: --min-records, --type and --source go with --all");
  if (into === undefined) warnOfNoAgency();
  if (id === undefined) return establishInBulk(options);
  const input = {
    id,
    alsoIds,
    into: into === undefined ? null : { id: into },
    heading: heading === undefined ? null : { text: heading },
    variants: variant.map((text) => ({ text })),
    details: provisional ? { isProvisional: true } : null,
    dialect,
  };
  return runEdit("establish", input, options);
});

async function establishInBulk(options: EstablishOptions): Promise<void> {
  const { type: types, source, minRecords, dialect } = options;
  const parameters = { dryRun: options.dryRun, selection: { types, source, minRecords, dialect } };
  const { change, ...counts } = await runAction("establishAll", parameters, options);
  if (options.json) return printJson({ ...counts, changes: change ? [changeView(change)] : [] });
  const { established, joined, linked, doubtful, rare, outside, otherThesaurus } = counts;
  print([
    `${counted(established, "provisional record")} made, and ${counted(linked, "access point")} linked.`,
    ...(joined > 0 ? [`${counted(joined, "name")} joined records that were there.`] : []),
    ...(rare > 0 ? [`${counted(rare, "name")} left, with fewer than ${minRecords} records.`] : []),
    ...(outside > 0
      ? [`${counted(outside, "access point")} left, citing records outside the store: import those.`]
      : []),
    ...(otherThesaurus > 0 ? [`${counted(otherThesaurus, "subject")} left, of another thesaurus.`] : []),
    ...(doubtful > 0 ? [`${counted(doubtful, "name")} left for review: see authority-graph cluster, and check.`] : []),
    ...closingLines(change, options),
  ]);
}
