import { expect } from "vitest";
import { seeded } from "../../bench/statistics.ts";
import { exportAll } from "../support/edits.ts";
import { runUntil } from "../support/faults.ts";
import { library, test } from "../support/library.ts";
import { body, book } from "../support/records.ts";
import { repository } from "../support/repository.ts";

// For each command. KILLS=13 makes the long run, with enough records for several commits.
const KILLS = Number(process.env.KILLS ?? 1);
const RECORDS = KILLS > 1 ? 3_000 : 200;
const PATIENCE = { timeout: 120_000 * (KILLS + 1) };

const many = (recordOf) => Array.from({ length: RECORDS }, (_, n) => recordOf(n)).join("");
const OUTDATED = [body("0", "Acme", "410 02$aOld"), many((n) => book(`b${n}`, "712 02$30$aOld"))];
const UNESTABLISHED = [many((n) => book(`b${n}`, `712 02$aBody ${n % (RECORDS / 2)}`))];

/** Times the command once, and then kills it at random moments of that time. `afterwards` gets each store. */
async function killing(records, command, afterwards) {
  const random = seeded(command.length);
  const whole = await runUntil(100_000, [...command, "--store", (await library(...records)).location]);
  expect(whole.code).toBe(0);
  for (let kill = 0, longest = whole.milliseconds; kill < KILLS; ) {
    const catalogue = await library(...records);
    const start = await exportAll(catalogue);
    const run = await runUntil(longest * (0.3 + 0.7 * random()), [...command, "--store", catalogue.location]);
    if (run.code !== null) {
      expect(run.code).toBe(0);
      longest = run.milliseconds * 0.9;
      continue;
    }
    await catalogue.expectSound();
    await afterwards(catalogue, start, kill++);
    await catalogue.expectSound();
  }
}

test.for([
  [["refresh"], OUTDATED, /\$30\$aAcme/g],
  [["fix", "--kinds", "outdated-heading"], OUTDATED, /\$30\$aAcme/g],
  [["establish", "--all"], UNESTABLISHED, /=712.*\$3ag-/g],
])("%j can be finished after a kill, or undone", PATIENCE, ([command, records, mended]) =>
  killing(records, command, async (catalogue, start, kill) => {
    if (kill % 2 === 0) {
      expect((await catalogue.cli(command)).code).toBe(0);
      expect((await exportAll(catalogue)).match(mended)).toHaveLength(RECORDS);
    }
    for (const { id } of (await catalogue.query("{ changes { nodes { id } } }")).changes.nodes)
      expect(await catalogue.cli(["undo", id])).toMatchObject({ code: 0 });
    expect(await exportAll(catalogue)).toBe(start);
  }),
);

test("a harvest can be finished after a kill", PATIENCE, async () => {
  const remote = await repository({ pageSize: RECORDS / 20 });
  for (let n = 0; n < RECORDS; n++) await remote.put(`oai:x:${n}`, body(`h${n}`, `Body ${n}`));
  remote.passDays(1);
  await killing([], ["harvest", remote.url], async (catalogue) => {
    expect((await catalogue.cli(["harvest", remote.url])).code).toBe(0);
    expect((await catalogue.export()).match(/\$aBody/g)).toHaveLength(RECORDS);
  });
});
