import type { ReactNode } from "react";
import { useRequest } from "../client.ts";
import { Choice } from "../components/fields.tsx";
import { AuthoritySourcesDocument } from "../generated/operations.ts";
import { strings } from "../strings.ts";

const { files: words } = strings;

interface Props {
  /** The empty name is the source of bare ids. */
  readonly chosen: readonly string[];
  readonly onChange: (chosen: readonly string[]) => void;
}

/** The authority files that a catalogue points into, in order. Each choice offers one more. */
export function AuthorityFiles({ chosen, onChange }: Props): ReactNode {
  const all = useRequest(AuthoritySourcesDocument, {}).data?.statistics.authoritySources ?? [];
  return Array.from({ length: Math.min(chosen.length + 1, all.length) }, (_, at) => {
    const earlier = chosen.slice(0, at);
    // The sign tells the source with the empty name from no choice.
    const options = all
      .filter((name) => !earlier.includes(name))
      .map((name) => [`=${name}`, name || strings.filters.bare]);
    return (
      <Choice
        key={earlier.map((name) => `=${name}`).join()}
        label={at === 0 ? words.authoritySource : words.nextAuthoritySource}
        empty={at === 0 ? words.usualSource : words.noFurtherSource}
        options={Object.fromEntries(options)}
        value={at < chosen.length ? `=${chosen[at]}` : ""}
        onChange={(value) => onChange(value ? [...earlier, value.slice(1)] : earlier)}
      />
    );
  });
}
