import { expect, test } from "vitest";
import { COMMAND_LINE } from "../../src/cli/texts.ts";
import { ENGLISH, inWords, named, say } from "../../src/messages/message.ts";
import { parametersOf } from "../support/texts.ts";

test("only the command line's texts name a flag, and they take the same parameters", () => {
  for (const [code, text] of Object.entries(ENGLISH)) {
    expect(text, code).not.toMatch(/--\w/);
    expect(parametersOf(COMMAND_LINE[code]), code).toEqual(parametersOf(text));
  }
});

test("a message can be put into other words, and a user's text in it stays text", () => {
  const message = JSON.parse(
    JSON.stringify(say("missing-authority", { entity: named({ id: "1", heading: "{id} <b>" }), records: 2 })),
  );
  const other = {
    ...ENGLISH,
    entity: "»{heading}«",
    "missing-authority": "{records, plural, one {# Satz} other {# Sätze}}: {entity}",
  };
  expect(inWords(message, other)).toBe("2 Sätze: »{id} <b>«");
});
