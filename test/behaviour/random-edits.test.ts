import { expect } from "vitest";
import { updateFindings } from "../../src/findings/upkeep/update.ts";
import { edit, exportAll } from "../support/edits.ts";
import { library, test } from "../support/library.ts";
import { choicesIn, OPERATION_NAMES, randomHistories, START, tryOperation } from "../support/random-edits.ts";
import { withSizes } from "../support/sizes.ts";

test("any sequence of operations keeps the graph sound and every id answering, and is undone to the byte", async () => {
  const succeeded = new Set();
  for (const [run, steps] of randomHistories(OPERATION_NAMES, { runs: 5, length: 20, seed: 712 }).entries()) {
    // In the last runs, whatever reaches two books goes in parts.
    if (run === 3) withSizes({ part: 1 });
    const catalogue = await library(...START);
    const first = await exportAll(catalogue);
    // From here on, to be sound is also to have the findings of a fresh check.
    await updateFindings(catalogue.store);
    const [issued, changes] = [new Set("1234567"), []];
    for (const step of steps) {
      if (!(await tryOperation(catalogue, step, issued, changes))) continue;
      succeeded.add(step[0]);
      await catalogue.expectSound();
    }
    for (const change of changes.toReversed()) await edit(catalogue, "undo", { change });
    expect(await exportAll(catalogue)).toBe(first);
    await choicesIn(catalogue, issued, [], []);
    await catalogue.expectSound();
  }
  expect([...succeeded].sort()).toEqual(OPERATION_NAMES.toSorted());
}, 0);
