import { expect } from "vitest";
import { inLatinScript } from "../../src/languages/latin-script.ts";
import { INTERFACE as SLOVENE } from "../../src/languages/sl.ts";
import { MESSAGES, INTERFACE as SERBIAN } from "../../src/languages/sr.ts";
import { inWords } from "../../src/messages/message.ts";
import { test, workbench } from "../support/browser.ts";
import { SEED } from "../support/files.ts";
import { body, book } from "../support/records.ts";

const SOCIETY = "Društvo urbanistov in prostorskih planerjev Slovenije";

test("DUPPS leads to its body and on to the 712 with its 912s, and the back button returns", async () => {
  const { page, follow, region, expectAccessible } = await workbench([SEED]);
  await page.getByRole("combobox", { name: "Name" }).fill("DUPPS");
  await page.keyboard.press("Enter");
  expect(await region("Matched").innerText()).toContain("Matched form: DUPPS, exactly");
  await expectAccessible();
  await follow(SOCIETY);
  await page.getByRole("img", { name: /A graph of 4 names/ }).waitFor();
  await expectAccessible();
  await follow("Vizije prostorskega razvoja");
  const text = await region("Access points").getByRole("listitem").filter({ hasText: SOCIETY }).innerText();
  expect(text.replace(/\s+/g, " ")).toMatch(
    /^712 .* 912 Spatial Planning Association of Slovenia by \$6 912 DUPPS by \$6/,
  );
  await expectAccessible();
  await page.goBack();
  await page.goBack();
  expect(await page.getByRole("combobox", { name: "Name" }).inputValue()).toBe("DUPPS");
});

test("type-ahead works by keyboard, and a heading takes a national style", async () => {
  const { page } = await workbench([SEED]);
  await page.getByRole("combobox", { name: "Name" }).pressSequentially("concile vat");
  await page.getByRole("option", { name: /Concile Vatican/ }).waitFor();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.getByLabel("Heading style").selectOption("Italian");
  const heading = page.getByRole("heading", { name: "Concilium Vaticanum <2. ; 1962-1965>" });
  expect(await heading.locator("bdi").getAttribute("lang")).toBe("la");
});

test("the graph opens outward, and shows a few of many children at a time", async () => {
  const units = Array.from({ length: 40 }, (_, index) => body(`u${index}`, `Acme$bUnit ${index}`));
  const { page, open, press, region } = await workbench([body("top", "Acme"), ...units]);
  await open("/authority/u3");
  const graph = (nodes) => page.getByRole("img", { name: new RegExp(`A graph of ${nodes} names`) });
  await graph(2).getByText("Acme", { exact: true }).click();
  await graph(9).getByText("33 more").click();
  await graph(10).getByText("Unit 13").waitFor();
  await page.getByRole("link", { name: "Go to its page" }).click();
  await press("Show more (28 left)");
  await expect.poll(() => region("Hierarchy").getByRole("link").count()).toBe(40);
  await graph(9).getByText("Unit 0").dblclick();
  await page.getByRole("heading", { name: "Acme. Unit 0" }).waitFor();
});

test("a name full of HTML is only text", async () => {
  const name = '<img src=x onerror="alert(1)"><script>alert(2)</script> & "Co"';
  const { page, open, see } = await workbench([
    body("a/b?c", name, `410 02$a${name} 2`, "150 ##$a<b>"),
    book("b", `712 02$3a/b?c$a${name}`),
  ]);
  for (const path of [
    `/?q=${encodeURIComponent(name)}`,
    "/index",
    "/authority/a%2Fb%3Fc",
    "/record/b",
    "/findings/INVALID_FIELD",
  ]) {
    await open(path);
    await see(name);
    expect(await page.locator("main img, main script, main b").count()).toBe(0);
  }
});

test.each([
  ["light", "en-US", "Find a name"],
  ["dark", "sl-SI", SLOVENE.search.title],
])("the views are accessible at phone width, half of them in %s and %s", async (colorScheme, locale, title) => {
  const { page, open, see, expectAccessible } = await workbench([SEED], {
    viewport: { width: 375, height: 700 },
    locale,
  });
  await see(title);
  await page.emulateMedia({ colorScheme });
  const editing = (...actions) => actions.map((action) => `/authority/ifla-1.8/${action}`);
  const paths = {
    light: [
      "/?q=Dodgers",
      "/index?from=N",
      "/findings",
      "/new",
      ...editing("references", "marc", "merge?other=ifla-1.9", "delete"),
    ],
    dark: [
      "/",
      "/authority/ifla-7.6a",
      "/findings/BLIND_REFERENCE",
      "/files",
      "/history",
      ...editing("edit", "split", "split-off"),
    ],
  };
  for (const path of paths[colorScheme]) {
    await open(path);
    await expectAccessible();
  }
});

test("findings, errors and the history are in the chosen language, which is remembered", async () => {
  const { page, catalogue, open, see } = await workbench(
    [body("1", "Acme"), body("2", "Beta"), book("b", "712 02$31$aAcme", "712 02$aNew")],
    { locale: "sr" },
  );
  await catalogue.cli(["merge", "2", "1"]);
  await see(SERBIAN.search.title);
  await Promise.all([page.waitForEvent("load"), page.getByLabel(SERBIAN.language).selectOption("Srpski")]);
  const { findings } = await catalogue.query(
    "{ findings(kinds: [UNESTABLISHED_NAME]) { nodes { codedMessage { code parameters } } } }",
  );
  const { changes } = await catalogue.query("{ changes { nodes { codedSummary { code parameters } } } }");
  const { errors } = await catalogue.request('mutation { deleteAuthority(id: "1", version: 2) { id } }');
  for (const [path, message] of [
    ["/findings/UNESTABLISHED_NAME", findings.nodes[0].codedMessage],
    ["/history", changes.nodes[0].codedSummary],
    ["/authority/1/delete", errors[0].extensions.codedMessage],
  ]) {
    await open(path);
    await see(inLatinScript(inWords(message, MESSAGES, "sr")));
  }
  expect(await page.locator("html").getAttribute("lang")).toBe("sr-Latn");
  expect(await page.locator("main").innerText()).not.toMatch(/\p{sc=Cyrillic}/u);
});

test("GraphiQL runs a query without another host", async () => {
  const { page, open, see } = await workbench([SEED]);
  await open("/graphql");
  await page.getByRole("button", { name: /Execute query/ }).click();
  await see("MATCHED");
  expect(await page.title()).toBe("authority-graph");
});
