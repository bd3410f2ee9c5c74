// A month of maintenance on a store that has been loaded and refreshed once.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Figures } from "./figures.ts";
import { secondsOf } from "./product.ts";

const RECORD_TERMINATOR = 0x1d;

export async function timeCycle(store: string, update: string, loadSeconds: number): Promise<Figures> {
  const seconds = (...command: string[]): Promise<number> => secondsOf(store, ...command);
  const [report, output] = [join(dirname(update), "changes.csv"), join(dirname(update), "changed.mrc")];
  const first = await seconds("refresh");
  const since = new Date().toISOString();
  const imported = await seconds("import", update);
  const refreshed = await seconds("refresh", "--report", report);
  const exported = await seconds(
    "export",
    "--kind",
    "bibliographic",
    "--since",
    since,
    "--format",
    "iso2709",
    "--output",
    output,
  );
  return {
    "first refresh, s": first,
    "update imported, s": imported,
    "update refreshed, s": refreshed,
    "changed books exported, s": exported,
    "changed books": readFileSync(output).filter((byte) => byte === RECORD_TERMINATOR).length,
    "refresh and export, % of the load": ((refreshed + exported) / loadSeconds) * 100,
  };
}
