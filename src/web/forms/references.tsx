import { type ReactNode, useState } from "react";
import { useRequest } from "../client.ts";
import { Choice, Tick } from "../components/fields.tsx";
import { Name } from "../components/names.tsx";
import { Pager } from "../components/page.tsx";
import {
  AddReferenceDocument,
  ReferencesDocument,
  type Relation,
  RemoveReferenceDocument,
} from "../generated/operations.ts";
import { strings } from "../strings.ts";
import { EditFlow, type FormProps, mutation } from "./edit-flow.tsx";
import { EntityPicker, useOther } from "./entity-picker.tsx";

const { edit } = strings;

export function EditReferences({ entity: { id, version, source }, home }: FormProps): ReactNode {
  const [after, setAfter] = useState<string | null>(null);
  const [chosen, setChosen] = useState<Relation | null>(null);
  const [toRemove, setRemoving] = useState<{ target: string; relation: Relation } | null>(null);
  const page = useRequest(ReferencesDocument, { id, after }, { keep: true }).data?.authority?.seeAlso;
  const stated = page?.nodes.flatMap(({ relation, target }) => (target ? [{ relation, target }] : [])) ?? [];
  // A colleague may have removed it meanwhile.
  const isStated = stated.some(
    ({ relation, target }) => target.id === toRemove?.target && relation === toRemove.relation,
  );
  const removing = isStated ? toRemove : null;
  const other = useOther();
  // A one-way reference is mended by adding the relation that one side already states.
  const relation = chosen ?? stated.find(({ target }) => target.id === other?.id)?.relation ?? "PARENT";
  const adding = other && mutation(AddReferenceDocument, { id, version, target: other.id, relation });
  return (
    <EditFlow run={removing ? mutation(RemoveReferenceDocument, { id, version, ...removing }) : adding} home={home}>
      {page && stated.length > 0 && (
        <fieldset className="card">
          <legend>{edit.addOrRemove}</legend>
          <Tick group="reference" checked={!removing} onChange={() => setRemoving(null)}>
            {edit.addReference}
          </Tick>
          {stated.map(({ relation, target }) => (
            <Tick
              key={relation + target.id}
              group="reference"
              checked={removing?.target === target.id && removing.relation === relation}
              onChange={() => setRemoving({ target: target.id, relation })}
            >
              {strings.remove}{" "}
              <em>
                <Name form={target.heading} />
              </em>{" "}
              <small>{strings.relations[relation]}</small>
            </Tick>
          ))}
          <Pager pageInfo={page.pageInfo} onPage={setAfter} />
        </fieldset>
      )}
      {!removing && (
        <fieldset className="card">
          <legend>{edit.addReference}</legend>
          <EntityPicker
            label={edit.other}
            filter={{ source: source ?? "", statuses: ["ESTABLISHED", "PROVISIONAL", "CITED"] }}
          />
          <div className="row">
            <Choice<Relation> label={edit.relation} options={strings.relations} value={relation} onChange={setChosen} />
          </div>
        </fieldset>
      )}
    </EditFlow>
  );
}
