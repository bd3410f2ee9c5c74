// A list of names before it is resolved: which sheet, column and character set are read.
import { type ReactNode, useState } from "react";
import { useRequest } from "../client.ts";
import { Action } from "../components/action.tsx";
import { Choice } from "../components/fields.tsx";
import { Loaded } from "../components/page.tsx";
import { RecognizeListDocument, StartResolveDocument, type UploadedFile } from "../generated/operations.ts";
import { said, strings } from "../strings.ts";
import { startJob } from "./jobs.ts";
import { Readings } from "./readings.tsx";

const { files: words } = strings;

export function ListOptions({ file }: { file: UploadedFile }): ReactNode {
  const [choice, setChoice] = useState<{ sheet?: string; column?: string; encoding?: string }>({});
  const query = useRequest(RecognizeListDocument, { file, ...choice }, { keep: true });
  return (
    <Loaded query={query} waiting={words.recognising}>
      {({ recognizeList: { sheets, sheet, columns, column, names, fault, readings } }) => {
        const isQuestion =
          /^several-/.test(fault?.code ?? "") || (fault?.code === "list-not-in-charset" && readings.length > 0);
        const refusal = fault && !isQuestion && (
          <p className="notice error" role="alert">
            {said(fault)}
          </p>
        );
        if (refusal && sheets.length + readings.length === 0) return refusal;
        const filled = columns.flatMap((cells, index) =>
          cells.length > 0 ? [[index + 1, `${index + 1}: ${cells.join(" | ")}`]] : [],
        );
        return (
          <>
            <p>{words.notMarc}</p>
            <Readings
              readings={readings}
              value={choice.encoding ?? null}
              onChange={(encoding) => setChoice({ encoding })}
            />
            {refusal}
            <div className="row list-options">
              {sheets.length > 1 && (
                <Choice
                  label={words.sheet}
                  empty={sheet ? undefined : words.choose}
                  options={Object.fromEntries(sheets.map((name) => [name, name]))}
                  value={choice.sheet ?? sheet ?? ""}
                  onChange={(name) => setChoice({ sheet: name })}
                />
              )}
              {filled.length > 0 && (
                <Choice
                  label={words.column}
                  empty={column ? undefined : words.choose}
                  options={Object.fromEntries(filled)}
                  value={choice.column ?? String(column ?? "")}
                  onChange={(number) => setChoice({ ...choice, sheet: sheet ?? undefined, column: number })}
                />
              )}
            </div>
            <p className="buttons">
              <Action
                className="primary"
                disabled={Boolean(fault) || query.isFetching}
                onPress={() => startJob(StartResolveDocument, { file, ...choice }, { isAwaited: true })}
              >
                {words.resolve}
              </Action>
              {!fault && <small>{words.names({ count: names })}</small>}
            </p>
          </>
        );
      }}
    </Loaded>
  );
}
