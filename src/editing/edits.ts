// The edits by name, so that one can be asked for with plain data, as from another process.
import type { Change } from "../lookup/history.ts";
import type { Store } from "../store/store.ts";
import { type Author, applyOperation, type Operation } from "./core/apply-operation.ts";
import { changeHeading } from "./operations/change-heading.ts";
import { createEntity } from "./operations/create.ts";
import { deleteAuthority } from "./operations/delete.ts";
import { addIdentifier, addNote, removeIdentifier, removeNote, setCodedData } from "./operations/describe.ts";
import { editAuthority } from "./operations/edit-authority.ts";
import { establish } from "./operations/establish.ts";
import { linkAccessPoint } from "./operations/link-access-point.ts";
import { mergeAuthorities } from "./operations/merge.ts";
import { recordNameChange } from "./operations/record-name-change.ts";
import { addReference, removeReference } from "./operations/references.ts";
import { saveRecord } from "./operations/save.ts";
import { splitAuthority, splitOff } from "./operations/split.ts";
import { undo } from "./operations/undo.ts";
import { addVariant, removeVariant } from "./operations/variants.ts";

type Apply<Input> = (store: Store, input: Input, author: Author) => Promise<Change>;

function applied<Input>(operation: (input: Input) => Operation): Apply<Input> {
  return (store, input, author) => applyOperation(store, operation(input), author);
}

const EDITS = {
  createCorporateBody: applied(createEntity.bind(null, "CORPORATE_BODY")),
  createPerson: applied(createEntity.bind(null, "PERSON")),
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
  undo: (store: Store, { change }: { readonly change: string }, author: Author) => undo(store, change, author),
};

export type EditName = keyof typeof EDITS;
export type EditInput<Name extends EditName> = Parameters<(typeof EDITS)[Name]>[1];

export interface EditRequest<Name extends EditName = EditName> {
  readonly name: Name;
  readonly input: EditInput<Name>;
  readonly author: Author;
}

export function applyEdit<Name extends EditName>(
  store: Store,
  { name, input, author }: EditRequest<Name>,
): Promise<Change> {
  return (EDITS[name] as Apply<EditInput<Name>>)(store, input, author);
}
