import { Option } from "commander";
import { checkSource, type ExportOptions, exportRecords, MARC_WRITERS } from "../../export/marc.ts";
import { solrSynonyms } from "../../export/solr-synonyms.ts";
import { parseSource } from "../../graph/ids.ts";
import { checkOutputs, writeOutput } from "../../io/files.ts";
import { UserError } from "../../messages/errors.ts";
import type { Store } from "../../store/store.ts";
import { type CommonOptions, kindOption, storeCommand, toKind, usingStore } from "../command.ts";
import { counted, warn } from "../terminal.ts";

interface Options extends CommonOptions {
  readonly format: ExportOptions["format"] | "skos" | "solr-synonyms";
  readonly kind: string;
  readonly source?: string;
  readonly baseIri?: string;
  readonly output?: string;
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
  .action(async (options: Options) => {
    checkOutputs([options.output], [options.store]);
    let leftOut = 0;
    const onUnwritable = (error: UserError): void => {
      warn(error.message);
      leftOut++;
    };
    await usingStore(options.store, async (store) =>
      writeOutput(options.output, await contentOf(store, options, onUnwritable)),
    );
    if (leftOut === 0) return;
    warn(`The export lacks ${counted(leftOut, "record")}. All others were written.`);
    process.exitCode = 1;
  });

async function contentOf(
  store: Store,
  { format, kind, source: name, baseIri }: Options,
  onUnwritable: ExportOptions["onUnwritable"],
): Promise<AsyncIterable<string>> {
  const source = name === undefined ? undefined : parseSource(name);
  if (format !== "skos" && format !== "solr-synonyms")
    return exportRecords(store, { format, kind: toKind(kind), source, onUnwritable });
  if (toKind(kind) !== "AUTHORITY")
    throw new UserError("INVALID_INPUT", `The format ${format} holds names, not bibliographic records.`);
  if (source !== undefined) checkSource((await store.state()).holdings, source);
  if (format === "solr-synonyms") return solrSynonyms(store, source);
  const { parseBaseIri, skos } = await import("../../export/skos.ts");
  return skos(store, source, parseBaseIri(baseIri));
}
