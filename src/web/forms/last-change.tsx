import { type ReactNode, useState } from "react";
import { queryClient, request } from "../client.ts";
import { ExternalState, useExternal } from "../external-state.ts";
import { type DoneFragment, UndoDocument } from "../generated/operations.ts";
import { Link, navigate, useAddress } from "../router.tsx";
import { strings, summaryOf } from "../strings.ts";

interface Announcement {
  readonly change: DoneFragment;
  /** Where undoing it leads; null for an undo itself. */
  readonly home: string | null;
  /** The path of the page that shows it. */
  readonly at: string;
}

const latest = new ExternalState<Announcement | null>(null);

/** Tells of a change on the page at `at`, and forgets all that was read before it. */
export function announce(change: DoneFragment, home: string | null, at: string): void {
  queryClient.removeQueries({ type: "inactive" });
  void queryClient.invalidateQueries();
  latest.set({ change, home, at });
}

export function LastChange(): ReactNode {
  const announcement = useExternal(latest);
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
          {summaryOf(change)}. <Link to={`/history/${id}`}>{strings.edit.seeChange}</Link>
        </p>
        {failure.id === id && <p role="alert">{failure.message}</p>}
      </div>
      <div className="buttons">
        {home !== null && (
          <button type="button" onClick={({ detail }) => detail < 2 && void undo(home)}>
            {strings.edit.undo}
          </button>
        )}
        <button type="button" onClick={() => latest.set(null)}>
          {strings.close}
        </button>
      </div>
    </div>
  );
}
