// What a cataloguer reads before using a heading: its notes, sources, dates and identifiers.
import type { ReactNode } from "react";
import type { NoteKind } from "../generated/operations.ts";
import { strings } from "../strings.ts";
import type { Entity } from "./hierarchy.tsx";
import { Section } from "./page.tsx";

const { entity: words } = strings;
/** These say how the heading is to be used, or that it is not. */
const ADVICE: readonly NoteKind[] = ["DELETION", "REFERENCE", "CATALOGUER", "PUBLIC"];
const FACTS: readonly NoteKind[] = ["HISTORY", "SOURCE", "SOURCE_NOT_FOUND"];

export function Evidence({ entity: { notes, dates, identifiers } }: { entity: Entity }): ReactNode {
  const ofKinds = (kinds: readonly NoteKind[]): ReactNode[] =>
    kinds.flatMap((kind) => {
      const texts = new Set(
        notes.filter((note) => note.kind === kind).map(({ text, found }) => (found ? `${text}: ${found}` : text)),
      );
      return texts.size === 0 ? (
        []
      ) : (
        <Entry key={kind} term={strings.noteKinds[kind]}>
          {[...texts].map((text) => (
            <p key={text} dir="auto">
              {text}
            </p>
          ))}
        </Entry>
      );
    });
  const [advice, facts] = [ofKinds(ADVICE), ofKinds(FACTS)];
  const span = dates.start || dates.end ? `${dates.start ?? "?"} – ${dates.end ?? ""}` : null;
  if (notes.length + identifiers.length === 0 && !span) return null;
  return (
    <Section title={words.evidence}>
      {advice.length > 0 && <dl className="notice caution evidence">{advice}</dl>}
      <dl className="evidence">
        {span && <Entry term={words.dates}>{span}</Entry>}
        {facts}
        {identifiers.length > 0 && (
          <Entry term={words.identifiers}>
            <div className="concerned">
              {identifiers.map(({ scheme, value, url }) => (
                <span key={scheme + value}>
                  {scheme !== "URI" && <small>{scheme}</small>}{" "}
                  {url ? (
                    <a href={url} rel="noreferrer">
                      {value}
                    </a>
                  ) : (
                    value
                  )}
                </span>
              ))}
            </div>
          </Entry>
        )}
      </dl>
    </Section>
  );
}

function Entry({ term, children }: { term: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <dt>{term}</dt>
      <dd>{children}</dd>
    </div>
  );
}
