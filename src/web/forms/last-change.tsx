import { type ReactNode, useState, useSyncExternalStore } from "react";
import { queryClient, request } from "../client.ts";
import { type DoneFragment, UndoDocument } from "../generated/operations.ts";
import { Link, navigate, useAddress } from "../router.tsx";
import { strings } from "../strings.ts";

interface Announcement {
  readonly change: DoneFragment;
  /** Where undoing it leads; null for an undo itself. */
  readonly home: string | null;
  /** The path of the page that shows it. */
  readonly at: string;
}

let current: Announcement | null = null;
const listeners = new Set<() => void>();

function show(announcement: Announcement | null): void {
  current = announcement;
  for (const listener of listeners) listener();
}

/** Tells of a change on the page at `at`, and forgets all that was read before it. */
export function announce(change: DoneFragment, home: string | null, at: string): void {
  queryClient.removeQueries({ type: "inactive" });
  void queryClient.invalidateQueries();
  show({ change, home, at });
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function LastChange(): ReactNode {
  const announcement = useSyncExternalStore(subscribe, () => current);
  const [failure, setFailure] = useState({ id: "", message: "" });
  useAddress();
  if (announcement?.at !== location.pathname) return <div role="status" />;
  const { change, home } = announcement;
  const id = change.id ?? "";
  const undo = async (address: string): Promise<void> => {
    try {
      announce((await request(UndoDocument, { change: id, dryRun: false })).change, null, address);
      navigate(address);
    } catch (error) {
      setFailure({ id, message: (error as Error).message });
    }
  };
  return (
    <div role="status" className="notice good with-action">
      <div>
        <p>
          {change.summary}. <Link to={`/history/${id}`}>{strings.edit.seeChange}</Link>
        </p>
        {failure.id === id && <p role="alert">{failure.message}</p>}
      </div>
      <div className="buttons">
        {home !== null && (
          <button type="button" onClick={() => void undo(home)}>
            {strings.edit.undo}
          </button>
        )}
        <button type="button" onClick={() => show(null)}>
          {strings.dismiss}
        </button>
      </div>
    </div>
  );
}
