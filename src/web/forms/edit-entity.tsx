import type { ReactNode } from "react";
import { useRequest } from "../client.ts";
import { actionOf } from "../codes.ts";
import { keyOf } from "../components/filters.tsx";
import type { Entity } from "../components/hierarchy.tsx";
import { EntityLink } from "../components/names.tsx";
import { Loaded, Page } from "../components/page.tsx";
import {
  DeleteAuthorityDocument,
  EntityDocument,
  EstablishDocument,
  SaveAuthorityDocument,
} from "../generated/operations.ts";
import { addressOf } from "../router.tsx";
import { strings } from "../strings.ts";
import { EditedRecord } from "./colleagues.tsx";
import { EditFlow, type FormProps, mutation } from "./edit-flow.tsx";
import { EditMarc } from "./edit-marc.tsx";
import { Merge } from "./merge.tsx";
import { NewName } from "./new-name.tsx";
import { EditRecord } from "./record-form.tsx";
import { EditReferences } from "./references.tsx";
import { Split, SplitOff } from "./split.tsx";

type Action = keyof typeof strings.edit.actions;

const FORMS: Readonly<Record<Action, (props: FormProps) => ReactNode>> = {
  edit: EditRecord,
  "new-name": NewName,
  references: EditReferences,
  marc: ({ entity: { id, marc, version }, home }) => (
    <EditMarc
      stored={marc ?? ""}
      home={home}
      version={version}
      run={(edit) => mutation(SaveAuthorityDocument, { ...edit, id })}
    />
  ),
  merge: Merge,
  split: Split,
  "split-off": SplitOff,
  delete: ({ entity: { id, version }, home }) => (
    <EditFlow run={mutation(DeleteAuthorityDocument, { id, version })} home={home} />
  ),
  establish: ({ entity: { id }, home }) => <EditFlow run={mutation(EstablishDocument, { id })} home={home} />,
};

export function isAction(name: string | undefined): name is Action {
  return keyOf(FORMS, name) !== undefined;
}

export function actionsFor({ allowedEdits }: Entity): Action[] {
  const actions = allowedEdits.flatMap((edit) => (edit === "SPLIT" ? ["split-off", "split"] : actionOf(edit)));
  return [...new Set(actions)].filter(isAction);
}

export function EditEntity({ id, action }: { id: string; action: Action }): ReactNode {
  const Form = FORMS[action];
  const query = useRequest(EntityDocument, { id, toEdit: action === "edit" });
  return (
    <Loaded query={query}>
      {({ authority }) =>
        authority ? (
          <Page
            title={strings.edit.actions[action]}
            lead={strings.edit.hints[action]}
            above={<EntityLink entity={authority} detailed />}
          >
            <EditedRecord value={{ kind: "AUTHORITY", id: authority.id }}>
              <Form entity={authority} home={addressOf("AUTHORITY", authority.id)} />
            </EditedRecord>
          </Page>
        ) : (
          <Page title={strings.notFound} lead={strings.entity.missing({ id })} />
        )
      }
    </Loaded>
  );
}
