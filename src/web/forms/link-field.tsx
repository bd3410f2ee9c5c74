// The field to link is known by its line of MRK. Its position is another field's as soon as a colleague adds one before it.
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { request } from "../client.ts";
import { Marc } from "../components/names.tsx";
import { Loaded, Page, Section } from "../components/page.tsx";
import { BookDocument, FieldOfFindingDocument, LinkAccessPointDocument } from "../generated/operations.ts";
import { AccessPoint, AccessPoints, type Book, fieldLines } from "../pages/book.tsx";
import { useAddress } from "../router.tsx";
import { strings } from "../strings.ts";
import { EditFlow, mutation } from "./edit-flow.tsx";
import { EntityPicker, useOther } from "./entity-picker.tsx";

const { edit } = strings;

interface Props {
  readonly book: Book;
  /** Where the field stood when the link to this page was made. */
  readonly field: number;
  readonly home: string;
  readonly above: ReactNode;
  /** The form for a field that is no access point, such as a 913. */
  readonly otherwise: ReactNode;
}

export function LinkField(props: Props): ReactNode {
  const { parameters } = useAddress();
  const [finding, line] = [parameters.get("finding"), parameters.get("line")];
  const [lineAtFirst = ""] = useState(fieldLines(props.book)[props.field]);
  return finding ? (
    <OfFinding {...props} finding={finding} />
  ) : (
    <Form key={line} {...props} line={line ?? lineAtFirst} />
  );
}

/** A list of findings may be older than the record, so the finding is asked where its field is now. */
function OfFinding({ finding, ...props }: Props & { readonly finding: string }): ReactNode {
  const query = useQuery({
    queryKey: [String(FieldOfFindingDocument), finding],
    async queryFn() {
      const field = (await request(FieldOfFindingDocument, { id: finding })).finding?.field;
      const book = (await request(BookDocument, { id: props.book.id })).bibliographicRecord;
      return (book && fieldLines(book)[field ?? -1]) ?? "";
    },
    staleTime: "static",
    gcTime: 0,
  });
  return <Loaded query={query}>{(line) => <Form {...props} line={line} />}</Loaded>;
}

function Form({ book, field, line, home, above, otherwise }: Props & { readonly line: string }): ReactNode {
  const { id, version, accessPoints } = book;
  const other = useOther();
  const lines = fieldLines(book);
  const position = lines[field] === line ? field : lines.indexOf(line);
  const point = accessPoints.find((candidate) => candidate.field === position);
  const [isOtherField] = useState(position >= 0 && !point);
  if (isOtherField) return otherwise;
  const run =
    point &&
    other &&
    mutation(LinkAccessPointDocument, { record: { id, version }, field: position, authority: other.id });
  return (
    <Page title={edit.link} lead={edit.hints.link} above={above}>
      <EditFlow run={run ?? null} home={home}>
        {point ? (
          <div className="card">
            <AccessPoint point={point} dialect={book.dialect} />
          </div>
        ) : (
          <Section title={edit.fieldGone} tone="caution">
            {line && <Marc text={line} />}
            <p>{edit.fieldGoneHint}</p>
            <AccessPoints book={book} other={other?.id} />
          </Section>
        )}
        <div className="card">
          <EntityPicker label={edit.authority} filter={{ statuses: ["ESTABLISHED", "PROVISIONAL", "CITED"] }} />
        </div>
      </EditFlow>
    </Page>
  );
}
