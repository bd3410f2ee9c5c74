import type { ReactNode } from "react";
import { useRequest } from "../client.ts";
import { Loaded, Page } from "../components/page.tsx";
import { BookDocument, LinkAccessPointDocument, SaveBibliographicRecordDocument } from "../generated/operations.ts";
import { AccessPoint, type Book } from "../pages/book.tsx";
import { addressOf, Link } from "../router.tsx";
import { strings } from "../strings.ts";
import { EditedRecord } from "./colleagues.tsx";
import { EditFlow, mutation } from "./edit-flow.tsx";
import { EditMarc } from "./edit-marc.tsx";
import { EntityPicker, useOther } from "./entity-picker.tsx";

const { edit } = strings;

/** With a `field`, links that access point. Without one, edits the whole record. */
export function EditBook({ id, field }: { id: string; field: number | null }): ReactNode {
  return (
    <Loaded query={useRequest(BookDocument, { id })}>
      {({ bibliographicRecord: book }) =>
        book ? (
          <EditedRecord value={{ kind: "BIBLIOGRAPHIC", id }}>
            <Form book={book} field={field} />
          </EditedRecord>
        ) : (
          <Page title={strings.notFound} lead={strings.book.missing({ id })} />
        )
      }
    </Loaded>
  );
}

function Form({
  book: { id, version, title, marc, accessPoints },
  field,
}: {
  book: Book;
  field: number | null;
}): ReactNode {
  const other = useOther();
  const home = addressOf("BIBLIOGRAPHIC", id);
  const above = (
    <Link to={home}>
      <bdi>{title ?? id}</bdi>
    </Link>
  );
  const point = accessPoints.find((candidate) => candidate.field === field);
  if (!point) {
    return (
      <Page title={edit.actions.marc} above={above}>
        <EditMarc
          stored={marc}
          home={home}
          run={(text) => mutation(SaveBibliographicRecordDocument, { marc: text, id, version })}
        />
      </Page>
    );
  }
  return (
    <Page title={edit.link} lead={edit.hints.link} above={above}>
      <EditFlow
        run={
          other &&
          mutation(LinkAccessPointDocument, { record: { id, version }, field: point.field, authority: other.id })
        }
        home={home}
      >
        <div className="card">
          <AccessPoint point={point} />
        </div>
        <div className="card">
          <EntityPicker label={edit.authority} filter={{ statuses: ["ESTABLISHED", "PROVISIONAL", "CITED"] }} />
        </div>
      </EditFlow>
    </Page>
  );
}
