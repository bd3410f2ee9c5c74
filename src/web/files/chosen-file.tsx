// One file between its upload and its job: what it is, and how it is to be read.
import { type ReactNode, useEffect, useState } from "react";
import { useRequest } from "../client.ts";
import { DIALECTS } from "../codes.ts";
import { Action } from "../components/action.tsx";
import { Choice, SourceName, Text, Tick } from "../components/fields.tsx";
import { keyOf } from "../components/filters.tsx";
import { Loaded } from "../components/page.tsx";
import {
  RecognizeDocument,
  type RecognizeQuery,
  SessionDocument,
  StartImportDocument,
  type UploadedFile,
} from "../generated/operations.ts";
import { said, strings } from "../strings.ts";
import { AuthorityFiles } from "./authority-files.tsx";
import { Restore } from "./backup.tsx";
import { isActive, startJob, useJobs } from "./jobs.ts";
import { ListOptions } from "./list-options.tsx";
import { outcomeOf } from "./outcome.ts";
import { Readings } from "./readings.tsx";
import { forget, type Upload, update } from "./transfer.ts";

const { files: words } = strings;
type Recognition = RecognizeQuery["recognize"];

const SYNTAXES: Readonly<Record<string, string>> = {
  mrc: "ISO 2709",
  xml: "MARCXML",
  json: "MARC-in-JSON",
  mrk: "MRK",
  seq: "Aleph",
  txt: "TXT",
};

/** The faults of a file that is no MARC, and may be a list of names or a workbook. */
const PERHAPS_NAMES = ["file-not-marc", "file-zip"];

export function ChosenFile({ upload }: { upload: Upload }): ReactNode {
  const { id, name, sent, failure } = upload;
  const job = useJobs().data?.jobs.nodes.find((own) => own.id === upload.job);
  const outcome = job && outcomeOf(job);
  // A file that was not loaded whole stays, with its options, so that it need not be sent again.
  useEffect(() => {
    if (outcome === "DONE") forget(upload);
  }, [outcome, upload]);
  return (
    <li hidden={job && isActive(job)}>
      <div className="with-action">
        <h3>
          <bdi>{name}</bdi>
        </h3>
        <button type="button" className="small" onClick={() => forget(upload)}>
          {strings.remove}
        </button>
      </div>
      {failure && (
        <p className="notice error" role="alert">
          {failure}
        </p>
      )}
      {job && !isActive(job) && outcome !== "DONE" && (
        <p className="notice caution" role="status">
          {words.notWhole}
        </p>
      )}
      {!failure && !id && <progress value={sent} aria-label={words.sending} />}
      {id && <Recognised file={{ upload: id, name }} onStarted={(started) => update(upload.key, { job: started })} />}
    </li>
  );
}

interface Props {
  readonly file: UploadedFile;
  readonly onStarted: (job: string) => void;
}

function Recognised({ file, onStarted }: Props): ReactNode {
  const [encoding, setEncoding] = useState<string | null>(null);
  const query = useRequest(RecognizeDocument, { file, encoding }, { keep: true });
  return (
    <Loaded query={query} waiting={words.recognising}>
      {({ recognize: found }) => {
        if (found.fault?.code === "file-is-backup") return <Restore file={file} onStarted={onStarted} />;
        if (PERHAPS_NAMES.includes(found.fault?.code ?? "")) return <ListOptions file={file} />;
        const needsEncoding = found.fault?.code === "charset-in-doubt" && found.readings.length > 0;
        return (
          <>
            <Contents {...found} />
            {found.fault && !needsEncoding && (
              <p className="notice error" role="alert">
                {said(found.fault)}
              </p>
            )}
            <Readings readings={found.readings} value={encoding} onChange={setEncoding} />
            {found.syntax && (
              <LoadOptions file={file} onStarted={onStarted} encoding={encoding} suggestedId={found.idFrom} />
            )}
          </>
        );
      }}
    </Loaded>
  );
}

function Contents({ syntax, records, isEstimate, contents }: Recognition): ReactNode {
  if (!syntax) return null;
  return (
    <>
      <p>
        {isEstimate ? words.about({ count: Number(records.toPrecision(2)) }) : strings.records({ count: records })} ·{" "}
        {SYNTAXES[syntax]}
      </p>
      {contents.map(({ kind, dialect, examples }) => (
        <p key={kind + dialect}>
          <span className="tag">
            {strings.kinds[kind]} · {DIALECTS[dialect]}
          </span>{" "}
          <small>
            <bdi>{examples.join(" | ")}</bdi>
          </small>
        </p>
      ))}
    </>
  );
}

function LoadOptions({
  file,
  encoding,
  suggestedId,
  onStarted,
}: Props & { encoding: string | null; suggestedId?: string | null }): ReactNode {
  const [options, setOptions] = useState({
    source: "",
    dialect: "",
    idFrom: "",
    encoding: "",
  });
  const hasRecords = Boolean(useRequest(SessionDocument, {}).data?.statistics.sources.length);
  const [authorityFiles, setAuthorityFiles] = useState<readonly string[]>([]);
  const [keepEdits, setKeep] = useState(true);
  const [newSource, setNewSource] = useState(false);
  const bound = (name: keyof typeof options) => ({
    value: options[name],
    onChange: (value: string) => setOptions({ ...options, [name]: value }),
  });
  const load = (dryRun: boolean): Promise<string> =>
    startJob(StartImportDocument, {
      file,
      source: options.source.trim() || undefined,
      authoritySource: authorityFiles.length > 0 ? authorityFiles.join(",") : undefined,
      dialect: keyOf(DIALECTS, options.dialect),
      encoding: options.encoding.trim() || encoding,
      idFrom: options.idFrom.trim() || undefined,
      keepEdits,
      newSource,
      dryRun,
    });
  return (
    <>
      {suggestedId && <p className="notice">{words.systemId({ field: suggestedId })}</p>}
      {/* Records of one source with one id replace each other, so a second file must be told apart. */}
      <details open={hasRecords}>
        <summary>{words.options}</summary>
        <p className="empty">{words.sourceHint}</p>
        <div className="row">
          <SourceName label={strings.filters.source} {...bound("source")} />
          <AuthorityFiles chosen={authorityFiles} onChange={setAuthorityFiles} />
          <Choice label={strings.dialect} empty={words.told} options={DIALECTS} {...bound("dialect")} />
          <Text label={words.encoding} size={12} placeholder={encoding ?? ""} {...bound("encoding")} />
          <Text label={words.idFrom} size={6} placeholder={suggestedId ?? "001"} {...bound("idFrom")} />
        </div>
        <Tick checked={keepEdits} onChange={setKeep}>
          {words.keepEdits}
        </Tick>
        {hasRecords && (
          <Tick checked={newSource} onChange={setNewSource}>
            {words.newSource}
          </Tick>
        )}
      </details>
      <p className="buttons">
        <Action className="primary" onPress={() => load(false).then(onStarted)}>
          {words.load}
        </Action>
        <Action onPress={() => load(true)}>{words.trial}</Action>
      </p>
    </>
  );
}
