// The same SRU requests from the same client, to Zebra and to us.
import { Client } from "./client.ts";
import { type Figures, latencies } from "./figures.ts";
import type { Sample } from "./sample.ts";

export async function timeSru(address: string, { names }: Sample): Promise<Figures> {
  const client = new Client();
  const clauses = names.map(({ entry }) => `bath.corporateName=="${entry.replace(/["\\*?^]/g, "\\$&")}"`);
  // Zebra's whole-field search misses some names. Only the requests that were answered count.
  const time = async (
    answered: RegExp,
    parametersOf: (clause: string) => Record<string, string>,
  ): Promise<number[]> => {
    const times: number[] = [];
    for (const clause of clauses) {
      const parameters = new URLSearchParams({ version: "1.2", ...parametersOf(clause) });
      const { answer, milliseconds } = await client.send(`${address}?${parameters}`);
      if (answered.test(answer)) times.push(milliseconds);
    }
    if (times.length < clauses.length / 3)
      throw new Error(`${address} answered ${times.length} of ${clauses.length} requests.`);
    return times;
  };
  try {
    const search = { operation: "searchRetrieve", maximumRecords: "1", recordSchema: "marcxml" };
    const scan = { operation: "scan", maximumTerms: "20" };
    return {
      ...latencies("SRU exact name", await time(/<datafield/, (query) => ({ ...search, query }))),
      ...latencies("SRU scan of 20", await time(/<zs:term>/, (scanClause) => ({ ...scan, scanClause }))),
    };
  } finally {
    client.close();
  }
}
