import type { ReactNode } from "react";
import { useRequest } from "../client.ts";
import { Loaded, Page } from "../components/page.tsx";
import { BookDocument, SaveBibliographicRecordDocument } from "../generated/operations.ts";
import type { Book } from "../pages/book.tsx";
import { addressOf, Link } from "../router.tsx";
import { strings } from "../strings.ts";
import { EditedRecord } from "./colleagues.tsx";
import { mutation } from "./edit-flow.tsx";
import { EditMarc } from "./edit-marc.tsx";
import { LinkField } from "./link-field.tsx";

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

function Form({ book, field }: { book: Book; field: number | null }): ReactNode {
  const { id, version, title, marc } = book;
  const home = addressOf("BIBLIOGRAPHIC", id);
  const above = (
    <Link to={home}>
      <bdi>{title ?? id}</bdi>
    </Link>
  );
  const whole = (
    <Page title={strings.edit.actions.marc} above={above}>
      <EditMarc
        stored={marc}
        home={home}
        version={version}
        run={(edit) => mutation(SaveBibliographicRecordDocument, { ...edit, id })}
      />
    </Page>
  );
  return field === null ? whole : <LinkField book={book} field={field} home={home} above={above} otherwise={whole} />;
}
