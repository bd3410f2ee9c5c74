import type { UseQueryResult } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { useEditor, useRequest } from "../client.ts";
import { countryName, languageName, regionName, TYPES } from "../codes.ts";
import { Books } from "../components/books.tsx";
import { RecordHistory } from "../components/change-list.tsx";
import { Evidence } from "../components/evidence.tsx";
import { Choice } from "../components/fields.tsx";
import { keyOf } from "../components/filters.tsx";
import { type Entity, FIRST_BRANCHES, Hierarchy, Succession } from "../components/hierarchy.tsx";
import { EntityLink, Marc, Name, Status } from "../components/names.tsx";
import { Loaded, Page, Pager, Section } from "../components/page.tsx";
import { RelationGraph } from "../components/relation-graph.tsx";
import { actionsFor } from "../forms/edit-entity.tsx";
import {
  EntityDocument,
  NeighboursDocument,
  type NeighboursQuery,
  ReferencesDocument,
  type Relation,
} from "../generated/operations.ts";
import { addressOf, Link, navigate, useAddress, withParameters } from "../router.tsx";
import { strings } from "../strings.ts";

const { entity: words } = strings;

export function EntityPage({ id }: { id: string }): ReactNode {
  const style = keyOf(strings.styles, useAddress().parameters.get("style"));
  const entity = useRequest(EntityDocument, { id, style }, { keep: true });
  // Asked for at once, to come while the record does.
  const neighbours = useRequest(NeighboursDocument, { id, branches: FIRST_BRANCHES });
  return (
    <Loaded query={entity}>
      {({ authority }) =>
        authority ? (
          <Details entity={authority} style={style ?? ""} neighbours={neighbours} />
        ) : (
          <Page title={strings.notFound} lead={words.missing({ id })} />
        )
      }
    </Loaded>
  );
}

interface DetailsProps {
  readonly entity: Entity;
  readonly style: string;
  readonly neighbours: UseQueryResult<NeighboursQuery>;
}

function Details({ entity, style, neighbours }: DetailsProps): ReactNode {
  const { id, heading, status, version, marc } = entity;
  const kind = "isMeeting" in entity && entity.isMeeting ? words.meeting : strings.types[TYPES[entity.__typename]];
  const above = [kind, status !== "UNESTABLISHED" && id, version > 0 && strings.version({ version })]
    .filter(Boolean)
    .join(" · ");
  const editor = useEditor();
  return (
    <Page
      title={heading.text || id}
      above={
        <>
          {above} <Status status={status} />
        </>
      }
      heading={<Name form={{ ...heading, text: heading.styled }} />}
    >
      <Standing entity={entity} />
      <div className="toolbar">
        <nav className="buttons" aria-label={words.actions}>
          {editor &&
            actionsFor(entity).map((action) => (
              <Link key={action} to={addressOf("AUTHORITY", id, action)} className="button small">
                {strings.edit.actions[action]}
              </Link>
            ))}
          {editor && marc && (
            <Link to={`/files?${new URLSearchParams({ kind: "AUTHORITY", id })}`} className="button small">
              {strings.download.one}
            </Link>
          )}
        </nav>
        {"parents" in entity && (
          <Choice
            label={words.style}
            empty={words.asRecorded}
            options={strings.styles}
            value={style}
            onChange={(chosen) => navigate(withParameters({ style: chosen }), { replace: true })}
          />
        )}
      </div>
      <Evidence entity={entity} />
      <Section title={strings.graph.title}>
        <Loaded query={neighbours}>{(data) => <RelationGraph id={id} neighbours={data} />}</Loaded>
      </Section>
      <div className="columns">
        <div>
          <Names entity={entity} />
          <Facts entity={entity} />
          <Books of={entity} />
        </div>
        <div>
          {"parents" in entity && <Succession entity={entity} />}
          {"parents" in entity && <Hierarchy entity={entity} neighbours={neighbours} />}
          <SeeAlso id={id} drawnElsewhere={"parents" in entity} />
        </div>
      </div>
      {marc && (
        <Section title={words.marc}>
          <Marc text={marc} />
        </Section>
      )}
      {version > 0 && <RecordHistory record={{ kind: "AUTHORITY", id }} />}
    </Page>
  );
}

