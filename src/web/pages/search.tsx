import { type FormEvent, type ReactNode, useState } from "react";
import { useRequest } from "../client.ts";
import { Books } from "../components/books.tsx";
import { Filters, useFilter } from "../components/filters.tsx";
import { NameBox } from "../components/name-box.tsx";
import { EntityLink, Name } from "../components/names.tsx";
import { Loaded, Page, Section } from "../components/page.tsx";
import { ExamplesDocument, ResolveDocument, type ResolveQuery, SessionDocument } from "../generated/operations.ts";
import { addressOf, Link, navigate, useAddress, withParameters } from "../router.tsx";
import { strings } from "../strings.ts";
import { Invitation, Standing } from "./home.tsx";

const { search } = strings;
type Candidates = ResolveQuery["resolve"]["candidates"];

export function SearchPage(): ReactNode {
  const name = useAddress().parameters.get("q") ?? "";
  const filter = useFilter();
  const query = useRequest(ResolveDocument, { name, filter }, { enabled: name !== "" });
  // The box follows the address when the back button or an example changes that.
  const [typed, setTyped] = useState({ under: name, text: name });
  const text = typed.under === name ? typed.text : name;
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    navigate(withParameters({ q: text.trim(), after: null }));
  };
  return (
    <div className={name ? "narrow" : undefined}>
      <Page title={name || search.title} heading={search.title} lead={search.lead}>
        <search>
          <form className="row large" onSubmit={submit}>
            <NameBox
              label={search.label}
              value={text}
              filter={filter}
              onChange={(value) => setTyped({ under: name, text: value })}
              onPick={({ id }) => navigate(addressOf("AUTHORITY", id))}
            />
            <button type="submit" className="primary">
              {search.submit}
            </button>
          </form>
        </search>
        <Filters />
        <div aria-live="polite">
          {name && <Loaded query={query}>{({ resolve }) => <Results name={name} {...resolve} />}</Loaded>}
        </div>
        {!name && <Welcome />}
      </Page>
    </div>
  );
}

function Welcome(): ReactNode {
  const examples = useRequest(ExamplesDocument, {}).data;
  const pages = examples ? [examples.d, examples.l, examples.o, examples.u, examples.first] : [];
  // A see reference shows more of what the search can do than a heading does.
  const entries = pages.flatMap(
    ({ nodes }) =>
      nodes.find(({ authorized, heading }) => !authorized && heading.text.length < 45) ?? nodes.slice(0, 1),
  );
  const forms = [...new Map(entries.map(({ heading }) => [heading.text, heading])).values()].slice(0, 4);
  return (
    <Loaded query={useRequest(SessionDocument, {})}>
      {({ statistics }) => (
        <>
          {forms.length > 0 && (
            <p className="buttons examples">
              {search.examples}
              {forms.map((form) => (
                <Link key={form.text} to={withParameters({ q: form.text })} className="button">
                  <Name form={form} />
                </Link>
              ))}
            </p>
          )}
          {statistics.authorityRecords + statistics.bibliographicRecords > 0 ? (
            <Standing {...statistics} />
          ) : (
            <Invitation />
          )}
        </>
      )}
    </Loaded>
  );
}

function Results({ name, outcome, candidates }: { name: string } & ResolveQuery["resolve"]): ReactNode {
  const [best] = candidates;
  if (!best) {
    return (
      <>
        <p className="notice">
          {search.nothing} <Link to={`/index?from=${encodeURIComponent(name)}`}>{search.openIndex}</Link>
        </p>
        <Books of={{ name }} />
      </>
    );
  }
  const leading =
    outcome === "MATCHED"
      ? [best]
      : candidates.filter(({ score }) => outcome === "UNCERTAIN" || score > best.score - 0.03);
  const rest = candidates.slice(leading.length);
  return (
    <>
      <Section
        title={outcome === "MATCHED" ? search.matched : outcome === "AMBIGUOUS" ? search.ambiguous : search.uncertain}
        tone={outcome === "MATCHED" ? "good" : "caution"}
      >
        <CandidateList candidates={leading} />
      </Section>
      {outcome !== "UNCERTAIN" && <Books of={outcome === "MATCHED" ? best.authority : { name }} />}
      {rest.length > 0 && (
        <Section title={search.others}>
          <CandidateList candidates={rest} />
        </Section>
      )}
    </>
  );
}

function CandidateList({ candidates }: { candidates: Candidates }): ReactNode {
  return (
    <ul className="list candidates">
      {candidates.map(({ authority, matchedForm, method, score }) => (
        <li key={authority.id}>
          <EntityLink entity={authority} detailed />
          <div>
            <small>
              {search.met}:{" "}
              <em>
                <Name form={matchedForm} />
              </em>
              , {strings.methods[method]} · {search.score({ score })}
            </small>
          </div>
        </li>
      ))}
    </ul>
  );
}
