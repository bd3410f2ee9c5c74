import { type ReactNode, useState } from "react";
import { TYPES } from "../codes.ts";
import type { Entity } from "../components/hierarchy.tsx";
import { EntityLink, Marc } from "../components/names.tsx";
import { Section } from "../components/page.tsx";
import { MergeAuthoritiesDocument } from "../generated/operations.ts";
import { number, strings } from "../strings.ts";
import { EditFlow, type FormProps, mutation } from "./edit-flow.tsx";
import { EntityPicker, useOther } from "./entity-picker.tsx";
import { FieldTicks, useFieldTicks } from "./field-ticks.tsx";

const { edit } = strings;

export function Merge({ entity, home }: FormProps): ReactNode {
  const other = useOther();
  const [swapped, setSwapped] = useState(false);
  const [from, into] = swapped ? [other, entity] : [entity, other];
  const ticks = useFieldTicks(from);
  const run =
    from &&
    into &&
    mutation(MergeAuthoritiesDocument, {
      from: { id: from.id, version: from.version },
      into: { id: into.id, version: into.version },
      leaveOut: ticks.changed.map(({ name }) => name),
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
        {(other || swapped) && (
          <button type="button" onClick={() => setSwapped(!swapped)}>
            {edit.swap}
          </button>
        )}
      </div>
      <div className="columns">
        {from && (
          <Side title={edit.goes} tone="caution" entity={from}>
            <FieldTicks legend={edit.offered} ticks={ticks} isTickedAtFirst />
          </Side>
        )}
        {into && (
          <Side title={edit.stays} tone="good" entity={into}>
            <Marc text={into.marc ?? ""} />
          </Side>
        )}
      </div>
    </EditFlow>
  );
}

interface SideProps {
  readonly title: string;
  readonly tone: string;
  readonly entity: Entity;
  readonly children: ReactNode;
}

function Side({ title, tone, entity, children }: SideProps): ReactNode {
  return (
    <Section title={title} tone={tone}>
      <p>
        <strong>
          <EntityLink entity={entity} detailed />
        </strong>
      </p>
      <p className="empty">
        {strings.books.title}: {number(entity.cited.totalCount)}
      </p>
      {children}
    </Section>
  );
}
