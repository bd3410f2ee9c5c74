import { expect } from "vitest";
import { test, workbench } from "../support/browser.ts";
import { body, book } from "../support/records.ts";

test("a reader from outside gets every page without the history, and is told how to see that", async () => {
  const { page, server, open, press, see, region } = await workbench(
    [body("1", "Acme"), book("a", "712 02$31$aAcme")],
    { token: false },
  );
  await page.setExtraHTTPHeaders({ "x-forwarded-for": "192.0.2.1" });
  for (const [path, text] of [
    ["/", "carry a number"],
    ["/authority/1", "=210"],
    ["/record/a", "=712"],
  ]) {
    await open(path);
    await see(text);
    expect(
      await page
        .getByText(/^(?:History|Latest changes)$/)
        .or(page.getByRole("alert"))
        .count(),
      path,
    ).toBe(0);
  }
  await open("/history");
  await see("The history needs an editor's token.");
  await region("Read-only").getByLabel("Token").fill(server.token);
  await press("Use token");
  await page.getByRole("link", { name: "History" }).waitFor();
});