function Standing({ entity: { status, replacedBy } }: { entity: Entity }): ReactNode {
  if (status === "ESTABLISHED" || status === "PROVISIONAL") return null;
  const sentence = {
    DELETED: replacedBy.length > 0 ? words.merged : words.deleted,
    SPLIT: words.split,
    CITED: words.cited,
    UNESTABLISHED: words.unestablished,
  }[status];
  return (
    <div className="notice caution">
      <p>{sentence}</p>
      {replacedBy.map((replacement) => (
        <p key={replacement.id}>
          <EntityLink entity={replacement} detailed />
        </p>
      ))}
    </div>
  );
}

function Names({ entity: { parallelHeadings, variants } }: { entity: Entity }): ReactNode {
  const language = (code: string | null | undefined): string[] => (code ? [languageName(code)] : []);
  return (
    <>
      {parallelHeadings.length > 0 && (
        <Section title={words.parallels}>
          <ul className="list">
            {parallelHeadings.map((form) => (
              <li key={form.text + form.agency + form.script}>
                <Name form={form} />{" "}
                <small>{[...language(form.language), form.script, form.agency].filter(Boolean).join(" · ")}</small>
              </li>
            ))}
          </ul>
        </Section>
      )}
      <Section title={words.variants}>
        {variants.length === 0 && <p className="empty">{words.noVariants}</p>}
        <ul className="list">
          {variants.map(({ heading, kind, inAuthorityRecord }) => (
            <li key={heading.text}>
              <Name form={heading} /> {kind !== "OTHER" && <span className="tag">{strings.variantKinds[kind]}</span>}{" "}
              <small>
                {[...language(heading.language), inAuthorityRecord ? words.fromRecord : words.fromBooks].join(" · ")}
              </small>
            </li>
          ))}
        </ul>
      </Section>
    </>
  );
}

function Facts({ entity }: { entity: Entity }): ReactNode {
  const places = entity.nationality.map(
    ({ country, region }) => countryName(country) + (region ? ` (${regionName(region)})` : ""),
  );
  const facts = [
    [words.country, places.join(", ")],
    [words.level, "governmentLevel" in entity && entity.governmentLevel && strings.levels[entity.governmentLevel]],
    [words.languages, entity.languages.map(languageName).join(", ")],
    [
      words.structure,
      entity.heading.categories.map((category) => `${category} (${strings.categories[category - 1]})`).join(", "),
    ],
    [words.rules, entity.rules],
    [words.source, entity.source],
  ].filter(([, value]) => value);
  if (facts.length === 0) return null;
  return (
    <Section title={words.facts}>
      <dl>
        {facts.map(([term, value]) => (
          <div key={String(term)}>
            <dt>{term}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </Section>
  );
}

function SeeAlso({ id, drawnElsewhere }: { id: string; drawnElsewhere: boolean }): ReactNode {
  const [after, setAfter] = useState<string | null>(null);
  const relations = (Object.keys(strings.relations) as Relation[]).filter(
    (relation) => !drawnElsewhere || relation !== "SUBORDINATE",
  );
  const page = useRequest(ReferencesDocument, { id, relations, after }, { keep: true }).data?.authority?.seeAlso;
  const shown =
    page?.nodes.filter(
      ({ relation, target }) => !drawnElsewhere || !target || !["PARENT", "EARLIER", "LATER"].includes(relation),
    ) ?? [];
  if (!page || (shown.length === 0 && page.totalCount === page.nodes.length)) return null;
  return (
    <Section title={words.seeAlso}>
      <ul className="list">
        {shown.map(({ relation, heading, target }) => (
          <li key={relation + (target?.id ?? heading.text)}>
            {target ? (
              <EntityLink entity={target} />
            ) : (
              <>
                <Name form={heading} /> <span className="tag caution">{words.noRecord}</span>
              </>
            )}{" "}
            <small>{strings.relations[relation]}</small>
          </li>
        ))}
      </ul>
      <Pager pageInfo={page.pageInfo} onPage={setAfter} />
    </Section>
  );
}
