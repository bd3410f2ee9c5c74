import { type ReactNode, useState } from "react";
import { RecordNameChangeDocument } from "../generated/operations.ts";
import { EditFlow, type FormProps, mutation } from "./edit-flow.tsx";
import { HeadingForm, inputOf, newDraftOf } from "./heading-form.tsx";

export function NewName({ entity, home }: FormProps): ReactNode {
  const [draft, setDraft] = useState(newDraftOf(entity.heading));
  const heading = inputOf(draft);
  return (
    <EditFlow
      run={heading && mutation(RecordNameChangeDocument, { id: entity.id, version: entity.version, heading })}
      home={home}
    >
      <HeadingForm isBody={entity.__typename === "CorporateBody"} draft={draft} onChange={setDraft} />
    </EditFlow>
  );
}
