import { type ReactNode, useState } from "react";
import { Lines } from "../components/fields.tsx";
import { Marc } from "../components/names.tsx";
import { Section } from "../components/page.tsx";
import { strings } from "../strings.ts";
import { EditFlow, type Run } from "./edit-flow.tsx";

export function EditMarc({
  stored,
  home,
  run,
}: {
  stored: string;
  home: string;
  run: (text: string) => Run;
}): ReactNode {
  const [opened] = useState(stored);
  const [text, setText] = useState(stored);
  return (
    <EditFlow run={text.trim() ? run(text) : null} home={home}>
      <div className="card">
        <Lines
          label={strings.edit.mrk}
          value={text}
          rows={Math.min(30, text.split("\n").length + 3)}
          onChange={setText}
        />
      </div>
      {stored !== opened && (
        <Section title={strings.edit.storedNow} tone="caution">
          <Marc text={stored} />
        </Section>
      )}
    </EditFlow>
  );
}
