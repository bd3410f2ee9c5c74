import type { VariantKind } from "../../dialects/model.ts";
import { UserError } from "../../errors.ts";
import type { Heading } from "../../headings/heading.ts";
import { matchKey } from "../../headings/match-key.ts";
import { named } from "../draft.ts";
import { type HeadingInput, toHeading } from "../heading-input.ts";
import type { Operation } from "../operate.ts";

interface Input {
  readonly id: string;
  readonly version: number;
  readonly heading: HeadingInput;
}

/** Dialects print the same parts differently. */
function sameForm(a: Heading, b: Heading): boolean {
  return a.text === b.text || JSON.stringify(a.parts) === JSON.stringify(b.parts);
}

export function addVariant(input: Input & { readonly kind: VariantKind }): Operation {
  return async (draft) => {
    const { profile, own, record } = await draft.subject(input.id, input.version);
    const heading = toHeading(input.heading, profile.type);
    if (
      [...own.data.headings, ...own.data.variants.map((variant) => variant.heading)].some((form) =>
        sameForm(form, heading),
      )
    ) {
      throw new UserError("INVALID_INPUT", `${named(profile)} already has the name "${heading.text}".`);
    }
    record.add(record.editor.variantField(heading, input.kind));
    return { summary: `Added the variant "${heading.text}" to ${named(profile)}`, authority: profile.id };
  };
}

export function removeVariant(input: Input): Operation {
  return async (draft) => {
    const { profile, own, record } = await draft.subject(input.id, input.version);
    const heading = toHeading(input.heading, profile.type);
    const exact = own.data.variants.filter((variant) => sameForm(variant.heading, heading));
    const found =
      exact.length > 0
        ? exact
        : own.data.variants.filter((variant) => matchKey(variant.heading.text) === matchKey(heading.text));
    if (found.length === 0) {
      const cited = profile.variants.some((variant) => sameForm(variant.heading, heading))
        ? " That form comes from bibliographic records."
        : "";
      throw new UserError("NOT_FOUND", `The record of ${named(profile)} has no variant "${heading.text}".${cited}`);
    }
    for (const { field } of found) record.remove(field);
    return { summary: `Removed the variant "${heading.text}" from ${named(profile)}`, authority: profile.id };
  };
}
