import type { JobKind } from "../../../actions/registry.ts";
import { parseIdField } from "../../../dialects/model/system-ids.ts";
import { parseAuthorityFiles, parseSource } from "../../../graph/ids.ts";
import { parseCollation } from "../../../headings/collations.ts";
import type { JobRequest } from "../../../jobs/table.ts";
import { downloadName, type JobState, jobById, newJobId, pageOfJobs } from "../../../jobs/table.ts";
import { parseTime } from "../../../lookup/feed.ts";
import { parseCharset } from "../../../marc/charsets/charset.ts";
import { printable } from "../../../marc/problem.ts";
import { UserError } from "../../../messages/errors.ts";
import { say } from "../../../messages/message.ts";
import type { ListChoice } from "../../../name-lists/name-list.ts";
import { checkedEncoding } from "../../../name-lists/text-table.ts";
import { checkedEditor } from "../../editors.ts";
import { publicMessage } from "../../failure.ts";
import type { Context } from "../context.ts";
import type { MutationStartResolveArgs, Resolvers, UploadedFile } from "../generated/resolver-types.ts";

const EXPORTS = {
  ISO2709: { format: "iso2709", extension: "mrc" },
  MARCXML: { format: "marcxml", extension: "xml" },
  JSON: { format: "json", extension: "json" },
  MRK: { format: "mrk", extension: "mrk" },
  SKOS: { format: "skos", extension: "ttl" },
  SOLR_SYNONYMS: { format: "solr-synonyms", extension: "txt" },
} as const;

const LONGEST_FILE_NAME = 200;

function jobsOf({ jobs, editor }: Context): NonNullable<Context["jobs"]> & { editor: string } {
  const named = checkedEditor(editor, "jobs-need-token");
  if (!jobs) throw new UserError("INVALID_INPUT", say("jobs-need-server"));
  return { ...jobs, editor: named };
}

/** A job that writes a file has an `extension`, and `parameters` is given that file's path. */
async function start<Kind extends JobKind>(
  context: Context,
  kind: Kind,
  parameters: (path: string | undefined) => JobRequest<Kind>["parameters"],
  extension?: string,
): Promise<JobState> {
  const { runner, files, editor } = jobsOf(context);
  const id = newJobId();
  const file = extension ? `${id}.${extension}` : null;
  return runner.add({ id, kind, editor, file, parameters: parameters(file ? await files.newPath(file) : undefined) });
}

function uploaded(context: Context, { upload, name }: UploadedFile): { path: string; name: string } {
  return { path: jobsOf(context).files.uploaded(upload), name: printable(name.slice(0, LONGEST_FILE_NAME)) };
}

function ifGiven<T>(text: string | null | undefined, parse: (text: string) => T): T | undefined {
  return typeof text === "string" ? parse(text) : undefined;
}

function listChoice({ sheet, column, encoding }: Omit<MutationStartResolveArgs, "file">): ListChoice {
  return { sheet: sheet || undefined, column: column || undefined, encoding: ifGiven(encoding, checkedEncoding) };
}

export const jobResolvers: Resolvers = {
  Query: {
    job: (_, { id }, context) => jobsOf(context) && jobById(context.store, id),
    jobs: (_, page, context) => jobsOf(context) && pageOfJobs(context.store, page),
    // Not in the server's own process, since nobody knows what a file holds.
    recognize: (_, { file, encoding }, context) =>
      context.reader.inTurn(() =>
        context.perform(
          "recognise",
          { ...uploaded(context, file), encoding: ifGiven(encoding, parseCharset)?.name },
          context.editor,
        ),
      ),
    recognizeList: (_, { file, ...choice }, context) =>
      context.reader.inTurn(() =>
        context.perform("recogniseList", { ...uploaded(context, file), ...listChoice(choice) }, context.editor),
      ),
  },
  Mutation: {
    startImport: (_, { files, source, authoritySource, dialect, encoding, idFrom, ...flags }, context) =>
      start(
        context,
        "IMPORT",
        (report) => ({
          files: files.map((file) => uploaded(context, file)),
          isEstimated: true,
          source: ifGiven(source, parseSource),
          authoritySource: ifGiven(authoritySource, parseAuthorityFiles),
          dialect: dialect ?? undefined,
          encoding: ifGiven(encoding, parseCharset)?.name,
          idFrom: ifGiven(idFrom || null, parseIdField),
          ...flags,
          report,
        }),
        "csv",
      ),
    startExport: (_, { format, kind, source, baseIri, since, edited, ids, dialect }, context) =>
      start(
        context,
        "EXPORT",
        (output) => ({
          format: EXPORTS[format].format,
          kind,
          source: ifGiven(source, parseSource),
          baseIri: baseIri ?? undefined,
          since: ifGiven(since, parseTime),
          edited,
          ids: ids ?? undefined,
          dialect: dialect ?? undefined,
          output,
        }),
        EXPORTS[format].extension,
      ),
    startLink: (_, { report: format, ...options }, context) =>
      start(context, "LINK", (report) => ({ ...options, report }), format?.toLowerCase()),
    startRefresh: (_, { report: format, dryRun }, context) =>
      start(context, "REFRESH", (report) => ({ dryRun, report }), format.toLowerCase()),
    startCheck: (_, filter, context) => start(context, "CHECK", (output) => ({ filter, format: "csv", output }), "csv"),
    startFix: (_, { dryRun, ...selection }, context) => start(context, "FIX", () => ({ selection, dryRun })),
    startCluster: (_, selection, context) => start(context, "CLUSTER", () => selection),
    startEstablish: (_, { dryRun, minRecords, dialect, ...names }, context) =>
      start(context, "ESTABLISH", () => ({
        selection: { ...names, minRecords: minRecords ?? undefined, dialect: dialect ?? undefined },
        dryRun,
      })),
    startResolve: (_, { file, ...choice }, context) =>
      start(
        context,
        "RESOLVE",
        (output) => ({
          files: [uploaded(context, file)] as const,
          ...listChoice(choice),
          output,
        }),
        "csv",
      ),
    startUndo: (_, { change }, context) => start(context, "UNDO", () => ({ change })),
    startBackup: (_, __, context) => start(context, "BACKUP", (output) => ({ output }), "jsonl.gz"),
    startRestore: (_, { file }, context) =>
      start(context, "RESTORE", () => ({ files: [uploaded(context, file)] as const })),
    startVerify: (_, __, context) => start(context, "VERIFY", () => ({})),
    startReindex: (_, { collation }, context) =>
      start(context, "REINDEX", () => ({ collation: ifGiven(collation, parseCollation) })),
    cancelJob: (_, { id }, context) => jobsOf(context).runner.cancel(id),
  },
  Job: {
    error: ({ error }) => error && publicMessage(error),
    notes: ({ notes }) => notes.map(publicMessage),
    file: ({ id, file, status }) => (file && status === "DONE" ? `/jobs/${id}/file` : null),
    fileName: (job) => job.file && downloadName(job),
    uploads: ({ parameters }) => ("files" in parameters ? parameters.files.map(({ name }) => name ?? "") : []),
    isDryRun: ({ parameters }) => "dryRun" in parameters && Boolean(parameters.dryRun),
  },
};
