import { Option } from "commander";
import { type ExportOptions, exportRecords, MARC_WRITERS } from "../../exchange/export.ts";
import { checkOutputs, writeOutput } from "../../exchange/files.ts";
import { parseSource } from "../../graph/ids.ts";
import { type CommonOptions, kindOption, storeCommand, toKind, usingStore } from "../command.ts";

interface Options extends CommonOptions {
  readonly format: ExportOptions["format"];
  readonly kind: string;
  readonly source?: string;
  readonly output?: string;
}

export const exportCommand = storeCommand("export", "write the stored records out, in order of id", [
  "--format marcxml --kind bibliographic --output catalogue.xml",
])
  .addOption(new Option("--format <format>", "what to write").choices(Object.keys(MARC_WRITERS)).makeOptionMandatory())
  .addOption(kindOption())
  .option("--source <name>", 'the source to write, where the store has several; "" is that of bare ids')
  .option("--output <file>", "write to a file, not to standard output")
  .action(({ store: location, format, kind, source, output }: Options) => {
    const options = { format, kind: toKind(kind), source: source === undefined ? undefined : parseSource(source) };
    checkOutputs([output], [location]);
    return usingStore(location, (store) => writeOutput(output, exportRecords(store, options)));
  });
