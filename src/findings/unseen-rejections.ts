import { REJECTED_BYTES, rejections } from "../import/harvest/rejected.ts";
import type { ImportOptions } from "../import/import.ts";
import { xmlReader } from "../marc/syntaxes/xml.ts";
import { say } from "../messages/message.ts";
import type { StoreReader } from "../store/store.ts";
import { remarkOn } from "./checks/rejected-record.ts";
import { dismissalsOf } from "./dismissals.ts";
import { findingId } from "./finding.ts";

/**
 * Warns again of the records that earlier harvests of this repository rejected, and hands them over as rejects, unless
 * their findings are dismissed. `revision` is the store's before this harvest. Gives their number.
 */
export async function remindOfRejections(
  store: StoreReader,
  address: string,
  revision: number,
  { source = null, onNotice, onRejected }: ImportOptions,
): Promise<number> {
  const kind = "REJECTED_RECORD";
  const earlier = [...(await rejections(store))]
    .filter(([, one]) => one.repository === new URL(address).host && one.source === source && one.revision <= revision)
    .map(([key, rejection]) => ({ key, rejection, kind, id: findingId(kind, remarkOn(rejection)), records: [] }));
  const dismissals = await dismissalsOf(store, earlier);
  const unseen = earlier.filter((_, index) => dismissals[index] === null);
  for (const [index, { key, rejection, id: finding }] of unseen.entries()) {
    const { repository: file, identifier: place, id, field, message: reason } = rejection;
    const message = say("rejected-earlier", { reason, finding });
    onNotice?.({ severity: "warning", kind: "rejected-earlier", file, record: index + 1, place, id, field, message });
    onRejected?.({ bytes: (await REJECTED_BYTES.get(store, key)) ?? "", place }, xmlReader);
  }
  return unseen.length;
}
