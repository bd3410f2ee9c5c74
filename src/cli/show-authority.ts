import { mrkText } from "../exchange/export.ts";
import type { Profile } from "../graph/profile.ts";
import { citingRecords } from "../lookup/bibliographic.ts";
import type { Catalogue } from "../lookup/catalogue.ts";
import type { Page } from "../lookup/page.ts";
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

export async function authorityView(catalogue: Catalogue, profile: Profile) {
  const { id, source, own, nationality, languages, rules, governmentLevel, isMeeting } = profile;
  const replacedBy = await catalogue.profiles((await replacements(catalogue, id)).map((entity) => entity.id));
  return {
    ...briefView(profile),
    source,
    version: own?.record.version ?? 0,
    nationality,
    languages,
    rules,
    governmentLevel,
    isMeeting,
    parallelHeadings: profile.parallelHeadings.map(headingView),
    variants: profile.variants.map(({ heading, kind, inAuthorityRecord }) => ({
      heading: headingView(heading),
      kind,
      inAuthorityRecord,
    })),
    replacedBy: replacedBy.map(briefView),
    seeAlso: listed(await seeAlso(catalogue, profile, null, SHOWN), referenceView),
    parents: (await reachable(catalogue, id, "up", 1)).map(briefView),
    children: listed(await children(catalogue, id, SHOWN), briefView),
    predecessors: (await reachable(catalogue, id, "earlier")).map(briefView),
    successors: (await reachable(catalogue, id, "later")).map(briefView),
    bibliographicRecords: listed(await citingRecords(catalogue, [id], SHOWN), ({ record, data }) => ({
      id: record.id,
      title: data.title,
    })),
    marc: mrkText(own?.record),
  };
}

function lines<T>({ nodes, totalCount }: Listed<T>, line: (node: T) => string): string[] {
  return [...nodes.map(line), ...(totalCount > nodes.length ? [`and ${totalCount - nodes.length} more`] : [])];
}

export async function authorityLines(catalogue: Catalogue, profile: Profile): Promise<string[]> {
  const [view, tree, succession] = await Promise.all([
    authorityView(catalogue, profile),
    drawTree(catalogue, profile),
    drawSuccession(catalogue, profile),
  ]);
  const facts = [
    view.isMeeting ? "meeting" : words(view.type),
    ...view.nationality.map(({ country, region }) => (region ? `${country} (${region})` : country)),
    view.governmentLevel && `government level: ${words(view.governmentLevel)}`,
  ];
  return [
    label(view),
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
