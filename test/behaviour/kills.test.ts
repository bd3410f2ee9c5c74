import { expect } from "vitest";
import { edit, exportAll, history } from "../support/edits.ts";
import { killBetweenParts, manyBodies, muchCited } from "../support/faults.ts";
import { tempFile } from "../support/files.ts";
import { library, test } from "../support/library.ts";
import { body, book } from "../support/records.ts";
import { repository } from "../support/repository.ts";
import { withSizes } from "../support/sizes.ts";

// For each command. KILLS=13 makes the long run, in which the kills land at different moments of a part.
const KILLS = Number(process.env.KILLS ?? 1);
const PATIENCE = { timeout: 120_000 * KILLS };
const RECORDS = 200;

const many = (recordOf) => Array.from({ length: RECORDS }, (_, n) => recordOf(n)).join("");
const OUTDATED = [body("0", "Acme", "410 02$aOld"), many((n) => book(`b${n}`, "712 02$30$aOld"))];
const UNESTABLISHED = [many((n) => book(`b${n}`, `712 02$aBody ${n % (RECORDS / 2)}`))];

/** Kills the command between two parts. `again` then finishes it as the same change, which one undo takes back. */
async function killing(records, command, mended, again = command) {
  for (let kill = 0; kill < KILLS; kill++) {
    const catalogue = await library(...records);
    const start = await exportAll(catalogue);
    withSizes({ part: 4, page: 2, batch: 2, transactionMs: 0 });
    const id = await killBetweenParts(catalogue, command);
    withSizes({ part: 100, page: 100, batch: 100 });
    expect(((await exportAll(catalogue)).match(mended) ?? []).length).toBeLessThan(RECORDS);
    await catalogue.expectSound();

    expect((await catalogue.cli(again)).code).toBe(0);
    expect((await exportAll(catalogue)).match(mended)).toHaveLength(RECORDS);
    expect((await history(catalogue))[0]).toMatchObject({ id, isFinished: true });
    await edit(catalogue, "undo", { change: id });
    expect(await exportAll(catalogue)).toBe(start);
    await catalogue.expectSound();
  }
}

test.for([
  [["refresh"], OUTDATED, /\$30\$aAcme/g],
  [["fix", "--kinds", "outdated-heading"], OUTDATED, /\$30\$aAcme/g],
  [["establish", "--all"], UNESTABLISHED, /=712.*\$3ag-/g],
])("%j goes on after a kill between its parts", PATIENCE, ([command, records, mended]) =>
  killing(records, command, mended),
);

test("a merge that is killed between its parts is finished by the next command that writes", PATIENCE, () =>
  killing([muchCited(RECORDS)], ["merge", "0", "1"], /\$31\$aBeta/g, ["link"]),
);

test("an import goes on after a kill between its commits", PATIENCE, () =>
  killing([], ["import", tempFile("bodies.mrk", manyBodies(RECORDS))], /\$aBody/g),
);

test("a harvest goes on after a kill between its pages", PATIENCE, async () => {
  const remote = await repository({ pageSize: RECORDS / 20 });
  for (let n = 0; n < RECORDS; n++) await remote.put(`oai:x:${n}`, body(`h${n}`, `Body ${n}`));
  remote.passDays(1);
  await killing([], ["harvest", remote.url], /\$aBody/g);
});
