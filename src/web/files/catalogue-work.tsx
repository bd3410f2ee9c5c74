import type { ReactNode } from "react";
import { Action } from "../components/action.tsx";
import { StartEstablishDocument, StartLinkDocument, StartRefreshDocument } from "../generated/operations.ts";
import { strings } from "../strings.ts";
import { startJob } from "./jobs.ts";

const WORK = [
  [strings.work.link, StartLinkDocument],
  [strings.work.establish, StartEstablishDocument],
  [strings.work.refresh, StartRefreshDocument],
] as const;

export function CatalogueWork(): ReactNode {
  return (
    <>
      <ul className="list">
        {WORK.map(([[label, meaning], document]) => (
          <li key={label}>
            <p className="buttons">
              <Action onPress={() => startJob(document, { dryRun: false })}>{label}</Action>
              <Action className="small quiet" onPress={() => startJob(document, { dryRun: true })}>
                {strings.files.trial}
                <span className="unseen"> {label}</span>
              </Action>
            </p>
            <small>{meaning}</small>
          </li>
        ))}
      </ul>
      <p className="empty">{strings.work.undoable}</p>
    </>
  );
}
