import type { ReactNode } from "react";
import { useEditor, useRequest } from "../client.ts";
import { ChangesDocument, type RecordRefInput } from "../generated/operations.ts";
import { Link, navigate, useAddress, withParameters } from "../router.tsx";
import { byWhom, strings, summaryOf } from "../strings.ts";
import { useMayReadHistory } from "./history-access.ts";
import { Loaded, Pager, Section } from "./page.tsx";

const { history } = strings;

/** Left out for a reader who may not see it. */
export function RecordHistory({ record }: { record: RecordRefInput }): ReactNode {
  if (!useMayReadHistory()) return null;
  return (
    <Section title={strings.entity.history}>
      <ChangeList record={record} />
    </Section>
  );
}

/** Leads to the undo's form, or to the undo that has been made. */
export function UndoLink({
  change: { id, undoneBy },
  size = "",
}: {
  change: { id?: string | null; undoneBy?: string | null };
  size?: string;
}): ReactNode {
  const editor = useEditor();
  if (undoneBy)
    return (
      <Link to={`/history/${undoneBy}`} className="tag">
        {history.undoneBy({ id: undoneBy })}
      </Link>
    );
  return (
    editor && (
      <Link to={`/history/${id}?undo=yes`} className={`button ${size}`}>
        {history.undo}
      </Link>
    )
  );
}

/** With `first`, only the latest. */
export function ChangeList({ record, first }: { record?: RecordRefInput; first?: number }): ReactNode {
  const query = useRequest(ChangesDocument, { record, first, after: useAddress().parameters.get("older") });
  return (
    <Loaded query={query}>
      {({ changes: { nodes, pageInfo } }) => (
        <>
          {nodes.length === 0 && <p className="empty">{history.none}</p>}
          <ul className="list">
            {nodes.map(({ editor: author, at, ...change }) => (
              <li key={change.id} className="with-action">
                <div>
                  <Link to={`/history/${change.id}`}>{summaryOf(change)}</Link>
                  <div>
                    <small>
                      {history.change({ id: change.id ?? "" })} · {byWhom(author, at)}
                    </small>
                  </div>
                </div>
                <UndoLink change={change} size="small" />
              </li>
            ))}
          </ul>
          {!first && <Pager pageInfo={pageInfo} onPage={(older) => navigate(withParameters({ older }))} />}
        </>
      )}
    </Loaded>
  );
}
