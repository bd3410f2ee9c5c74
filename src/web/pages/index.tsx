import { type FormEvent, type ReactNode, useState } from "react";
import { useRequest } from "../client.ts";
import { Text } from "../components/fields.tsx";
import { Filters, useFilter } from "../components/filters.tsx";
import { EntityLink, Name } from "../components/names.tsx";
import { Loaded, Page } from "../components/page.tsx";
import { BrowseDocument, type EntryFragment } from "../generated/operations.ts";
import { Link, navigate, useAddress, withParameters } from "../router.tsx";
import { strings } from "../strings.ts";

const { index } = strings;
const PAGE = 25;

export function IndexPage(): ReactNode {
  const { parameters } = useAddress();
  const [from, before] = [parameters.get("from") ?? "", parameters.get("before")];
  const page = before ? { last: PAGE, before } : { first: PAGE, after: parameters.get("after") };
  const query = useRequest(BrowseDocument, { from, filter: useFilter(), ...page }, { keep: true });
  const [text, setText] = useState(from);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    navigate(withParameters({ from: text.trim(), after: null, before: null }));
  };
  return (
    <div className="narrow">
      <Page title={index.title}>
        <form className="row" onSubmit={submit}>
          <Text label={index.from} className="grow" value={text} onChange={setText} />
          <button type="submit" className="primary">
            {index.submit}
          </button>
        </form>
        <Filters />
        <Loaded query={query}>
          {({ browse: { nodes, pageInfo } }) => (
            <>
              <nav className="buttons pages" aria-label={index.pages}>
                {pageInfo.hasPreviousPage && (
                  <Link
                    className="button"
                    to={pageInfo.startCursor ? withParameters({ before: pageInfo.startCursor, after: null }) : "/index"}
                  >
                    ← {strings.previous}
                  </Link>
                )}
                {pageInfo.hasNextPage && (
                  <Link className="button last" to={withParameters({ after: pageInfo.endCursor, before: null })}>
                    {strings.next} →
                  </Link>
                )}
              </nav>
              {nodes.length === 0 ? (
                <p className="notice">{index.empty}</p>
              ) : (
                <ul className="card index">
                  {nodes.map((entry) => (
                    <Entry key={`${entry.authorized} ${entry.heading.text} ${entry.authorities[0]?.id}`} {...entry} />
                  ))}
                </ul>
              )}
            </>
          )}
        </Loaded>
      </Page>
    </div>
  );
}

function Entry({ heading, authorized, authorities }: EntryFragment): ReactNode {
  const shared = authorities.length > 1;
  return (
    <li>
      {!authorized && (
        <em>
          <Name form={heading} />
        </em>
      )}
      {authorities.map((entity) => (
        <div key={entity.id} className={authorized ? "authorised" : "see"}>
          {!authorized && <small>{index.see} </small>}
          <EntityLink entity={entity} form={authorized ? heading : entity.heading} detailed={shared} />
        </div>
      ))}
    </li>
  );
}
