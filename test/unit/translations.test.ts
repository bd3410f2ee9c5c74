import { expect, test } from "vitest";
import { INTERFACE } from "../../src/languages/en.ts";
import { ENGLISH } from "../../src/messages/message.ts";
import { parametersOf, partsOf } from "../support/texts.ts";

const [SELECT, PLURAL] = [5, 6];
/** A text with so many words cannot be the same in both languages. */
const SENTENCE = /(?:\b[a-z]{2,} ){3}/;

function flat(texts, path) {
  return typeof texts === "string"
    ? [[path, texts]]
    : Object.entries(texts).flatMap(([key, own]) => flat(own, `${path}.${key}`));
}

const branches = (text) =>
  partsOf(text).flatMap(({ type, value, options }) =>
    type === SELECT ? Object.keys(options).map((key) => `${value} ${key}`) : [],
  );
const english = new Map([...flat(INTERFACE, "interface"), ...flat(ENGLISH, "messages")]);

test.each(["sl", "sr", "hr"])(
  "%s has every text, with its parameters, its branches and the language's plural forms",
  async (language) => {
    const { INTERFACE, MESSAGES } = await import(`../../src/languages/${language}.ts`);
    const own = new Map([...flat(INTERFACE, "interface"), ...flat(MESSAGES, "messages")]);
    expect([...own.keys()].sort()).toEqual([...english.keys()].sort());
    const forms = new Intl.PluralRules(language).resolvedOptions().pluralCategories;
    for (const [key, text] of own) {
      const original = english.get(key);
      expect(text.trim(), key).not.toBe("");
      expect(parametersOf(text), key).toEqual(parametersOf(original));
      expect(branches(text), key).toEqual(expect.arrayContaining(branches(original)));
      if (SENTENCE.test(original.replace(/\{\w+(?:, \w+)?[,}]/g, ""))) expect(text, key).not.toBe(original);
      for (const { options } of partsOf(text).filter(({ type }) => type === PLURAL))
        expect(Object.keys(options), key).toEqual(expect.arrayContaining(forms));
    }
  },
);
