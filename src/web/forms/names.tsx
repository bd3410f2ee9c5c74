import { type ReactNode, useState } from "react";
import { Choice, Tick } from "../components/fields.tsx";
import { Name } from "../components/names.tsx";
import {
  AddVariantDocument,
  ChangeHeadingDocument,
  RecordNameChangeDocument,
  RemoveVariantDocument,
  type VariantKind,
} from "../generated/operations.ts";
import { strings } from "../strings.ts";
import { EditFlow, type FormProps, mutation } from "./edit-flow.tsx";
import { draftOf, HeadingForm, inputOf } from "./heading-form.tsx";

const { edit } = strings;

export function CorrectHeading({ entity, home }: FormProps): ReactNode {
  const { id, version } = entity;
  const [draft, setDraft] = useState(draftOf(entity.heading));
  const [keepAsVariant, setKeep] = useState(true);
  const heading = inputOf(draft);
  return (
    <EditFlow run={heading && mutation(ChangeHeadingDocument, { id, version, heading, keepAsVariant })} home={home}>
      <HeadingForm isBody={entity.__typename === "CorporateBody"} draft={draft} onChange={setDraft} />
      <Tick checked={keepAsVariant} onChange={setKeep}>
        {edit.keepAsVariant}
      </Tick>
    </EditFlow>
  );
}

export function NewName({ entity, home }: FormProps): ReactNode {
  const [draft, setDraft] = useState(draftOf(entity.heading));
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

export function EditVariants({ entity, home }: FormProps): ReactNode {
  const { id, version } = entity;
  const [draft, setDraft] = useState(draftOf());
  const [kind, setKind] = useState<VariantKind>("OTHER");
  const [removing, setRemoving] = useState<string | null>(null);
  const own = entity.variants.filter(({ inAuthorityRecord }) => inAuthorityRecord).map(({ heading }) => heading);
  const removed = own.find(({ text }) => text === removing);
  const heading = inputOf(removed ? draftOf(removed) : draft);
  const run =
    heading &&
    (removed
      ? mutation(RemoveVariantDocument, { id, version, heading })
      : mutation(AddVariantDocument, { id, version, heading, kind }));
  return (
    <EditFlow run={run} home={home}>
      {own.length > 0 && (
        <fieldset className="card">
          <legend>{edit.addOrRemove}</legend>
          <Tick group="variant" checked={!removed} onChange={() => setRemoving(null)}>
            {edit.addVariant}
          </Tick>
          {own.map((form) => (
            <Tick key={form.text} group="variant" checked={form === removed} onChange={() => setRemoving(form.text)}>
              {strings.remove}{" "}
              <em>
                <Name form={form} />
              </em>
            </Tick>
          ))}
        </fieldset>
      )}
      {!removed && (
        <>
          <HeadingForm
            legend={edit.addVariant}
            isBody={entity.__typename === "CorporateBody"}
            draft={draft}
            onChange={setDraft}
          />
          <div className="row">
            <Choice<VariantKind> label={edit.kind} options={strings.variantKinds} value={kind} onChange={setKind} />
          </div>
        </>
      )}
    </EditFlow>
  );
}
