// Several edits of one record, as one change with one preview and one undo.
import type { VariantKind } from "../../dialects/model/codes.ts";
import type { StoredRecord } from "../../graph/model.ts";
import { unpack } from "../../marc/packed.ts";
import { saysTheSame } from "../../merge/content.ts";
import { clashLine, merge3 } from "../../merge/merge3.ts";
import { UserError } from "../../messages/errors.ts";
import { named, say } from "../../messages/message.ts";
import { Edit } from "../core/edit.ts";
import type { Operation } from "../core/operation.ts";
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

export interface EditInput extends Versioned {
  readonly edits: Edits;
  /** The version that the edits were made on, where a colleague has saved another since. */
  readonly baseVersion?: number | null;
}

export function editAuthority({ id, version, baseVersion, edits }: EditInput): Operation {
  return async (edit) => {
    const { own } = await edit.subject(id, version);
    const base = await edit.base(own.record, baseVersion);
    if (!base) return inTurn(id, stepsOf(edits, false))(edit);
    const { steps, clashes } = await withoutClashes(edit, base, own.record, stepsOf(edits, true));
    return inTurn(id, steps, clashes)(edit);
  };
}

/** Each step is tried on `base`. One that a colleague has made too is left out, and so is one that meets their change. */
async function withoutClashes(
  { reader, agency }: Edit,
  base: StoredRecord,
  present: StoredRecord,
  all: readonly Step[],
): Promise<{ steps: Step[]; clashes: string[] }> {
  const [steps, clashes]: [Step[], string[]] = [[], []];
  const [old, theirs] = [unpack(base.marc), unpack(present.marc)];
  for (const step of all) {
    const trial = new Edit(reader, agency, base);
    // A step that needs an earlier one cannot be tried alone. It meets its guards when it is made.
    const isTried = await step({ id: base.id, version: base.version })(trial).then(
      () => true,
      (error: unknown) => (error instanceof UserError ? false : Promise.reject(error)),
    );
    const { record, conflicts } = merge3(old, trial.open(base).finish(), theirs, present);
    if (isTried && conflicts.length > 0) clashes.push(...conflicts.map(clashLine));
    else if (!isTried || !saysTheSame(record, theirs)) steps.push(step);
  }
  return { steps, clashes };
}

function inTurn(id: string, steps: readonly Step[], clashes?: readonly string[], index = 0): Operation {
  return async (edit) => {
    const { view, own } = await edit.subject(id);
    const outcome = await steps[index]?.({ id: view.id, version: own.record.version })(edit);
    if (outcome && steps.length === 1) return { ...outcome, clashes };
    const next = index + 1 < steps.length ? inTurn(id, steps, clashes, index + 1) : undefined;
    return { summary: say("edited-entity", { entity: named(view) }), authority: view.id, clashes, next };
  };
}

/** With `oneByOne`, each correction and each code is a step, so that one which clashes does not take the others with it. */
function stepsOf(edits: Edits, oneByOne: boolean): Step[] {
  const { heading, keepAsVariant = true, nationality, governmentLevel, isMeeting, parent, earlierName } = edits;
  const { addVariants = [], addIdentifiers = [], addNotes = [], dates, isProvisional } = edits;
  const { correctFields: corrections = [], removeIdentifiers = [] } = edits;
  const codes = Object.entries({ nationality, governmentLevel, isMeeting: isMeeting ?? undefined }).filter(
    ([, code]) => code !== undefined,
  );
  const divided = <T>(list: readonly T[]): (readonly T[])[] =>
    oneByOne ? list.map((one) => [one]) : list.length > 0 ? [list] : [];
  // What goes comes first, so that a corrected one does not meet its old form.
  return [
    ...divided(corrections).map(
      (some): Step =>
        (record) =>
          correctFields(record, some, heading),
    ),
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
    ...divided(codes).map(
      (some): Step =>
        (record) =>
          setCodedData({ ...record, ...Object.fromEntries(some) }),
    ),
    ...(dates ? [(record: Versioned) => setDates(record, dates)] : []),
    ...(typeof isProvisional === "boolean" ? [(record: Versioned) => setProvisional(record, isProvisional)] : []),
    ...(parent || earlierName ? [(record: Versioned) => relating(record, { parent, earlierName })] : []),
  ];
}

function relating({ id }: Versioned, relatives: RecordDetails): Operation {
  return async (edit) => {
    const { view, record } = await edit.subject(id);
    await addDetails(edit, { ...(await targetOf(edit, view)), edit: record }, relatives);
    return { summary: say("edited-entity", { entity: named(view) }), authority: view.id };
  };
}
