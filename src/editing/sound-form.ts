// A name from an access point, as a new record can have it.
import type { DialectName } from "../dialects/codes.ts";
import { DIALECTS } from "../dialects/dialects.ts";
import { type Form, wordingOf } from "../dialects/wording.ts";
import { buildHeading } from "../headings/build.ts";
import type { Heading } from "../headings/heading.ts";
import { beginsWithJurisdiction } from "../headings/typed-name.ts";
import { indicatorsOf } from "./heading-input.ts";

/** As it was written, with the indicators that it lacks. Failing that from its parts, and null if it has a fault even so. */
export function soundForm(dialect: DialectName, form: Form): Form | null {
  const { editor, validate } = DIALECTS[dialect];
  const heading = withIndicators(form.heading);
  const wording = wordingOf(editor.headings, { ...form, heading });
  const { ending, ind1, ind2 } = editor.headings.spell(heading, wording);
  const isCoded = heading === form.heading || ending !== wording.ending;
  const written = { heading, written: { dialect, wording: isCoded ? wording : { ...wording, ind1, ind2 } } };
  const isValid = (tried: Form): boolean =>
    validate(editor.newAuthority({ number: "1", form: tried, isProvisional: true }, {}, new Date(0)), "AUTHORITY")
      .length === 0;
  if (isValid(written)) return written;
  const respelled = { heading: withOneEntryElement(heading) };
  return isValid(respelled) ? respelled : null;
}

function withIndicators(heading: Heading): Heading {
  const { type, indicators = "", parts } = heading;
  if (type !== "CORPORATE_BODY" || /^[01][012]$/.test(indicators)) return heading;
  const isUnderPlace = parts.some(({ code }) => code === "b") && beginsWithJurisdiction(parts);
  const usual = indicatorsOf(heading, isUnderPlace ? "|1" : null, undefined);
  return {
    ...heading,
    indicators:
      (/^[01]/.exec(indicators)?.[0] ?? usual.charAt(0)) + (/^.([012])/.exec(indicators)?.[1] ?? usual.charAt(1)),
  };
}

function withOneEntryElement(heading: Heading): Heading {
  const parts = heading.parts.map(({ code, value }, index) => ({
    code: index === 0 ? "a" : code === "a" ? "b" : code,
    value,
  }));
  return { ...heading, ...buildHeading(heading.type, parts) };
}
