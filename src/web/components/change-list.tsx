import type { ReactNode } from "react";
import { useEditor, useRequest } from "../client.ts";
import { ChangesDocument, type RecordRefInput } from "../generated/operations.ts";
import { Link, navigate, useAddress, withParameters } from "../router.tsx";
import { strings } from "../strings.ts";
import { Loaded, Pager } from "./page.tsx";

const { history } = strings;

export function ChangeList({ record }: { record?: RecordRefInput }): ReactNode {
  const query = useRequest(ChangesDocument, { record, after: useAddress().parameters.get("older") });
  const editor = useEditor();
  return (
    <Loaded query={query}>
      {({ changes: { nodes, pageInfo } }) => (
        <>
          {nodes.length === 0 && <p className="empty">{history.none}</p>}
          <ul className="list">
            {nodes.map(({ id, summary, editor: author, at }) => (
              <li key={id} className="with-action">
                <div>
                  <Link to={`/history/${id}`}>{summary}</Link>
                  <div>
                    <small>{history.by(author, at)}</small>
                  </div>
                </div>
                {editor && (
                  <Link to={`/history/${id}?undo=yes`} className="button small">
                    {history.undo}
                  </Link>
                )}
              </li>
            ))}
          </ul>
          <Pager pageInfo={pageInfo} onPage={(older) => navigate(withParameters({ older }))} />
        </>
      )}
    </Loaded>
  );
}
