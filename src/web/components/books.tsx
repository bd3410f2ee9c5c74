import type { ReactNode } from "react";
import { useRequest } from "../client.ts";
import {
  type BooksFragment,
  type Expansion,
  RecordsOfDocument,
  SearchRecordsDocument,
} from "../generated/operations.ts";
import { addressOf, Link, navigate, useAddress, withParameters } from "../router.tsx";
import { strings } from "../strings.ts";
import { Tick } from "./fields.tsx";
import { Loaded, Pager, Section } from "./page.tsx";

const { books } = strings;
const EXPANSIONS = Object.keys(books.include) as Expansion[];

/** The records of one entity, or of all that share a name. */
export function Books({ of }: { of: { id: string } | { name: string } }): ReactNode {
  const { parameters } = useAddress();
  const include = EXPANSIONS.filter((expansion) => parameters.get("with")?.split(",").includes(expansion));
  const page = { include, after: parameters.get("after") };
  const byId = useRequest(RecordsOfDocument, { id: "id" in of ? of.id : "", ...page }, { enabled: "id" in of });
  const byName = useRequest(
    SearchRecordsDocument,
    { name: "name" in of ? of.name : "", ...page },
    { enabled: "name" in of },
  );
  const toggle = (expansion: Expansion, on: boolean): void => {
    const next = EXPANSIONS.filter((other) => (other === expansion ? on : include.includes(other)));
    navigate(withParameters({ with: next.join(","), after: null }), { replace: true });
  };
  return (
    <Section title={books.title}>
      <div className="row">
        {EXPANSIONS.map((expansion) => (
          <Tick key={expansion} checked={include.includes(expansion)} onChange={(on) => toggle(expansion, on)}>
            {books.include[expansion]}
          </Tick>
        ))}
      </div>
      {"id" in of ? (
        <Loaded query={byId}>
          {({ authority }) => authority && <BookList page={authority.bibliographicRecords} />}
        </Loaded>
      ) : (
        <Loaded query={byName}>{({ search }) => <BookList page={search.records} />}</Loaded>
      )}
    </Section>
  );
}

function BookList({ page: { totalCount, nodes, pageInfo } }: { page: BooksFragment }): ReactNode {
  if (totalCount === 0) return <p className="empty">{books.none}</p>;
  return (
    <>
      <p className="empty">{strings.records({ count: totalCount })}</p>
      <ul className="list">
        {nodes.map(({ id, title }) => (
          <li key={id}>
            <Link to={addressOf("BIBLIOGRAPHIC", id)}>
              <bdi>{title ?? strings.noTitle}</bdi>
            </Link>{" "}
            <small>{id}</small>
          </li>
        ))}
      </ul>
      <Pager pageInfo={pageInfo} onPage={(after) => navigate(withParameters({ after }))} />
    </>
  );
}
