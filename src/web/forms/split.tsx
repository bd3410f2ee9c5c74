import { type ReactNode, useState } from "react";
import { useRequest } from "../client.ts";
import { Choice } from "../components/fields.tsx";
import { Pager } from "../components/page.tsx";
import { RecordsOfDocument, SplitAuthorityDocument } from "../generated/operations.ts";
import { strings } from "../strings.ts";
import { EditFlow, type FormProps, mutation } from "./edit-flow.tsx";
import { draftOf, HeadingForm, inputOf } from "./heading-form.tsx";

const { edit } = strings;

export function Split({ entity, home }: FormProps): ReactNode {
  const { id, version } = entity;
  const [parts, setParts] = useState([1, 2].map((position) => ({ position, draft: draftOf(entity.heading) })));
  const [assigned, setAssigned] = useState(new Map<string, string>());
  const [after, setAfter] = useState<string | null>(null);
  const books = useRequest(RecordsOfDocument, { id, include: [], after }, { keep: true }).data?.authority
    ?.bibliographicRecords;
  const into = parts.flatMap(({ position, draft }) => {
    const heading = inputOf(draft);
    return heading
      ? [
          {
            heading,
            bibliographicRecords: [...assigned].filter(([, part]) => part === String(position)).map(([book]) => book),
          },
        ]
      : [];
  });
  const options = Object.fromEntries(parts.map(({ position }) => [position, edit.part(position)]));
  return (
    <EditFlow run={into.length > 1 ? mutation(SplitAuthorityDocument, { id, version, into }) : null} home={home}>
      {parts.map(({ position, draft }) => (
        <HeadingForm
          key={position}
          legend={edit.part(position)}
          isBody={entity.__typename === "CorporateBody"}
          draft={draft}
          onChange={(changed) => setParts(parts.with(position - 1, { position, draft: changed }))}
        />
      ))}
      <p>
        <button type="button" onClick={() => setParts([...parts, { position: parts.length + 1, draft: draftOf() }])}>
          {edit.addPart}
        </button>
      </p>
      {books && books.totalCount > 0 && (
        <fieldset className="card">
          <legend>{edit.assign}</legend>
          {books.nodes.map((book) => (
            <Choice
              key={book.id}
              label={`${book.title ?? strings.noTitle} (${book.id})`}
              empty={edit.unassigned}
              options={options}
              value={assigned.get(book.id) ?? ""}
              onChange={(part) => setAssigned(new Map(assigned).set(book.id, part))}
            />
          ))}
          <Pager pageInfo={books.pageInfo} onPage={setAfter} />
        </fieldset>
      )}
    </EditFlow>
  );
}
