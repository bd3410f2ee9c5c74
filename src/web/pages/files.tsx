import type { ReactNode } from "react";
import { useRequest } from "../client.ts";
import { EditorsOnly } from "../components/access.tsx";
import { Loaded, Page, Section } from "../components/page.tsx";
import { useExternal } from "../external-state.ts";
import { Backup } from "../files/backup.tsx";
import { CatalogueWork } from "../files/catalogue-work.tsx";
import { ChosenFile } from "../files/chosen-file.tsx";
import { DownloadForm } from "../files/download-form.tsx";
import { DropZone } from "../files/drop-zone.tsx";
import { JobList } from "../files/job-list.tsx";
import { uploads } from "../files/transfer.ts";
import { SessionDocument } from "../generated/operations.ts";
import { useAddress } from "../router.tsx";
import { strings } from "../strings.ts";

const { files: words } = strings;

export function FilesPage(): ReactNode {
  const chosen = useExternal(uploads);
  const isOfOneRecord = useAddress().parameters.has("id");
  return (
    <Page title={words.title} lead={words.lead}>
      <Loaded query={useRequest(SessionDocument, {})}>
        {(session) => {
          const { authorityRecords, bibliographicRecords } = session.statistics;
          const downloading = authorityRecords + bibliographicRecords > 0 && (
            <Section title={strings.download.title}>
              <DownloadForm {...session} />
            </Section>
          );
          return (
            <EditorsOnly>
              <div className="files">
                {!isOfOneRecord && (
                  <Section title={words.loading}>
                    <DropZone />
                    <ul className="list chosen">
                      {chosen.map((upload) => (
                        <ChosenFile key={upload.key} upload={upload} />
                      ))}
                    </ul>
                  </Section>
                )}
                {isOfOneRecord && downloading}
                <Section title={strings.jobs.title} tone="jobs">
                  <JobList />
                </Section>
                {!isOfOneRecord && bibliographicRecords > 0 && (
                  <Section title={strings.work.title}>
                    <CatalogueWork />
                  </Section>
                )}
                {!isOfOneRecord && downloading}
                {!isOfOneRecord && downloading && (
                  <Section title={strings.backup.title}>
                    <Backup />
                  </Section>
                )}
              </div>
            </EditorsOnly>
          );
        }}
      </Loaded>
    </Page>
  );
}
