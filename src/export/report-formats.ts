import { extname } from "node:path";
import { toCsv } from "../io/csv.ts";
import { writeOutput } from "../io/files.ts";
import { escapeHtml } from "../io/html.ts";
import { inWords, type Message, say, type Texts } from "../messages/message.ts";
import { type Named, type Report, type ReportLine, SECTIONS } from "./report.ts";

type Writer = (report: Report, words: (message: Message) => string) => Iterable<string>;

const WRITERS: Readonly<Record<string, Writer>> = { ".json": asJson, ".html": asPage, ".htm": asPage };

/** As JSON or as a web page where the file's name ends so, and else as CSV. */
export function writeReport(path: string, report: Report, texts: Texts): Promise<void> {
  const writer = WRITERS[extname(path).toLowerCase()] ?? asCsv;
  return writeOutput(
    path,
    writer(report, (message) => inWords(message, texts)),
  );
}

function withId({ id, heading }: Named): string {
  return `${heading} [${id}]`;
}

function* asCsv({ lines }: Report, words: (message: Message) => string): Iterable<string> {
  // The byte-order mark makes a spreadsheet read UTF-8.
  yield `\ufeff${toCsv([["section", "heading", "id", "new heading", "new id", "records", "reason", "candidates", "examples"]])}`;
  for (const { section, heading, id, to, records, reason, candidates, examples } of lines) {
    const rest = [reason && words(reason), candidates.map(withId).join(" | "), examples.join(" | ")];
    yield toCsv([[section, heading, id, to?.heading ?? null, to?.id ?? null, records, ...rest]]);
  }
}

function* asJson({ of, at, isDryRun, change, lines }: Report, words: (message: Message) => string): Iterable<string> {
  yield JSON.stringify({ of, at, isDryRun, change: change && String(change) }).slice(0, -1);
  for (const name of SECTIONS[of]) {
    yield `,\n"${name}":[`;
    let separator = "";
    for (const { section: _, ...line } of lines.filter(({ section }) => section === name)) {
      yield `${separator}\n${JSON.stringify({ ...line, reason: line.reason && words(line.reason) })}`;
      separator = ",";
    }
    yield "]";
  }
  yield "}\n";
}

const STYLE = `body{font:15px/1.45 system-ui,sans-serif;color:#1d2430;max-width:72rem;margin:2rem auto;padding:0 1rem}
h1{margin-bottom:.2rem}h2{margin-top:2.2rem}a{color:#1a56a8}small{color:#566070;display:block}
table{border-collapse:collapse;width:100%}th{text-align:left;border-bottom:2px solid #1d2430}
th,td{padding:.4rem .7rem;vertical-align:top;overflow-wrap:anywhere}td{border-bottom:1px solid #d9dee6}
.count{text-align:right;white-space:nowrap;width:5rem}`;

/** One file that needs no other and runs no script, so that it can be sent by mail. */
function* asPage({ of, at, isDryRun, change, lines }: Report, words: (message: Message) => string): Iterable<string> {
  const text = (message: Message): string => escapeHtml(words(message));
  const title = text(say(`report-${of}`));
  const outcome = isDryRun
    ? say("report-dry-run")
    : change
      ? say("report-change", { change })
      : say("report-no-change");
  const sections = SECTIONS[of].map((name) => ({ name, own: lines.filter(({ section }) => section === name) }));
  const contents = sections.map(
    ({ name, own }) =>
      `<li><a href="#${name}">${text(say(`section-${name}`))}</a>: ${own.length.toLocaleString("en")}</li>`,
  );
  yield `<!doctype html>\n<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title><style>${STYLE}</style>
<h1>${title}</h1><p>${at.slice(0, 16).replace("T", " ")} UTC. ${text(outcome)}</p><ul>${contents.join("")}</ul>\n`;

  const name = (heading: string, id: string | null): string =>
    `<bdi>${escapeHtml(heading)}</bdi>${id ? `<small>${escapeHtml(id)}</small>` : ""}`;
  const columns: readonly (readonly [Message, (line: ReportLine) => string])[] = [
    [say("column-heading"), ({ heading, id }) => name(heading, id)],
    [say("column-now"), ({ to }) => (to ? name(to.heading, to.id) : "")],
    [say("column-reason"), ({ reason }) => (reason ? text(reason) : "")],
    [say("column-candidates"), ({ candidates }) => candidates.map(({ heading, id }) => name(heading, id)).join("")],
    [say("column-examples"), ({ examples }) => examples.map(escapeHtml).join(", ")],
  ];
  for (const { name: section, own } of sections) {
    yield `<h2 id="${section}">${text(say(`section-${section}`))}</h2>\n`;
    if (own.length === 0) {
      yield `<p>${text(say("report-none"))}</p>\n`;
      continue;
    }
    const shown = columns.filter(([, cell]) => own.some(cell));
    const heads = shown.map(([head]) => `<th>${text(head)}</th>`).join("");
    yield `<table><tr><th class="count">${text(say("column-records"))}</th>${heads}</tr>\n`;
    for (const line of own) {
      const cells = shown.map(([, cell]) => `<td>${cell(line)}</td>`).join("");
      yield `<tr><td class="count">${line.records.toLocaleString("en")}</td>${cells}</tr>\n`;
    }
    yield "</table>\n";
  }
  yield "</html>\n";
}
