import { FINDING_KINDS } from "../findings/kinds.ts";
import type { FindingFilter, Findings, ListedFinding } from "../findings/queue.ts";
import { SEVERITIES } from "../findings/severity.ts";
import { isUnestablishedId } from "../graph/ids.ts";
import { toCsv } from "../io/csv.ts";
import { printable } from "../marc/problem.ts";
import { inWords, type Message, say, type Texts } from "../messages/message.ts";

interface Options {
  readonly filter: FindingFilter;
  /** As text: whether to list more than the first few of each kind. */
  readonly all?: boolean;
  /** As text: whether to give only the number of those that are information. */
  readonly hidesInformation?: boolean;
  readonly toFile: boolean;
  readonly texts: Texts;
}

/** How many findings of each kind the text has, unless all are asked for. */
export const FINDINGS_SHOWN = 10;

export const FINDING_WRITERS = { text: asText, json: asJson, csv: asCsv };

async function* asText(findings: Findings, { filter, all, hidesInformation, texts }: Options): AsyncGenerator<string> {
  const line = (message: Message, indent = ""): string => `${indent}${printable(inWords(message, texts))}\n`;
  const toLines = (finding: ListedFinding): string => line(placed(finding), "  ") + line(handleOf(finding), "      ");
  const kinds = filter.kinds ?? FINDING_KINDS;
  const severities = SEVERITIES.filter(
    (severity) => (filter.severities?.includes(severity) ?? true) && !(hidesInformation && severity === "INFORMATION"),
  );
  for (const severity of severities) {
    if (findings.count({ ...filter, severities: [severity] }) > 0) yield `${line(say(`severity-${severity}`))}\n`;
    for (const kind of kinds) {
      const queue = { ...filter, kinds: [kind], severities: [severity] };
      const count = findings.count(queue);
      if (count === 0) continue;
      yield line(say("findings-of-kind", { kind, count }));
      const pages = all ? findings.pages(queue) : [(await findings.page(queue, { first: FINDINGS_SHOWN })).nodes];
      for await (const page of pages) yield page.map(toLines).join("");
      const more = all ? 0 : count - FINDINGS_SHOWN;
      yield `${more > 0 ? line(say("more-findings", { more }), "  ") : ""}\n`;
    }
  }
  yield line(say("findings-in-all", { count: findings.count({ ...filter, severities }) }));
  const hidden = (hidesInformation ? kinds : [])
    .map((kind) => ({ kind, count: findings.count({ ...filter, kinds: [kind], severities: ["INFORMATION"] }) }))
    .filter(({ count }) => count > 0);
  const count = hidden.reduce((sum, own) => sum + own.count, 0);
  if (count > 0) yield line(say("findings-hidden", { count, kinds: hidden.map((own) => say("count-of-kind", own)) }));
}

function placed({ records: [first], message }: ListedFinding): Message {
  return first && !isUnestablishedId(first.id) ? say(`finding-in-${first.kind}`, { id: first.id, message }) : message;
}

function handleOf({ id, fix, dismissal }: ListedFinding): Message {
  if (dismissal)
    return say("finding-dismissed", {
      id,
      editor: dismissal.editor,
      day: dismissal.at.slice(0, 10),
      reason: dismissal.reason,
    });
  return fix ? say("finding-with-fix", { id, fix: fix.message }) : say("finding-id", { id });
}

async function* asJson(findings: Findings, { filter, texts }: Options): AsyncGenerator<string> {
  let separator = "";
  yield "[";
  for await (const page of findings.pages(filter)) {
    const lines = page.map(({ kind, message, records, field = null, id, severity, affects, fix, dismissal }) =>
      JSON.stringify({
        ...{ kind, message: inWords(message, texts), records, field, id, severity, affects },
        ...{ fix: fix ? inWords(fix.message, texts) : null, dismissal },
      }),
    );
    yield `${separator}\n${lines.join(",\n")}`;
    separator = ",";
  }
  yield "\n]\n";
}

async function* asCsv(findings: Findings, { filter, toFile, texts }: Options): AsyncGenerator<string> {
  const columns = ["kind", "record kind", "id", "other records", "message", "finding", "severity", "affects", "fix"];
  yield (toFile ? "\ufeff" : "") + toCsv([filter.dismissed ? [...columns, "dismissed by", "at", "reason"] : columns]);
  for await (const page of findings.pages(filter)) {
    const rows = page.map(({ kind, records: [first, ...others], message, id, severity, affects, fix, dismissal }) => [
      ...[kind, first?.kind ?? "", first?.id ?? "", others.map((other) => other.id).join(" "), inWords(message, texts)],
      ...[id, severity, affects, fix ? inWords(fix.message, texts) : ""],
      ...(dismissal ? [dismissal.editor, dismissal.at, dismissal.reason] : []),
    ]);
    yield toCsv(rows);
  }
}
