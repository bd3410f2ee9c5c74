import { type Command, InvalidArgumentError, Option } from "commander";
import type { GovernmentLevel } from "../dialects/model/codes.ts";
import { GOVERNMENT_LEVELS } from "../dialects/unimarc-family/codes.ts";
import type { FilterInput } from "../graph/filter.ts";
import type { Status } from "../graph/model.ts";
import type { EntityType } from "../headings/entity-types.ts";
import { ALL_TYPES } from "../headings/entity-types.ts";

const STATUSES: readonly Status[] = ["ESTABLISHED", "PROVISIONAL", "CITED", "UNESTABLISHED", "DELETED", "SPLIT"];

export interface FilterOptions {
  readonly type?: EntityType[];
  readonly status?: Status[];
  readonly source?: string;
  readonly country?: string;
  readonly governmentLevel?: GovernmentLevel[];
  readonly meeting?: boolean;
}

/** Takes the API's values, in either case and with - or _, several with commas between them. */
export function listOption(flags: string, values: readonly string[], description?: string): Option {
  const shown = values.map((value) => value.toLowerCase().replaceAll("_", "-")).join(", ");
  return new Option(flags, description ?? shown).argParser((text, earlier: string[] = []) => {
    const given = text.split(",").map((value) => value.trim().toUpperCase().replaceAll("-", "_"));
    if (given.every((value) => values.includes(value))) return [...earlier, ...given];
    throw new InvalidArgumentError(`Use ${shown}.`);
  });
}

export function withFilterOptions(command: Command): Command {
  return command
    .optionsGroup("Filters:")
    .addOption(listOption("--type <types>", ALL_TYPES))
    .addOption(listOption("--status <statuses>", STATUSES))
    .option("--source <name>", 'one source; "" is that of bare ids')
    .option("--country <code>", "a country of field 102, in two or three letters")
    .addOption(listOption("--government-level <level>", [...GOVERNMENT_LEVELS.values()]))
    .option("--meeting", "meetings only")
    .option("--no-meeting", "no meetings")
    .optionsGroup("Options:");
}

export function filterOf({ type, status, source, country, governmentLevel, meeting }: FilterOptions): FilterInput {
  return {
    types: type,
    statuses: status,
    source,
    country,
    governmentLevel: governmentLevel?.at(-1),
    isMeeting: meeting,
  };
}
