import { Option } from "commander";
import type { ExportParameters } from "../../actions/export.ts";
import { MARC_WRITERS } from "../../export/marc.ts";
import { parseSource } from "../../graph/ids.ts";
import { checkOutputs } from "../../io/output-checks.ts";
import { parseTime } from "../../lookup/feed.ts";
import { type CommonOptions, dialectOption, kindOption, storeCommand, toKind } from "../command.ts";
import { runAction } from "../run-action.ts";
import { counted, warn } from "../terminal.ts";

interface Options extends CommonOptions, Omit<ExportParameters, "kind" | "source" | "ids"> {
  readonly kind: string;
  readonly source?: string;
  readonly id?: string[];
}

export const exportCommand = storeCommand("export", "write the stored records out, in order of id", [
  "--format marcxml --kind bibliographic --output catalogue.xml",
  "--format iso2709 --kind bibliographic --edited --since 2026-12-01 --output changed.mrc",
  "--format marcxml --dialect marc21 --output names.xml",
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
  .addOption(dialectOption("convert the authority records of names to this dialect (default: as they are stored)"))
  .option("--since <time>", "only records changed from then on, such as 2026-12-01; UTC unless a zone is given")
  .option("--edited", "only records whose present state was made here, and has not come back by an import")
  .option("--id <id...>", "only these records")
  .option("--base-iri <iri>", "for SKOS: what each id is added to")
  .option("--output <file>", "write to a file, not to standard output")
  .action(
    async ({ store, kind, source: name, since: time, id: ids, format, dialect, baseIri, output, edited }: Options) => {
      checkOutputs([output], [store]);
      const source = name === undefined ? undefined : parseSource(name);
      const since = time === undefined ? undefined : parseTime(time);
      const parameters = { format, kind: toKind(kind), source, baseIri, output, since, edited, ids, dialect };
      const { leftOut } = await runAction("export", parameters, { store, verb: "Wrote" });
      if (leftOut === 0) return;
      warn(`The export lacks ${counted(leftOut, "record")}. All others were written.`);
      process.exitCode = 1;
    },
  );
