import { type ReactNode, useState } from "react";
import { Choice } from "../components/fields.tsx";
import { keyOf } from "../components/filters.tsx";
import { SplitAuthorityDocument, SplitOffDocument } from "../generated/operations.ts";
import { strings } from "../strings.ts";
import { AssignBooks } from "./assign-books.tsx";
import { EditFlow, type FormProps, mutation, refusal } from "./edit-flow.tsx";
import { FieldTicks, useFieldTicks } from "./field-ticks.tsx";
import { HeadingForm, inputOf, newDraftOf } from "./heading-form.tsx";

const { edit } = strings;

function booksOf(assigned: ReadonlyMap<string, number>, part: number): string[] {
  return [...assigned].filter(([, own]) => own === part).map(([book]) => book);
}

export function Split({ entity, home }: FormProps): ReactNode {
  const { id, version } = entity;
  const [drafts, setDrafts] = useState([newDraftOf(entity.heading), newDraftOf(entity.heading)]);
  const [assigned, setAssigned] = useState<ReadonlyMap<string, number>>(new Map());
  const into = drafts.flatMap((draft, part) => {
    const heading = inputOf(draft);
    return heading ? { heading, bibliographicRecords: booksOf(assigned, part) } : [];
  });
  const names = drafts.map((_, part) => edit.part({ position: part + 1 }));
  const nameless = drafts.findIndex((draft, part) => !inputOf(draft) && booksOf(assigned, part).length > 0);
  const splitting = into.length > 1 ? mutation(SplitAuthorityDocument, { id, version, into }) : null;
  return (
    <EditFlow run={nameless < 0 ? splitting : refusal(edit.booksWithoutName({ position: nameless + 1 }))} home={home}>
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
        <button type="button" onClick={() => setDrafts([...drafts, newDraftOf()])}>
          {edit.addPart}
        </button>
      </p>
      <AssignBooks authority={id} parts={names} assigned={assigned} onChange={setAssigned} />
    </EditFlow>
  );
}

export function SplitOff({ entity, home }: FormProps): ReactNode {
  const { id, version } = entity;
  const [draft, setDraft] = useState(newDraftOf(entity.heading));
  const [relation, setRelation] = useState("");
  const ticks = useFieldTicks(entity);
  const [assigned, setAssigned] = useState<ReadonlyMap<string, number>>(new Map());
  const [heading, fields] = [inputOf(draft), ticks.changed.map(({ name }) => name)];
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
        <FieldTicks legend={edit.moveFields} ticks={ticks} isTickedAtFirst={false} />
      </div>
      <AssignBooks authority={id} parts={[edit.newRecord]} assigned={assigned} onChange={setAssigned} />
    </EditFlow>
  );
}
