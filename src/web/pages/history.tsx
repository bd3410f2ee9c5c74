import type { ReactNode } from "react";
import { useRequest } from "../client.ts";
import { EditorsOnly } from "../components/access.tsx";
import { Action } from "../components/action.tsx";
import { ChangeList, UndoLink } from "../components/change-list.tsx";
import { Differences } from "../components/differences.tsx";
import { Loaded, Page, Pager } from "../components/page.tsx";
import { startJob } from "../files/jobs.ts";
import { EditFlow, mutation } from "../forms/edit-flow.tsx";
import { ChangeDocument, StartUndoDocument, UndoDocument } from "../generated/operations.ts";
import { Link, navigate, useAddress, withParameters } from "../router.tsx";
import { byWhom, strings, summaryOf } from "../strings.ts";

const { history } = strings;
/** A larger change takes longer to undo than a page should wait. */
const MOST_UNDONE_AT_ONCE = 2_000;

function LongUndo({ id, count }: { id: string; count: number }): ReactNode {
  return (
    <EditorsOnly>
      <p>{history.longUndo({ count })}</p>
      <p className="buttons">
        <Action
          className="primary"
          onPress={() => startJob(StartUndoDocument, { change: id }).then(() => navigate("/files"))}
        >
          {strings.edit.confirm}
        </Action>
        <Link to="/history" className="button">
          {strings.cancel}
        </Link>
      </p>
    </EditorsOnly>
  );
}

export function HistoryPage(): ReactNode {
  return (
    <Page title={history.title}>
      <div className="card">
        <ChangeList />
      </div>
    </Page>
  );
}

export function ChangePage({ id }: { id: string }): ReactNode {
  const { parameters } = useAddress();
  return (
    <Loaded query={useRequest(ChangeDocument, { id, after: parameters.get("after") })}>
      {({ change }) => {
        if (!change) return <Page title={strings.notFound} lead={history.missing} />;
        const above = (
          <>
            <Link to="/history">{history.title}</Link> · {byWhom(change.editor, change.at)}
          </>
        );
        if (parameters.has("undo")) {
          return (
            <Page title={history.undoTitle} lead={summaryOf(change)} above={above}>
              {change.records.totalCount > MOST_UNDONE_AT_ONCE ? (
                <LongUndo id={id} count={change.records.totalCount} />
              ) : (
                <EditFlow
                  run={mutation(UndoDocument, { change: id })}
                  home="/history"
                  writesNoRecord={change.records.totalCount === 0}
                />
              )}
            </Page>
          );
        }
        return (
          <Page title={history.change({ id })} lead={summaryOf(change)} above={above}>
            <p className="buttons">
              <UndoLink change={change} />
            </p>
            <section className="card" hidden={change.records.totalCount === 0}>
              <h2>{strings.records({ count: change.records.totalCount })}</h2>
              <Differences nodes={change.records.nodes} totalCount={0} linked />
              <Pager pageInfo={change.records.pageInfo} onPage={(after) => navigate(withParameters({ after }))} />
            </section>
          </Page>
        );
      }}
    </Loaded>
  );
}
