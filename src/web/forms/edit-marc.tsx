import { type ReactNode, useState } from "react";
import { Lines } from "../components/fields.tsx";
import { strings } from "../strings.ts";
import { EditFlow, type Run } from "./edit-flow.tsx";

interface Props {
  readonly stored: string;
  readonly version: number;
  readonly home: string;
  readonly run: (edit: { marc: string; version: number; baseVersion: number }) => Run;
}

export function EditMarc({ stored, version, home, run }: Props): ReactNode {
  // The record is read again after a conflict. The text stays one of the version that was opened, and the server merges.
  const [baseVersion] = useState(version);
  const [text, setText] = useState(stored);
  return (
    <EditFlow run={text.trim() ? run({ marc: text, version, baseVersion }) : null} home={home}>
      <div className="card">
        <Lines
          label={strings.edit.mrk}
          value={text}
          rows={Math.min(30, text.split("\n").length + 3)}
          onChange={setText}
        />
      </div>
    </EditFlow>
  );
}
