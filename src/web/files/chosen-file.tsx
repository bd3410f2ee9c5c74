// One file between its upload and its job: what it is, and how it is to be read.
import { type ReactNode, useId, useState } from "react";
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
  StartResolveDocument,
  type UploadedFile,
} from "../generated/operations.ts";
import { said, strings } from "../strings.ts";
import { startJob } from "./jobs.ts";
import { forget, type Upload } from "./transfer.ts";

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

export function ChosenFile({ upload }: { upload: Upload }): ReactNode {
  const { id, name, sent, failure } = upload;
  return (
    <li>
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
      {!failure && !id && <progress value={sent} aria-label={words.sending} />}
      {id && <Recognised file={{ upload: id, name }} onStarted={() => forget(upload)} />}
    </li>
  );
}

interface Props {
  readonly file: UploadedFile;
  readonly onStarted: () => void;
}

function Recognised({ file, onStarted }: Props): ReactNode {
  const [encoding, setEncoding] = useState<string | null>(null);
  const query = useRequest(RecognizeDocument, { file, encoding }, { keep: true });
  return (
    <Loaded query={query} waiting={words.recognising}>
      {({ recognize: found }) => {
        const isSheet = found.fault?.code === "file-not-marc";
        const needsEncoding = found.fault?.code === "charset-in-doubt" && found.readings.length > 0;
        return (
          <>
            <Contents {...found} />
            {isSheet && <p>{words.notMarc}</p>}
            {found.fault && !isSheet && !needsEncoding && (
              <p className="notice error" role="alert">
                {said(found.fault)}
              </p>
            )}
            <Readings readings={found.readings} value={encoding} onChange={setEncoding} />
            {isSheet && <SheetOptions file={file} encoding={encoding} />}
            {found.syntax && (!found.fault || needsEncoding || found.contents.length > 0) && (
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

interface ReadingsProps {
  readonly readings: Recognition["readings"];
  readonly value: string | null;
  readonly onChange: (encoding: string) => void;
}

function Readings({ readings, value, onChange }: ReadingsProps): ReactNode {
  const group = useId();
  if (readings.length === 0) return null;
  return (
    <fieldset className="notice caution">
      <legend>{words.whichReading}</legend>
      {readings.map(({ encoding, samples }) => (
        <Tick key={encoding} group={group} checked={encoding === value} onChange={() => onChange(encoding)}>
          <bdi>{samples.join(", ")}</bdi> <small>{encoding}</small>
        </Tick>
      ))}
    </fieldset>
  );
}

function SheetOptions({ file, encoding }: Pick<Props, "file"> & { encoding: string | null }): ReactNode {
  const [column, setColumn] = useState("");
  // The file stays, since the job may come back with a question about its column.
  return (
    <div className="row">
      <Text label={words.column} className="grow" value={column} onChange={setColumn} />
      <Action
        className="primary"
        onPress={() => startJob(StartResolveDocument, { file, column, encoding }, { isAwaited: true })}
      >
        {words.resolve}
      </Action>
    </div>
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
    authoritySource: "",
    dialect: "",
    idFrom: suggestedId ?? "",
    encoding: "",
  });
  const hasRecords = Boolean(useRequest(SessionDocument, {}).data?.statistics.sources.length);
  const [keepEdits, setKeep] = useState(true);
  const bound = (name: keyof typeof options) => ({
    value: options[name],
    onChange: (value: string) => setOptions({ ...options, [name]: value }),
  });
  const load = (dryRun: boolean): Promise<void> =>
    startJob(StartImportDocument, {
      file,
      source: options.source.trim(),
      authoritySource: options.authoritySource.trim() || null,
      dialect: keyOf(DIALECTS, options.dialect),
      encoding: options.encoding.trim() || encoding,
      idFrom: options.idFrom.trim() || null,
      keepEdits,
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
          <SourceName label={words.authoritySource} {...bound("authoritySource")} />
          <Choice label={strings.dialect} empty={words.told} options={DIALECTS} {...bound("dialect")} />
          <Text label={words.encoding} size={12} placeholder={encoding ?? ""} {...bound("encoding")} />
          <Text label={words.idFrom} size={6} placeholder="001" {...bound("idFrom")} />
        </div>
        <Tick checked={keepEdits} onChange={setKeep}>
          {words.keepEdits}
        </Tick>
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
