// Many small edits at once, and one large one.
import { setTimeout as sleep } from "node:timers/promises";
import type { Figures } from "./figures.ts";
import { BROWSE, RESOLVE } from "./product.ts";
import type { Sample } from "./sample.ts";
import { ask, type Send } from "./server.ts";
import { MUCH_CITED } from "./synthetic.ts";

const CLIENTS = 32;
const EDITING_MS = { warmUp: 10_000, counted: 20_000 };
const READ_EVERY_MS = 20;

export const EDITS = `edits a minute by ${CLIENTS} clients`;
export const RENAMING = `heading of ${MUCH_CITED.books} records changed, s`;

const variantEdit = (name: string): string => `mutation ($id: ID!, $version: Int!, $text: String!) {
  ${name}(id: $id, version: $version, heading: { parts: [{ code: "a", value: $text }] }) { id } }`;
const RENAME = `mutation ($id: ID!) { changeHeading(id: $id, version: 1, heading: { text: "A new name" }) { id } }`;
const RECORD = "query ($id: ID!) { authority(id: $id) { version status } }";

/** Each client adds a variant to a record of its own, and takes it away again. */
export async function timeEdits(send: Send, { names }: Sample): Promise<Figures> {
  const records: { id: string; version: number }[] = [];
  for (const { id } of names) {
    const { authority } = (await ask<{ authority: { version: number; status: string } }>(send, RECORD, { id })).data;
    if (authority.status === "ESTABLISHED" && records.push({ id, version: authority.version }) === CLIENTS) break;
  }
  if (records.length < CLIENTS) return {};
  const start = performance.now() + EDITING_MS.warmUp;
  const end = start + EDITING_MS.counted;
  let made = 0;
  await Promise.all(
    records.map(async ({ id, version }, client) => {
      for (let turn = 0; performance.now() < end; turn++) {
        const text = `Another name ${client} ${turn >> 1}`;
        await ask(send, variantEdit(turn % 2 ? "removeVariant" : "addVariant"), { id, version: version + turn, text });
        if (performance.now() >= start && performance.now() < end) made++;
      }
    }),
  );
  return { [EDITS]: (made * 60_000) / EDITING_MS.counted };
}

/** A second client reads meanwhile. */
export async function timeRenaming(send: Send, { names }: Sample, id: string): Promise<Figures> {
  let isRenaming = true;
  const renaming = ask(send, RENAME, { id }).finally(() => {
    isRenaming = false;
  });
  const reading = async (): Promise<number> => {
    let longest = 0;
    for (let turn = 0; isRenaming; turn++) {
      const value = names[turn % names.length]?.text ?? "";
      longest = Math.max(longest, (await ask(send, turn % 2 ? RESOLVE : BROWSE, { value })).milliseconds);
      await sleep(READ_EVERY_MS);
    }
    return longest;
  };
  const [{ milliseconds }, longest] = await Promise.all([renaming, reading()]);
  return { [RENAMING]: milliseconds / 1000, "longest read meanwhile, ms": longest };
}
