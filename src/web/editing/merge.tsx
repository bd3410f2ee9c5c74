import { type ReactNode, useState } from "react";
import { TYPES } from "../codes.ts";
import type { Entity } from "../components/hierarchy.tsx";
import { EntityLink, Marc } from "../components/names.tsx";
import { Section } from "../components/page.tsx";
import { MergeAuthoritiesDocument } from "../generated/operations.ts";
import { strings } from "../strings.ts";
import type { FormProps } from "./edit-entity.tsx";
import { EditFlow, mutation } from "./edit-flow.tsx";
import { EntityPicker, useOther } from "./entity-picker.tsx";

const { edit } = strings;

export function Merge({ entity, home }: FormProps): ReactNode {
  const other = useOther();
  const [swapped, setSwapped] = useState(false);
  const [from, into] = swapped ? [other, entity] : [entity, other];
  const run =
    from &&
    into &&
    mutation(MergeAuthoritiesDocument, {
      from: { id: from.id, version: from.version },
      into: { id: into.id, version: into.version },
    });
  return (
    <EditFlow run={run} home={home}>
      <div className="card">
        <EntityPicker
          label={edit.other}
          filter={{
            types: [TYPES[entity.__typename]],
            source: entity.source ?? "",
            statuses: ["ESTABLISHED", "PROVISIONAL"],
          }}
        />
        {other && (
          <button type="button" onClick={() => setSwapped(!swapped)}>
            {edit.swap}
          </button>
        )}
      </div>
      <div className="columns">
        {from && <Side title={edit.goes} tone="caution" entity={from} />}
        {into && <Side title={edit.stays} tone="good" entity={into} />}
      </div>
    </EditFlow>
  );
}

function Side({ title, tone, entity }: { title: string; tone: string; entity: Entity }): ReactNode {
  return (
    <Section title={title} tone={tone}>
      <p>
        <strong>
          <EntityLink entity={entity} detailed />
        </strong>
      </p>
      <p className="empty">
        {strings.books.title}: {strings.number(entity.cited.totalCount)}
      </p>
      <Marc text={entity.marc ?? ""} />
    </Section>
  );
}
