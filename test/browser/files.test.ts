import { readFile } from "node:fs/promises";
import iconv from "iconv-lite";
import { expect } from "vitest";
import { xlsx, zip } from "../support/archives.ts";
import { test, workbench } from "../support/browser.ts";
import { manyBodies } from "../support/faults.ts";
import { body, book } from "../support/records.ts";

async function filesPage(records) {
  const bench = await workbench(records);
  await bench.open("/files");
  const choose = async (name, content) =>
    bench.page
      .getByLabel("Drop files here")
      .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(await content) });
  const job = bench.region("Jobs").getByRole("listitem").first();
  return { ...bench, choose, inJob: (text) => job.getByText(text).first().waitFor() };
}

/** Changes the server's answers to one operation, for a state that a real one passes too quickly. */
const onOperation = (page, name, handle) =>
  page.route("**/graphql", (route) =>
    route.request().postData().includes(`query ${name}`) ? handle(route) : route.fallback(),
  );

test("a file that is cut off, rejected, empty or a PDF says so, and what to do next", async () => {
  const { page, catalogue, choose, press, see, inJob, expectAccessible } = await filesPage([
    body("1", "Acme"),
    body("2", "Beta"),
  ]);
  await choose("half.mrc", (await catalogue.export({ format: "iso2709" })).slice(0, -20));
  await press("Load");
  await inJob("Incomplete");
  await inJob("half.mrc is cut off: it ends after 1 record");
  await see("load it again");
  await expectAccessible();
  await press("Remove");

  await choose("bad.mrk", "=000  \\\\$xbad\nno field\n\n");
  await press("Load");
  await inJob("Nothing loaded");
  await inJob(/record 1, .*rejected/);
  await press("Remove");

  await choose("empty.mrc", "");
  await see("Export or save it again");
  await choose("report.pdf", "%PDF-1.7\n");
  await see("Export the records from your library system");
  expect(await page.getByRole("button", { name: /^(?:Load|Resolve the names)$/ }).count()).toBe(0);
});

test("a list's sheet, character set and column are asked for, and its job says what was read", async () => {
  const { page, choose, press, inJob, expectAccessible } = await filesPage([body("1", "Društvo")]);
  await choose("list.txt", iconv.encode("Code;Owner\nA;Društvo\n", "cp1250"));
  await page.getByRole("radio", { name: /Društvo.*windows-1250/ }).check();
  await page.getByLabel("Column with the names").selectOption("2: Owner | Društvo");
  await press("Resolve the names");
  await inJob("list.txt: read column 2");
  await inJob("Matched: 1");
  await press("Remove");

  await choose(
    "list.xlsx",
    xlsx({
      Old: [["Name"], ["Nobody"]],
      New: [
        ["No", "Name"],
        [1, "Društvo"],
      ],
    }),
  );
  await page.getByLabel("Sheet").selectOption("New");
  await press("Resolve the names");
  await inJob('list.xlsx [New]: read column 2, headed "Name"');
  await expectAccessible();
});

test("an archive of books is linked into a source that exists, and the counts say what happened", async () => {
  const { page, catalogue, choose, press, follow, see, region, inJob } = await filesPage([]);
  await catalogue.import(body("1", "Acme"), { source: "nat" });
  await page.reload();
  await choose("town.zip", zip({ "a.mrk": book("a", "712 02$aAcme"), "b.mrk": book("b", "712 02$aNobody") }));
  const sources = page.getByLabel("Source that its links point into");
  await sources.selectOption("nat");
  expect(await sources.getByRole("option").allTextContents()).toEqual(["As before, or its own", "nat"]);
  await press("Load");
  await inJob("Read: 2 · New: 2");
  await page.getByRole("heading", { name: "town.zip" }).waitFor({ state: "detached" });

  await region("Download").getByLabel("Which").selectOption("Those changed here");
  await press("Download");
  await inJob("No record fits that choice");
  expect(await page.getByRole("button", { name: "Save the file" }).count()).toBe(0);
  await follow("Home");
  await see(/by their name alone: 1 of 2/);
  await see(/carry a number.*: 0 of 2/);

  await follow("Files");
  await press("Link");
  await inJob(/^Access points linked: 1/);
  await region("Download").getByLabel("Which").selectOption("Those changed here");
  await Promise.all([page.waitForEvent("download"), press("Download")]);
  await inJob("Records in the file: 1");
  await catalogue.import(body("1", "Acme Works"), { source: "nat" });
  await press("Trial run Refresh");
  await inJob(/A real run would give this.*Records to write: 1/);
  await follow("Home");
  await see(/carry a number.*: 1 of 2/);
});

test("a job is not said to run once the server is silent", async () => {
  const { page, choose, press, inJob } = await filesPage([]);
  await choose("many.mrk", manyBodies(20_000));
  await press("Load");
  await inJob("Running");
  // A refused connection would be an error in the console.
  await onOperation(page, "Jobs", (route) => route.fulfill({ body: "" }));
  await inJob("No answer");
  expect(
    await page
      .getByText("Running", { exact: true })
      .or(page.getByRole("img", { name: "Running" }))
      .count(),
  ).toBe(0);
  await page.unroute("**/graphql");
  await inJob("Done");
});

test("the next step waits for the check", async () => {
  const { page, open, region } = await workbench([body("1", "Acme"), book("a", "712 02$31$aAcme")]);
  await onOperation(page, "FindingCounts", () => undefined);
  await open("/");
  await region("Next").getByText("Wait for the check").waitFor();
  await page.unroute("**/graphql");
  await page.reload();
  await region("Next").getByText("Take the records back").waitFor();
});

test("a load into two authority files is undone from its job, and so is a large one", async () => {
  const { page, catalogue, choose, press, follow, inJob, expectAccessible } = await filesPage([]);
  await catalogue.import(body("1", "Acme"), { source: "nat" });
  await catalogue.import(body("2", "Beta"), { source: "own" });
  await page.reload();
  await choose("town.mrk", book("a", "712 02$aAcme", "712 02$aBeta"));
  await page.getByLabel("Source that its links point into").selectOption("own");
  await page.getByLabel("Then also").selectOption("nat");
  await expectAccessible();
  await press("Load");
  await inJob("Read: 1 · New: 1");
  expect(await catalogue.named("a")).toEqual(["nat:1", "own:2"]);
  await follow("See the change");
  await follow("Undo…");
  await press("Confirm");
  await expect.poll(() => catalogue.export({ kind: "BIBLIOGRAPHIC" })).toBe("");

  await catalogue.import(manyBodies(2_001), { source: "wrong" });
  await page.reload();
  await follow("Undo…");
  await press("Confirm");
  await inJob(/^Undid change \d+: Import of test file into the source wrong$/);
  expect((await catalogue.query("{ statistics { authorityRecords } }")).statistics.authorityRecords).toBe(2);
});

test("a backup is saved, and restored by dropping it on an empty store", async () => {
  const full = await filesPage([body("1", "Acme")]);
  const [download] = await Promise.all([full.page.waitForEvent("download"), full.press("Save a backup")]);
  const { catalogue, choose, press, inJob } = await filesPage([]);
  await choose(download.suggestedFilename(), readFile(await download.path()));
  await press("Restore it");
  await inJob("Changes: 1");
  expect((await catalogue.resolve("Acme")).outcome).toBe("MATCHED");
});
