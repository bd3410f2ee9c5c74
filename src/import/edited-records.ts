// What an import makes of a record that was edited here.
import { DIALECTS } from "../dialects/dialects.ts";
import { localEditsOf } from "../graph/local-edits.ts";
import type { RecordContent, StoredRecord } from "../graph/model.ts";
import { parseAuthority } from "../graph/parsed-record.ts";
import type { LoggedVersion } from "../history/steps.ts";
import { writesOf } from "../history/versions.ts";
import { pack, unpack } from "../marc/packed.ts";
import type { Problem } from "../marc/problem.ts";
import type { Field, MarcRecord } from "../marc/record.ts";
import { saysTheSame } from "../merge/content.ts";
import { baseOf, editsAfter, type LocalEdits, NO_EDITS } from "../merge/local-edits.ts";
import { merge3 } from "../merge/merge3.ts";
import { say } from "../messages/message.ts";
import type { StoreReader } from "../store/store.ts";

const OVERWRITTEN: Problem = { kind: "replaces-edited-record", field: null, message: say("replaces-edited-record") };

interface Update {
  /** Null where the stored record has all that the incoming one brings. */
  readonly after: RecordContent | null;
  readonly warnings: readonly Problem[];
}

export async function updateEdited(
  store: StoreReader,
  stored: StoredRecord,
  incoming: RecordContent,
  keepsEdits: boolean,
): Promise<Update> {
  const { editor } = DIALECTS[stored.dialect];
  const [present, theirs] = [unpack(stored.marc), unpack(incoming.marc)];
  // A publication that the library has withdrawn must not go back to it.
  if (stored.kind === "BIBLIOGRAPHIC" && DIALECTS[incoming.dialect].readBibliographic(theirs).deleted)
    return { after: incoming, warnings: [] };
  const edits = localEditsOf(stored) ?? (await editsInLog(store, stored));
  const { arranged = [] } = edits;
  const { record, conflicts } = merge3(baseOf(present, edits), present, theirs, stored, arranged);
  const edited = !saysTheSame(record, theirs);
  if (!keepsEdits) return { after: incoming, warnings: edited || conflicts.length > 0 ? [OVERWRITTEN] : [] };

  const left = editsAfter({ ...NO_EDITS, conflicts: [...edits.conflicts, ...conflicts], arranged }, theirs, record);
  const localEdits = edited || left.conflicts.length > 0 ? JSON.stringify(left) : null;
  const marc = edited ? pack(editor.corrected(record, theirs, new Date())) : incoming.marc;
  const isAsStored =
    edited &&
    stored.authoritySource === incoming.authoritySource &&
    saysTheSame(record, present) &&
    isSame(left, edits);
  return {
    after: isAsStored ? null : { ...incoming, marc, edited, localEdits },
    warnings: conflicts.map((conflict) => ({
      kind: "edit-conflict",
      field: (conflict.ours ?? conflict.removed).tag,
      message: say("edit-gave-way"),
    })),
  };
}

function isSame(a: LocalEdits, b: LocalEdits): boolean {
  return a.removed.length === b.removed.length && a.added.length === b.added.length;
}

/** Against the last state that was imported. Every field of a record that was made here is an added one. */
async function editsInLog(store: StoreReader, stored: StoredRecord): Promise<LocalEdits> {
  const logged = (await writesOf(store, [stored])).get(stored.id) ?? [];
  const [imported] = logged
    .flatMap(({ before }) => (before && !before.edited && !before.creationUndone ? [before] : []))
    .sort((a, b) => b.version - a.version);
  const created = logged.findLast(({ before }) => !before || before.creationUndone)?.after;
  const present = unpack(stored.marc);
  return editsAfter(NO_EDITS, imported ? unpack(imported.marc) : created ? standIn(created, present) : null, present);
}

/** What a provisional record began with gives way to the real one, but for its references. Null for any other record. */
function standIn(created: LoggedVersion, present: MarcRecord): MarcRecord | null {
  const { leader, fields } = unpack(created.marc);
  const data = created.kind === "AUTHORITY" ? parseAuthority(created)?.data : undefined;
  if (data?.status !== "PROVISIONAL") return null;
  const kept = [...data.variants, ...data.seeAlso].map(({ field }) => field);
  // Its codes are not the cataloguer's, even where they have changed, as 008/29 does with a first variant.
  const isCoded = ({ tag }: Field): boolean => tag.startsWith("00") || (tag === "100" && created.dialect !== "MARC21");
  const given = fields.filter((field, index) => !kept.includes(index) && !isCoded(field));
  return { leader, fields: [...present.fields.filter(isCoded), ...given] };
}
