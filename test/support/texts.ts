import { IntlMessageFormat } from "intl-messageformat";

/** The parts of an ICU message, with those inside its plurals and selects. */
export function partsOf(text) {
  const inside = (parts) =>
    parts.flatMap((part) => [part, ...Object.values(part.options ?? {}).flatMap((option) => inside(option.value))]);
  return inside(new IntlMessageFormat(text, "en", undefined, { ignoreTag: true }).getAst());
}

export function parametersOf(text) {
  return [...new Set(partsOf(text).flatMap(({ type, value }) => (type > 0 && value ? value : [])))].sort();
}
