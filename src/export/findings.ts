import type { Finding, Findings } from "../findings/findings.ts";
import { toCsv } from "../io/csv.ts";
import { printable } from "../marc/problem.ts";
import { inWords, type Message, say, type Texts } from "../messages/message.ts";

interface Options {
  readonly all?: boolean;
  readonly toFile: boolean;
  readonly texts: Texts;
}

/** How many findings of each kind the text has, unless all are asked for. */
export const FINDINGS_SHOWN = 10;
const PAGE = 1_000;

export const FINDING_WRITERS = { text: asText, json: asJson, csv: asCsv };

async function* asText(found: Findings, { all, texts }: Options): AsyncGenerator<string> {
  const line = (message: Message, indent = ""): string => `${indent}${printable(inWords(message, texts))}\n`;
  const toLine = ({ records: [first], message }: Finding): string =>
    line(say(`finding-in-${first?.kind ?? "AUTHORITY"}`, { id: first?.id ?? "", message }), "  ");
  let total = 0;
  for (const [kind, list] of found) {
    if (list.length === 0) continue;
    total += list.length;
    yield line(say("findings-of-kind", { kind, count: list.length }));
    for (const page of list.pages(all ? PAGE : FINDINGS_SHOWN)) {
      yield page.map(toLine).join("");
      if (!all) break;
    }
    const more = all ? 0 : list.length - FINDINGS_SHOWN;
    yield `${more > 0 ? line(say("more-findings", { more }), "  ") : ""}\n`;
  }
  yield line(say("findings-in-all", { count: total }));
}

async function* asJson(found: Findings, { texts }: Options): AsyncGenerator<string> {
  let separator = "";
  yield "[";
  for (const page of pagesOf(found)) {
    const lines = page.map(({ kind, message, records, field = null }) =>
      JSON.stringify({ kind, message: inWords(message, texts), records, field }),
    );
    yield `${separator}\n${lines.join(",\n")}`;
    separator = ",";
  }
  yield "\n]\n";
}

async function* asCsv(found: Findings, { toFile, texts }: Options): AsyncGenerator<string> {
  yield (toFile ? "\ufeff" : "") + toCsv([["kind", "record kind", "id", "other records", "message"]]);
  for (const page of pagesOf(found)) {
    const rows = page.map(({ kind, records: [first, ...others], message }) => [
      kind,
      first?.kind ?? "",
      first?.id ?? "",
      others.map(({ id }) => id).join(" "),
      inWords(message, texts),
    ]);
    yield toCsv(rows);
  }
}

function* pagesOf(found: Findings): Generator<Finding[]> {
  for (const list of found.values()) yield* list.pages(PAGE);
}
