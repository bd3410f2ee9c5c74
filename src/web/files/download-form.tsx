import { type ReactNode, useState } from "react";
import { DIALECTS } from "../codes.ts";
import { Action } from "../components/action.tsx";
import { Choice, Text } from "../components/fields.tsx";
import { keyOf } from "../components/filters.tsx";
import { type ExportFormat, type RecordKind, type SessionQuery, StartExportDocument } from "../generated/operations.ts";
import { useAddress } from "../router.tsx";
import { strings } from "../strings.ts";
import { startJob } from "./jobs.ts";

const { download: words } = strings;
type Which = keyof typeof words.which;

const MARC_FORMATS = { ISO2709: "ISO 2709 (.mrc)", MARCXML: "MARCXML", MRK: "MarcEdit (.mrk)", JSON: "MARC-in-JSON" };
const NAME_FORMATS = { SKOS: "SKOS", SOLR_SYNONYMS: "Solr" };

/** A record's page leads here with its `kind` and `id`. */
export function DownloadForm({ statistics: { bibliographicRecords, sources } }: SessionQuery): ReactNode {
  const { parameters } = useAddress();
  const [chosenKind, setKind] = useState(keyOf(strings.kinds, parameters.get("kind")));
  const [id, setId] = useState(parameters.get("id") ?? "");
  const [which, setWhich] = useState<Which>(id ? "one" : "all");
  const [day, setDay] = useState("");
  const [chosenFormat, setFormat] = useState<ExportFormat>("ISO2709");
  const [dialect, setDialect] = useState("");
  const [source, setSource] = useState("");
  const kind = chosenKind ?? (bibliographicRecords > 0 ? "BIBLIOGRAPHIC" : "AUTHORITY");
  const formats = kind === "AUTHORITY" && which === "all" ? { ...MARC_FORMATS, ...NAME_FORMATS } : MARC_FORMATS;
  const format = chosenFormat in formats ? chosenFormat : "ISO2709";
  const hasDialect = kind === "AUTHORITY" && format in MARC_FORMATS;
  const start = (): Promise<string> =>
    startJob(
      StartExportDocument,
      {
        kind,
        format,
        edited: which === "edited",
        // The day begins where the user is.
        since: which === "since" ? new Date(`${day}T00:00`).toISOString() : null,
        ids: which === "one" ? [id.trim()] : null,
        dialect: hasDialect ? keyOf(DIALECTS, dialect) : null,
        source: source && which !== "one" ? source.slice(1) : null,
        baseIri: format === "SKOS" ? `${location.origin}/authority/` : null,
      },
      { isAwaited: true },
    );
  return (
    <>
      <div className="row">
        <Choice<RecordKind> label={words.kind} options={strings.kinds} value={kind} onChange={setKind} />
        <Choice<Which> label={words.selection} options={words.which} value={which} onChange={setWhich} />
        {which === "since" && <Text label={words.day} type="date" value={day} onChange={setDay} />}
        {which === "one" && <Text label={words.id} value={id} onChange={setId} />}
        {sources.length > 1 && which !== "one" && (
          <Choice
            label={strings.filters.source}
            empty={words.onlySource}
            options={Object.fromEntries(sources.map((name) => [`=${name}`, name || strings.filters.bare]))}
            value={source}
            onChange={setSource}
          />
        )}
        <Choice<ExportFormat> label={words.format} options={formats} value={format} onChange={setFormat} />
        {hasDialect && (
          <Choice
            label={strings.dialect}
            empty={words.asStored}
            options={DIALECTS}
            value={dialect}
            onChange={setDialect}
          />
        )}
      </div>
      <p className="buttons">
        <Action
          className="primary"
          disabled={(which === "since" && !day) || (which === "one" && !id.trim())}
          onPress={start}
        >
          {words.start}
        </Action>
      </p>
      <p className="empty">{words.hint}</p>
    </>
  );
}
