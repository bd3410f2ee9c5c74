// A whole harvest over OAI-PMH, beside the export of the same records.
import { readFileSync } from "node:fs";
import type { Figures } from "./figures.ts";
import { timeCommand } from "./product.ts";
import { withServer } from "./server.ts";

/** Each prefix, with the flags of the export that writes what it sends. */
const FORMS = { stored: [], marc21: ["--dialect", "marc21"] };

export async function timeHarvests(store: string): Promise<Figures> {
  const figures: Figures = {};
  for (const [prefix, flags] of Object.entries(FORMS)) {
    const exported = (await timeCommand(store, ["export", "--format", "marcxml", ...flags]))["export, s"] ?? Number.NaN;
    const { seconds, megabytes } = await withServer(store, (_, { origin, pid }) => harvest(origin, pid, prefix));
    Object.assign(figures, {
      [`export as ${prefix}, s`]: exported,
      [`harvest as ${prefix}, s`]: seconds,
      [`harvest as ${prefix}, to its export`]: seconds / exported,
      [`${prefix}: server's peak by half-way, MB`]: megabytes[megabytes.length >> 1] ?? Number.NaN,
      [`${prefix}: server's peak by the end, MB`]: megabytes.at(-1) ?? Number.NaN,
    });
  }
  return figures;
}

/** The client reads each page to its end, and looks only for the token. */
async function harvest(origin: string, pid: number, prefix: string): Promise<{ seconds: number; megabytes: number[] }> {
  const start = performance.now();
  const megabytes: number[] = [];
  for (let rest: string | undefined = `metadataPrefix=${prefix}`; rest; ) {
    const page = Buffer.from(await (await fetch(`${origin}/oai?verb=ListRecords&${rest}`)).arrayBuffer());
    const end: string = page.subarray(-4_000).toString();
    if (!end.includes("</ListRecords>")) throw new Error(`The harvest failed: ${end}`);
    rest = /<(resumptionToken)>([^<]+)/.exec(end)?.slice(1).join("=");
    megabytes.push(peakMegabytes(pid));
  }
  return { seconds: (performance.now() - start) / 1000, megabytes };
}

/** Known only on Linux. */
function peakMegabytes(pid: number): number {
  const status = process.platform === "linux" ? readFileSync(`/proc/${pid}/status`, "utf8") : "";
  return (Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) * 1024) / 1e6;
}
