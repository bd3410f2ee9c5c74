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
import { EditFlow, type FormProps, mutation } from "./edit-flow.tsx";
import { EditMarc } from "./edit-marc.tsx";
import { Merge } from "./merge.tsx";
import { CorrectHeading, EditVariants, NewName } from "./names.tsx";
import { EditReferences } from "./references.tsx";
import { Split } from "./split.tsx";

type Action = keyof typeof strings.edit.actions;

const FORMS: Readonly<Record<Action, (props: FormProps) => ReactNode>> = {
  heading: CorrectHeading,
  "new-name": NewName,
  variants: EditVariants,
  references: EditReferences,
  marc: ({ entity: { id, marc, version }, home }) => (
    <EditMarc
      stored={marc ?? ""}
      home={home}
      run={(text) => mutation(SaveAuthorityDocument, { marc: text, id, version })}
    />
  ),
  merge: Merge,
  split: Split,
  delete: ({ entity: { id, version }, home }) => (
    <EditFlow run={mutation(DeleteAuthorityDocument, { id, version })} home={home} />
  ),
  establish: ({ entity: { id }, home }) => <EditFlow run={mutation(EstablishDocument, { id })} home={home} />,
};

export function isAction(name: string | undefined): name is Action {
  return keyOf(FORMS, name) !== undefined;
}

export function actionsFor({ allowedEdits }: Entity): Action[] {
  return allowedEdits.map(actionOf).filter(isAction);
}

export function EditEntity({ id, action }: { id: string; action: Action }): ReactNode {
  const Form = FORMS[action];
  const query = useRequest(EntityDocument, { id });
  return (
    <Loaded query={query}>
      {({ authority }) =>
        authority ? (
          <Page
            title={strings.edit.actions[action]}
            lead={strings.edit.hints[action]}
            above={<EntityLink entity={authority} detailed />}
          >
            <Form entity={authority} home={addressOf("AUTHORITY", authority.id)} />
          </Page>
        ) : (
          <Page title={strings.notFound} lead={strings.entity.missing(id)} />
        )
      }
    </Loaded>
  );
}
