import { mrkText } from "../export/marc.ts";
import type { AuthorityView } from "../graph/authority-view.ts";
import { citingRecords } from "../lookup/bibliographic.ts";
import type { Page } from "../lookup/page.ts";
import type { Reader } from "../lookup/reader.ts";
import { seeAlso } from "../lookup/references.ts";
import { children, reachable, replacements } from "../lookup/traverse.ts";
import { drawSuccession, drawTree } from "./drawings.ts";
import { briefView, headingView, label, referenceView, section, words } from "./views.ts";

const SHOWN = { first: 50 };

interface Listed<T> {
  readonly totalCount: number;
  readonly nodes: readonly T[];
}

function listed<T, V>({ nodes, totalCount }: Page<T>, view: (node: T) => V): Listed<V> {
  return { totalCount, nodes: nodes.map(view) };
}

export async function authorityView(reader: Reader, view: AuthorityView) {
  const { id, source, own, nationality, languages, rules, governmentLevel, isMeeting } = view;
  const replacedBy = await reader.views((await replacements(reader, id)).map((entity) => entity.id));
  return {
    ...briefView(view),
    source,
    version: own?.record.version ?? 0,
    nationality,
    languages,
    rules,
    governmentLevel,
    isMeeting,
    parallelHeadings: view.parallelHeadings.map(headingView),
    variants: view.variants.map(({ heading, kind, inAuthorityRecord }) => ({
      heading: headingView(heading),
      kind,
      inAuthorityRecord,
    })),
    replacedBy: replacedBy.map(briefView),
    seeAlso: listed(await seeAlso(reader, view, null, SHOWN), referenceView),
    parents: (await reachable(reader, id, "up", 1)).map(briefView),
    children: listed(await children(reader, id, SHOWN), briefView),
    predecessors: (await reachable(reader, id, "earlier")).map(briefView),
    successors: (await reachable(reader, id, "later")).map(briefView),
    bibliographicRecords: listed(await citingRecords(reader, [id], SHOWN), ({ record, data }) => ({
      id: record.id,
      title: data.title,
    })),
    marc: mrkText(own?.record),
  };
}

function lines<T>({ nodes, totalCount }: Listed<T>, line: (node: T) => string): string[] {
  return [...nodes.map(line), ...(totalCount > nodes.length ? [`and ${totalCount - nodes.length} more`] : [])];
}

export async function authorityLines(reader: Reader, authority: AuthorityView): Promise<string[]> {
  const [view, tree, succession] = await Promise.all([
    authorityView(reader, authority),
    drawTree(reader, authority),
    drawSuccession(reader, authority),
  ]);
  const facts = [
    view.isMeeting ? "meeting" : words(authority.type),
    ...view.nationality.map(({ country, region }) => (region ? `${country} (${region})` : country)),
    view.governmentLevel && `government level: ${words(view.governmentLevel)}`,
  ];
  return [
    label(authority),
    facts.filter(Boolean).join(", "),
    ...section("Replaced by", view.replacedBy.map(label)),
    ...section(
      "Parallel headings",
      view.parallelHeadings.map(({ text, agency }) => (agency ? `${text} (${agency})` : text)),
    ),
    ...section(
      "Variants",
      view.variants.map(({ heading, kind, inAuthorityRecord }) => {
        const notes = [kind !== "OTHER" && words(kind), !inAuthorityRecord && "from bibliographic records"].filter(
          Boolean,
        );
        return notes.length > 0 ? `${heading.text} (${notes.join(", ")})` : heading.text;
      }),
    ),
    ...section("Hierarchy", tree),
    ...section("Earlier and later names", succession),
    ...section(
      "See also",
      lines(
        view.seeAlso,
        ({ relation, heading, target }) =>
          `${words(relation)}: ${target ? label(target) : `${heading.text} (no record)`}`,
      ),
    ),
    ...section(
      "Bibliographic records",
      lines(view.bibliographicRecords, ({ id, title }) => `${title ?? "(no title)"} [${id}]`),
    ),
    ...section("Record", view.marc?.slice(0, -1).split("\n") ?? []),
  ];
}
