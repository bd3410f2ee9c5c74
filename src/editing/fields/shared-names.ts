import { unique } from "../../collections.ts";
import type { AuthorityView } from "../../graph/authority-view.ts";
import { takesLocalNumber } from "../../graph/local-records.ts";
import { hasLiveRecord } from "../../graph/model.ts";
import type { Heading } from "../../headings/heading.ts";
import { matchKeys } from "../../headings/match-key.ts";
import type { Edit } from "../core/edit.ts";
import { writeAuthorityId } from "./authority-id.ts";
import { citingFieldsOf } from "./citing-fields.ts";
import { targetOf } from "./target.ts";

/** `taker` is about to get a name that other records have as a variant. Fields that it alone links to those get their numbers. */
export async function keepLinksByName(edit: Edit, taker: AuthorityView, name: Heading): Promise<void> {
  const keys = matchKeys(name);
  const holders = (await edit.reader.names(keys)).filter(
    ({ role, status, source, authority }) =>
      role === "VARIANT" && hasLiveRecord(status) && source === taker.source && authority !== taker.id,
  );
  for (const view of await edit.reader.views(unique(holders.map(({ authority }) => authority)))) {
    const target = await targetOf(edit, view);
    for (const citing of await citingFieldsOf(edit.reader, view)) {
      const hasName = matchKeys(citing.mention.heading).some((key) => keys.includes(key));
      const mayBeNumbered = !target.isLocal || takesLocalNumber(citing.mention);
      if (hasName && citing.link.cited === null && mayBeNumbered) writeAuthorityId(edit, citing, target);
    }
  }
}
