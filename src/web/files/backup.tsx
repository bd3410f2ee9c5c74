import type { ReactNode } from "react";
import { useRequest } from "../client.ts";
import { Action } from "../components/action.tsx";
import {
  SessionDocument,
  StartBackupDocument,
  StartRestoreDocument,
  type UploadedFile,
} from "../generated/operations.ts";
import { strings } from "../strings.ts";
import { startJob } from "./jobs.ts";

const { backup: words } = strings;

export function Backup(): ReactNode {
  return (
    <>
      <p className="buttons">
        <Action onPress={() => startJob(StartBackupDocument, {}, { isAwaited: true })}>{words.make}</Action>
      </p>
      <p className="empty">{words.hint}</p>
    </>
  );
}

export function Restore({ file, onStarted }: { file: UploadedFile; onStarted: (job: string) => void }): ReactNode {
  const held = useRequest(SessionDocument, {}).data?.statistics;
  const isEmpty = held?.authorityRecords === 0 && held.bibliographicRecords === 0;
  return (
    <>
      <p>{words.found}</p>
      {isEmpty && (
        <p className="buttons">
          <Action className="primary" onPress={() => startJob(StartRestoreDocument, { file }).then(onStarted)}>
            {words.restore}
          </Action>
        </p>
      )}
    </>
  );
}
