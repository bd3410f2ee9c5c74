// Who has changed a record since its form was opened, and how.
import { createContext, type ReactNode, useContext, useRef } from "react";
import { useRequest } from "../client.ts";
import { Differences } from "../components/differences.tsx";
import { ChangeDocument, ChangesDocument, type ChangesQuery, type RecordRefInput } from "../generated/operations.ts";
import { byWhom, strings, summaryOf } from "../strings.ts";

type Change = ChangesQuery["changes"]["nodes"][number];

const CHANGES_TOLD = 5;

export const EditedRecord = createContext<RecordRefInput | null>(null);

/** The history is read again only when the record is, which is after a conflict. */
export function useChangesMeanwhile(): readonly Change[] {
  const record = useContext(EditedRecord);
  const { data, isFetchedAfterMount } = useRequest(
    ChangesDocument,
    { record, first: CHANGES_TOLD },
    { enabled: record !== null },
  );
  const changes = (isFetchedAfterMount && record && data?.changes.nodes) || undefined;
  const seen = useRef<number | undefined>(undefined);
  seen.current ??= changes && Number(changes[0]?.id ?? 0);
  return changes?.filter(({ id }) => Number(id) > (seen.current ?? Infinity)) ?? [];
}

export function ColleaguesChange({ change }: { change: Change }): ReactNode {
  const record = useContext(EditedRecord);
  const all = useRequest(ChangeDocument, { id: change.id ?? "" }).data?.change?.records.nodes ?? [];
  const nodes = all.filter(({ record: { kind, id } }) => kind === record?.kind && id === record.id);
  return (
    <>
      <p>{strings.edit.changedBy({ who: byWhom(change.editor, change.at), summary: summaryOf(change) })}</p>
      <Differences nodes={nodes} totalCount={nodes.length} linked={false} />
    </>
  );
}
