import type { ReactNode } from "react";
import { Marc } from "../components/names.tsx";
import { Section } from "../components/page.tsx";
import { strings } from "../strings.ts";

/** What the user had typed where a colleague has changed the same. */
export function Clashes({ lines }: { lines: readonly string[] }): ReactNode {
  if (lines.length === 0) return null;
  return (
    <Section title={strings.edit.clashes} tone="caution">
      <p>{strings.edit.clashesHint}</p>
      <Marc text={lines.join("\n")} />
    </Section>
  );
}
