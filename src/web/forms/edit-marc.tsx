import { type ReactNode, useState } from "react";
import { Lines } from "../components/fields.tsx";
import { strings } from "../strings.ts";
import { withBothEdits } from "./both-edits.ts";
import { Clashes } from "./clashes.tsx";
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
  const [{ base, text, clashes }, setState] = useState({
    base: stored,
    text: stored,
    clashes: [] as readonly string[],
  });
  // The record was read again after a conflict. Saving the text as it is would erase the colleague's edit.
  if (stored !== base) {
    const both = withBothEdits(base, text, stored);
    setState({ base: stored, text: both.text, clashes: [...clashes, ...both.clashes] });
  }
  return (
    <EditFlow run={text.trim() ? run(text) : null} home={home}>
      <Clashes lines={clashes} />
      <div className="card">
        <Lines
          label={strings.edit.mrk}
          value={text}
          rows={Math.min(30, text.split("\n").length + 3)}
          onChange={(typed) => setState({ base, clashes, text: typed })}
        />
      </div>
    </EditFlow>
  );
}
