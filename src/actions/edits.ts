// The actions that are one operation each. Each has the name and the arguments of its mutation.

import { applyOperation } from "../editing/core/apply-operation.ts";
import type { Author, Operation } from "../editing/core/operation.ts";
import { changeHeading } from "../editing/operations/change-heading.ts";
import { createEntity } from "../editing/operations/create.ts";
import { deleteAuthority } from "../editing/operations/delete.ts";
import { addIdentifier, addNote, removeIdentifier, removeNote, setCodedData } from "../editing/operations/describe.ts";
import { editAuthority } from "../editing/operations/edit-authority.ts";
import { establish } from "../editing/operations/establish.ts";
import { linkAccessPoint } from "../editing/operations/link-access-point.ts";
import { mergeAuthorities } from "../editing/operations/merge.ts";
import { recordNameChange } from "../editing/operations/record-name-change.ts";
import { addReference, removeReference } from "../editing/operations/references.ts";
import { saveRecord } from "../editing/operations/save.ts";
import { splitAuthority, splitOff } from "../editing/operations/split.ts";
import { addVariant, removeVariant } from "../editing/operations/variants.ts";
import type { Change } from "../lookup/history.ts";
import type { Run } from "./action.ts";

type NewEntity = { readonly input: Parameters<typeof createEntity>[1] };

function applied<Input>(operation: (input: Input) => Operation): Run<Input & Pick<Author, "dryRun">, Change> {
  return async (store, input, { editor, agency }) =>
    withoutLoggedRecords(await applyOperation(store, operation(input), { editor, agency, dryRun: input.dryRun }));
}

/** The log has them, and a caller reads only the page that it needs. */
export function withoutLoggedRecords(change: Change): Change {
  return change.id === null ? change : { ...change, records: undefined };
}

export const EDITS = {
  createCorporateBody: applied(({ input }: NewEntity) => createEntity("CORPORATE_BODY", input)),
  createPerson: applied(({ input }: NewEntity) => createEntity("PERSON", input)),
  saveAuthority: applied(saveRecord.bind(null, "AUTHORITY")),
  saveBibliographicRecord: applied(saveRecord.bind(null, "BIBLIOGRAPHIC")),
  linkAccessPoint: applied(linkAccessPoint),
  changeHeading: applied(changeHeading),
  recordNameChange: applied(recordNameChange),
  addVariant: applied(addVariant),
  removeVariant: applied(removeVariant),
  addReference: applied(addReference),
  removeReference: applied(removeReference),
  addIdentifier: applied(addIdentifier),
  removeIdentifier: applied(removeIdentifier),
  addNote: applied(addNote),
  removeNote: applied(removeNote),
  setCodedData: applied(setCodedData),
  editAuthority: applied(editAuthority),
  establish: applied(establish),
  mergeAuthorities: applied(mergeAuthorities),
  splitAuthority: applied(splitAuthority),
  splitOff: applied(splitOff),
  deleteAuthority: applied(deleteAuthority),
};
