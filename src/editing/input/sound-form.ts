// A name from an access point, as a new record can have it.

import { DIALECTS } from "../../dialects/dialects.ts";
import type { DialectName } from "../../dialects/model/codes.ts";
import { type Form, markedParts, wordingOf } from "../../dialects/writing/wording.ts";
import { buildHeading } from "../../headings/build.ts";
import { countryNamed } from "../../headings/countries.ts";
import type { Heading } from "../../headings/heading.ts";
import { dividedFully } from "../../headings/parse.ts";
import { beginsWithJurisdiction } from "../../headings/typed-name.ts";
import type { Subfield } from "../../marc/record.ts";
import { indicatorsOf } from "./heading-input.ts";

/**
 * As it was written, with its indicators put right and its qualifier in a subfield of its own. Failing that it is spelled
 * from its parts. Null if it has a fault even so.
 */
export function soundForm(dialect: DialectName, given: Form): Form | null {
  const { editor, validate } = DIALECTS[dialect];
  const form = withQualifierApart(given);
  const heading = withIndicators(form.heading);
  const wording = wordingOf(editor.headings, { ...form, heading });
  const { ending, ind1, ind2 } = editor.headings.spell(heading, wording);
  const isOfPerson =
    heading.type === "PERSON" &&
    (heading.parts.some(({ code }) => code === "b") || !/\d/.test(wording.ind1 + wording.ind2));
  const isCoded = (heading.indicators === form.heading.indicators && !isOfPerson) || ending !== wording.ending;
  const written = { heading, written: { dialect, wording: isCoded ? wording : { ...wording, ind1, ind2 } } };
  const isValid = (tried: Form): boolean => {
    const record = editor.newAuthority({ number: "1", form: tried, isProvisional: true }, {}, new Date(0));
    return validate(record, "AUTHORITY").length === 0;
  };
  if (isValid(written)) return written;
  const parts = markedParts(heading).map(({ code, value }, index) => ({
    code: index === 0 ? "a" : code === "a" ? "b" : code,
    value,
  }));
  const respelled = { heading: withParts(heading, parts) };
  return isValid(respelled) ? respelled : null;
}

function withParts(heading: Heading, parts: readonly Subfield[]): Heading {
  return { ...heading, ...buildHeading(heading.type, parts) };
}

/** A full stop may be an abbreviation's, so no unit is divided off. */
function withQualifierApart(form: Form): Form {
  const { heading } = form;
  const parts = markedParts(heading).flatMap((part) => {
    const divided = dividedFully([part]);
    return heading.type === "CORPORATE_BODY" && divided.length > 1 && divided.slice(1).every(({ code }) => code === "c")
      ? divided
      : [part];
  });
  const apart = withParts(heading, parts);
  return parts.length > heading.parts.length && apart.text === heading.text ? { heading: apart } : form;
}

/** Many catalogues code every body as in direct order, a country's ministries too. */
function withIndicators(heading: Heading): Heading {
  const { type, indicators = "", parts } = heading;
  if (type !== "CORPORATE_BODY") return heading;
  const isUnit = parts.some(({ code }) => code === "b");
  const usual = indicatorsOf(heading, isUnit && beginsWithJurisdiction(parts) ? "|1" : null, undefined);
  const isUnderCountry = parts[1]?.code === "b" && countryNamed(parts[0]?.value ?? "") !== undefined;
  const order = isUnderCountry ? "1" : /^.([012])/.exec(indicators)?.[1];
  return { ...heading, indicators: (/^[01]/.exec(indicators)?.[0] ?? usual.charAt(0)) + (order ?? usual.charAt(1)) };
}
