// Several edits of one record, as one change with one preview and one undo.
import type { VariantKind } from "../../dialects/model/codes.ts";
import { named, say } from "../../messages/message.ts";
import type { Operation } from "../core/apply-operation.ts";
import { targetOf } from "../fields/target.ts";
import type { IdentifierInput, NoteInput } from "../input/description-input.ts";
import type { HeadingInput } from "../input/heading-input.ts";
import { changeHeading } from "./change-heading.ts";
import {
  addIdentifier,
  addNote,
  type CodedInput,
  removeIdentifier,
  setCodedData,
  setDates,
  setProvisional,
  type Versioned,
} from "./describe.ts";
import { correctFields, type FieldCorrection } from "./editable-fields.ts";
import { addDetails, type RecordDetails } from "./record-details.ts";
import { addVariant } from "./variants.ts";

export interface Edits
  extends Omit<CodedInput, keyof Versioned>,
    Pick<RecordDetails, "parent" | "earlierName" | "dates"> {
  readonly heading?: HeadingInput | null;
  readonly keepAsVariant?: boolean;
  readonly isProvisional?: boolean | null;
  readonly addVariants?: readonly { readonly heading: HeadingInput; readonly kind?: VariantKind }[];
  readonly correctFields?: readonly FieldCorrection[];
  readonly addIdentifiers?: readonly IdentifierInput[];
  readonly removeIdentifiers?: readonly IdentifierInput[];
  readonly addNotes?: readonly NoteInput[];
}

type Step = (record: Versioned) => Operation;

export function editAuthority({ id, version, edits }: Versioned & { readonly edits: Edits }): Operation {
  const { heading, keepAsVariant = true, nationality, governmentLevel, isMeeting, parent, earlierName } = edits;
  const { addVariants = [], addIdentifiers = [], addNotes = [], dates, isProvisional } = edits;
  const { correctFields: corrections = [], removeIdentifiers = [] } = edits;
  const codes = { nationality, governmentLevel, isMeeting: isMeeting ?? undefined };
  // What goes comes first, so that a corrected one does not meet its old form.
  const steps: Step[] = [
    ...(corrections.length > 0 ? [(record: Versioned) => correctFields(record, corrections, heading)] : []),
    ...removeIdentifiers.map(
      (identifier): Step =>
        (record) =>
          removeIdentifier({ ...record, identifier }),
    ),
    ...(heading ? [(record: Versioned) => changeHeading({ ...record, heading, keepAsVariant })] : []),
    ...addVariants.map(
      (variant): Step =>
        (record) =>
          addVariant({ ...record, kind: "OTHER", ...variant }),
    ),
    ...addIdentifiers.map(
      (identifier): Step =>
        (record) =>
          addIdentifier({ ...record, identifier }),
    ),
    ...addNotes.map(
      (note): Step =>
        (record) =>
          addNote({ ...record, note }),
    ),
    ...(Object.values(codes).some((code) => code !== undefined)
      ? [(record: Versioned) => setCodedData({ ...record, ...codes })]
      : []),
    ...(dates ? [(record: Versioned) => setDates(record, dates)] : []),
    ...(typeof isProvisional === "boolean" ? [(record: Versioned) => setProvisional(record, isProvisional)] : []),
    ...(parent || earlierName ? [(record: Versioned) => relating(record, { parent, earlierName })] : []),
  ];
  const from =
    (index: number): Operation =>
    async (edit) => {
      const { view, own } = await edit.subject(id, index === 0 ? version : undefined);
      const outcome = await steps[index]?.({ id: view.id, version: own.record.version })(edit);
      if (outcome && steps.length === 1) return outcome;
      const summary = say("edited-entity", { entity: named(view) });
      return { summary, authority: view.id, next: index + 1 < steps.length ? from(index + 1) : undefined };
    };
  return from(0);
}

function relating({ id }: Versioned, relatives: RecordDetails): Operation {
  return async (edit) => {
    const { view, record } = await edit.subject(id);
    await addDetails(edit, { ...(await targetOf(edit, view)), edit: record }, relatives);
    return { summary: say("edited-entity", { entity: named(view) }), authority: view.id };
  };
}
