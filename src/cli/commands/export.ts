import { Option } from "commander";
import { MARC_WRITERS } from "../../export/marc.ts";
import { parseSource } from "../../graph/ids.ts";
import { checkOutputs } from "../../io/files.ts";
import { type ExportParameters, exportJob } from "../../jobs/kinds/export.ts";
import { type CommonOptions, kindOption, storeCommand, toKind } from "../command.ts";
import { runJob } from "../run-job.ts";
import { counted, warn } from "../terminal.ts";

interface Options extends CommonOptions, Omit<ExportParameters, "kind" | "source"> {
  readonly kind: string;
  readonly source?: string;
}

export const exportCommand = storeCommand("export", "write the stored records out, in order of id", [
  "--format marcxml --kind bibliographic --output catalogue.xml",
  "--format skos --base-iri https://example.org/authority/ --output authorities.ttl",
])
  .addOption(
    new Option("--format <format>", "what to write")
      .choices([...Object.keys(MARC_WRITERS), "skos", "solr-synonyms"])
      .makeOptionMandatory(),
  )
  .addOption(kindOption())
  .option(
    "--source <name>",
    'the source to write; a MARC export needs it where the store has several; "" is that of bare ids',
  )
  .option("--base-iri <iri>", "for SKOS: what each id is added to")
  .option("--output <file>", "write to a file, not to standard output")
  .action(async ({ store, format, kind, source: name, baseIri, output }: Options) => {
    checkOutputs([output], [store]);
    const source = name === undefined ? undefined : parseSource(name);
    const parameters = { format, kind: toKind(kind), source, baseIri, output };
    const { leftOut } = await runJob(exportJob, parameters, { store, verb: "Wrote" });
    if (leftOut === 0) return;
    warn(`The export lacks ${counted(leftOut, "record")}. All others were written.`);
    process.exitCode = 1;
  });
