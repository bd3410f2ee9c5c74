import { isPresent, uniqueBy } from "../collections.ts";
import { type AuthorityView, formsOf } from "../graph/authority-view.ts";
import { toFilter } from "../graph/filter.ts";
import { isLive } from "../graph/model.ts";
import { isNameType } from "../headings/entity-types.ts";
import { matchKey } from "../headings/match-key.ts";
import type { Progress } from "../io/progress.ts";
import type { Reader } from "../lookup/reader.ts";
import { leadsTo } from "../lookup/resolve/leads-to.ts";
import { reachable } from "../lookup/traverse.ts";
import type { GraphReader } from "../store/store.ts";
import { allAuthorities } from "./all-authorities.ts";

/** One line of equivalent forms for each entity that has two or more of its own. */
export async function* solrSynonyms(
  store: GraphReader,
  source: string | null | undefined,
  onWritten: () => void,
  onProgress?: Progress,
): AsyncGenerator<string> {
  for await (const { reader, views } of allAuthorities(store, source, onProgress)) {
    const rules = views
      .filter(({ status, type }) => isLive(status) && isNameType(type))
      .map(async (view) => {
        const names = [view, ...(await reachable(reader, view.id, "replaced"))]
          .flatMap(formsOf)
          .map(({ text }) => text);
        // A form that an analyser reduces to nothing makes Solr refuse the whole file.
        const forms = uniqueBy(
          names.filter((text) => /[\p{L}\p{Nd}]/u.test(text.normalize("NFD").replace(/\p{Lm}/gu, ""))),
          (text) => text.toLowerCase(),
        );
        const own = (
          await Promise.all(forms.map(async (form) => ((await isShared(reader, form, view, source)) ? null : form)))
        ).filter(isPresent);
        if (own.length < 2) return "";
        onWritten();
        return `${own.map((form) => form.replace(/[\\,=#]/g, "\\$&")).join(", ")}\n`;
      });
    yield (await Promise.all(rules)).join("");
  }
}

/** A shared form would make a search for one body find the other's records. */
async function isShared(
  reader: Reader,
  form: string,
  { id, status }: AuthorityView,
  source: string | null | undefined,
): Promise<boolean> {
  const filter = toFilter({ source: source === null ? "" : source });
  const others = (await reader.names([matchKey(form)])).filter(
    // An unestablished heading that is a record's name is that body, not yet linked.
    (name) =>
      name.authority !== id &&
      (name.status !== "UNESTABLISHED" || name.role !== "HEADING" || status === "UNESTABLISHED"),
  );
  return (await Promise.all(others.map((name) => leadsTo(reader, name.authority, filter))))
    .flat()
    .some((entity) => entity.id !== id);
}
