import type { ReactNode } from "react";
import { useEditor, useRequest } from "../client.ts";
import { linesOf } from "../codes.ts";
import { RecordHistory } from "../components/change-list.tsx";
import { EntityLink, Marc, Name } from "../components/names.tsx";
import { Loaded, Page, Section } from "../components/page.tsx";
import { BookDocument, type BookQuery, type FormFragment } from "../generated/operations.ts";
import { addressOf, Link } from "../router.tsx";
import { strings } from "../strings.ts";

export type Book = NonNullable<BookQuery["bibliographicRecord"]>;
const { book: words } = strings;

export function BookPage({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useRequest(BookDocument, { id })}>
      {({ bibliographicRecord: book }) =>
        book ? <Details book={book} /> : <Page title={strings.notFound} lead={words.missing({ id })} />
      }
    </Loaded>
  );
}

function Details({ book }: { book: Book }): ReactNode {
  const { id, version } = book;
  const title = book.title ?? strings.noTitle;
  const editor = useEditor();
  return (
    <div className="narrow">
      <Page
        title={title}
        heading={<bdi>{title}</bdi>}
        above={[words.kind, id, strings.version({ version })].join(" · ")}
      >
        {book.isDeleted && <p className="notice">{words.deleted}</p>}
        {editor && (
          <p className="buttons">
            <Link to={addressOf("BIBLIOGRAPHIC", id, "marc")} className="button small">
              {strings.edit.actions.marc}
            </Link>
            <Link to={`/files?${new URLSearchParams({ kind: "BIBLIOGRAPHIC", id })}`} className="button small">
              {strings.download.one}
            </Link>
          </p>
        )}
        <Section title={words.accessPoints}>
          <AccessPoints book={book} />
        </Section>
        <Forms
          title={words.unlinked}
          hint={words.unlinkedHint}
          forms={[...book.unlinkedVariants, ...book.unlinkedRelatedHeadings]}
        />
        <Forms title={words.proposed} forms={book.proposedVariants} />
        <Section title={strings.entity.marc}>
          <Marc text={book.marc} />
        </Section>
        <RecordHistory record={{ kind: "BIBLIOGRAPHIC", id }} />
      </Page>
    </div>
  );
}

/** A line of MRK for each field, at the position that `AccessPoint.field` gives. */
export function fieldLines({ marc }: Book): string[] {
  return linesOf(marc).filter((line) => !line.startsWith("=LDR"));
}

/** `other` is an entity that the user has already chosen to link to. */
export function AccessPoints({ book, other }: { book: Book; other?: string }): ReactNode {
  const editor = useEditor();
  const lines = fieldLines(book);
  const linking = (field: number): string => {
    const parameters = new URLSearchParams({ line: lines[field] ?? "", ...(other && { other }) });
    return `${addressOf("BIBLIOGRAPHIC", book.id, "link", field)}?${parameters}`;
  };
  return (
    <>
      {book.accessPoints.length === 0 && <p className="empty">{words.noAccessPoints}</p>}
      <ul className="list">
        {book.accessPoints.map((point) => (
          <li key={point.field} className="with-action">
            <AccessPoint point={point} dialect={book.dialect} />
            {editor && (
              <Link to={linking(point.field)} className="button small">
                {words.link}
              </Link>
            )}
          </li>
        ))}
      </ul>
    </>
  );
}

export function AccessPoint({
  point,
  dialect,
}: Pick<Book, "dialect"> & { point: Book["accessPoints"][number] }): ReactNode {
  const { tag, heading, authority, authorityId, linkNumber, relators, variants, relatedHeadings } = point;
  // An entity with a record shows on its own page what it lies under.
  const begun =
    authority?.status === "ESTABLISHED" ? null : point.elements.find((element) => element.authority)?.authority;
  const direct = authority?.heading.text === heading.text;
  // In MARC 21 a number may be in $0, $7 or $9, and a relator in $4 or $e.
  const coded = (code: string, value: string): string => (dialect === "MARC21" ? value : `$${code} ${value}`);
  const codes = [
    authorityId && coded("3", authorityId),
    linkNumber && coded("6", linkNumber),
    ...relators.map((relator) => coded("4", relator)),
  ];
  return (
    <div className="access-point">
      <code>{tag}</code>
      <div>
        <strong>{authority && direct ? <EntityLink entity={authority} /> : <Name form={heading} />}</strong>{" "}
        <small>{codes.filter(Boolean).join(" · ")}</small>
        {!direct && (
          <div>
            {authority ? (
              <>
                <small>{words.names} </small>
                <EntityLink entity={authority} />
              </>
            ) : (
              <small>{words.namesNone}</small>
            )}
          </div>
        )}
        {begun && (
          <div>
            <small>{words.element} </small>
            <EntityLink entity={begun} />
          </div>
        )}
        {variants.length + relatedHeadings.length > 0 && (
          <ul>
            {variants.map((variant) => (
              <li key={variant.tag + variant.heading.text}>
                <code>{variant.tag}</code> <Name form={variant.heading} />{" "}
                <span className="tag">{words.linkedBy[variant.linkedBy]}</span>
              </li>
            ))}
            {relatedHeadings.map(({ relation, heading: form, target }) => (
              <li key={relation + form.text}>
                <small>
                  {strings.entity.seeAlso}, {strings.relations[relation]}:{" "}
                </small>
                {target ? <EntityLink entity={target} /> : <Name form={form} />}
              </li>
            ))}
          </ul>
        )}
      </div>
    </div>
  );
}

function Forms({ title, hint, forms }: { title: string; hint?: string; forms: readonly FormFragment[] }): ReactNode {
  if (forms.length === 0) return null;
  return (
    <Section title={title} tone="caution">
      {hint && <p className="empty">{hint}</p>}
      <ul className="list">
        {forms.map((form) => (
          <li key={form.text}>
            <Name form={form} />
          </li>
        ))}
      </ul>
    </Section>
  );
}
