import type { ReactNode } from "react";
import { say } from "../messages/message.ts";
import { useEditor } from "./client.ts";
import { Access, EditorsOnly } from "./components/access.tsx";
import { Choice } from "./components/fields.tsx";
import { useMayReadHistory } from "./components/history-access.ts";
import { Page } from "./components/page.tsx";
import { useJobWatch } from "./files/jobs.ts";
import { EditBook } from "./forms/edit-book.tsx";
import { EditEntity, isAction } from "./forms/edit-entity.tsx";
import { LastChange } from "./forms/last-change.tsx";
import { NewRecord } from "./forms/record-form.tsx";
import icon from "./icon.svg";
import { chooseLanguage, LANGUAGES, type Language, language } from "./languages.ts";
import { BookPage } from "./pages/book.tsx";
import { EntityPage } from "./pages/entity.tsx";
import { FilesPage } from "./pages/files.tsx";
import { FindingsPage, isFindingKind } from "./pages/findings.tsx";
import { GroupsPage } from "./pages/groups.tsx";
import { ChangePage, HistoryPage } from "./pages/history.tsx";
import { IndexPage } from "./pages/index.tsx";
import { QueuePage } from "./pages/queue.tsx";
import { SearchPage } from "./pages/search.tsx";
import { Link, useAddress } from "./router.tsx";
import { said, strings } from "./strings.ts";

export function App(): ReactNode {
  const { segments } = useAddress();
  const { menu } = strings;
  const job = useJobWatch();
  const entries = [
    ["", menu.search],
    ["index", menu.index],
    ["files", menu.files],
    ["groups", menu.groups],
    ["findings", menu.findings],
    ...(useMayReadHistory() ? [["history", menu.history]] : []),
    ...(useEditor() ? [["new", menu.create]] : []),
  ];
  return (
    <>
      <a className="skip" href="#content">
        {strings.skip}
      </a>
      <header className="masthead">
        <Link to="/" className="product">
          <img src={icon} alt="" width={24} height={24} />
          {strings.product}
        </Link>
        <nav aria-label={menu.label}>
          {entries.map(([path, label]) => (
            <Link key={path} to={`/${path}`} aria-current={(segments[0] ?? "") === path ? "page" : undefined}>
              {label}
              {path === "files" && job && (
                <span className="working" role="img" aria-label={strings.jobs.statuses.RUNNING} />
              )}
            </Link>
          ))}
          <a href="/graphql">{menu.api}</a>
        </nav>
        <div className="settings">
          <Choice<Language>
            label={strings.language}
            hideLabel
            options={LANGUAGES}
            value={language}
            onChange={chooseLanguage}
          />
          <Access />
        </div>
      </header>
      <main id="content" tabIndex={-1}>
        <LastChange />
        <View key={segments.join("/")} segments={segments} />
      </main>
    </>
  );
}

function History({ id }: { id: string | undefined }): ReactNode {
  const mayRead = useMayReadHistory();
  if (mayRead) return id ? <ChangePage id={id} /> : <HistoryPage />;
  if (mayRead === undefined) return null;
  return (
    <Page title={strings.menu.history} lead={said(say("history-needs-token"))}>
      <EditorsOnly>{null}</EditorsOnly>
    </Page>
  );
}

function View({ segments: [section, id, action, field] }: { segments: readonly string[] }): ReactNode {
  if (section === undefined) return <SearchPage />;
  if (section === "index") return <IndexPage />;
  if (section === "new") return <NewRecord />;
  if (section === "files") return <FilesPage />;
  if (section === "groups") return <GroupsPage />;
  if (section === "history") return <History id={id} />;
  if (section === "findings" && !id) return <FindingsPage />;
  if (section === "findings" && isFindingKind(id)) return <QueuePage kind={id} />;
  if (section === "authority" && id && !action) return <EntityPage id={id} />;
  if (section === "authority" && id && isAction(action)) return <EditEntity id={id} action={action} />;
  if (section === "record" && id)
    return action ? <EditBook id={id} field={action === "link" ? Number(field) : null} /> : <BookPage id={id} />;
  return <Page title={strings.notFound} lead={strings.noSuchPage} />;
}
