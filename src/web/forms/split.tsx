import { type ReactNode, useState } from "react";
import { Choice } from "../components/fields.tsx";
import { keyOf } from "../components/filters.tsx";
import { SplitAuthorityDocument, SplitOffDocument } from "../generated/operations.ts";
import { strings } from "../strings.ts";
import { AssignBooks } from "./assign-books.tsx";
import { EditFlow, type FormProps, mutation } from "./edit-flow.tsx";
import { FieldTicks } from "./field-ticks.tsx";
import { draftOf, HeadingForm, inputOf } from "./heading-form.tsx";

const { edit } = strings;

function booksOf(assigned: ReadonlyMap<string, number>, part: number): string[] {
  return [...assigned].filter(([, own]) => own === part).map(([book]) => book);
}

export function Split({ entity, home }: FormProps): ReactNode {
  const { id, version } = entity;
  const [drafts, setDrafts] = useState([draftOf(entity.heading), draftOf(entity.heading)]);
  const [assigned, setAssigned] = useState<ReadonlyMap<string, number>>(new Map());
  const into = drafts.flatMap((draft, part) => {
    const heading = inputOf(draft);
    return heading ? { heading, bibliographicRecords: booksOf(assigned, part) } : [];
  });
  const names = drafts.map((_, part) => edit.part({ position: part + 1 }));
  return (
    <EditFlow run={into.length > 1 ? mutation(SplitAuthorityDocument, { id, version, into }) : null} home={home}>
      {drafts.map((draft, part) => (
        <HeadingForm
          key={names[part]}
          legend={names[part]}
          isBody={entity.__typename === "CorporateBody"}
          draft={draft}
          onChange={(changed) => setDrafts(drafts.with(part, changed))}
        />
      ))}
      <p>
        <button type="button" onClick={() => setDrafts([...drafts, draftOf()])}>
          {edit.addPart}
        </button>
      </p>
      <AssignBooks authority={id} parts={names} assigned={assigned} onChange={setAssigned} />
    </EditFlow>
  );
}

export function SplitOff({ entity, home }: FormProps): ReactNode {
  const { id, version } = entity;
  const [draft, setDraft] = useState(draftOf(entity.heading));
  const [relation, setRelation] = useState("");
  // A field is known by its place, which another version may have changed.
  const [ticked, setTicked] = useState({ version, fields: [] as string[] });
  const [assigned, setAssigned] = useState<ReadonlyMap<string, number>>(new Map());
  const [heading, fields] = [inputOf(draft), ticked.version === version ? ticked.fields : []];
  const part = heading && { heading, fields, bibliographicRecords: booksOf(assigned, 0) };
  return (
    <EditFlow
      run={part && mutation(SplitOffDocument, { id, version, part, relation: keyOf(strings.relations, relation) })}
      home={home}
    >
      <HeadingForm
        legend={edit.newRecord}
        isBody={entity.__typename === "CorporateBody"}
        draft={draft}
        onChange={setDraft}
      >
        <div className="row">
          <Choice
            label={edit.newIsIts}
            empty={edit.noRelation}
            options={strings.relations}
            value={relation}
            onChange={setRelation}
          />
        </div>
      </HeadingForm>
      <div className="card">
        <FieldTicks
          legend={edit.moveFields}
          marc={entity.marc ?? ""}
          isTickedAtFirst={false}
          changed={fields}
          onChange={(changed) => setTicked({ version, fields: changed })}
        />
      </div>
      <AssignBooks authority={id} parts={[edit.newRecord]} assigned={assigned} onChange={setAssigned} />
    </EditFlow>
  );
}
