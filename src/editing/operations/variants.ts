import type { VariantKind } from "../../dialects/codes.ts";
import type { Form } from "../../dialects/wording.ts";
import type { Heading } from "../../headings/heading.ts";
import { matchKey } from "../../headings/match-key.ts";
import { UserError } from "../../messages/errors.ts";
import type { Operation } from "../apply-operation.ts";
import { named, type Subject } from "../edit.ts";
import { type HeadingInput, toForm } from "../heading-input.ts";
import { keepLinksByName } from "../shared-names.ts";
import { headingForms } from "../target.ts";

interface Input {
  readonly id: string;
  readonly version: number;
  readonly heading: HeadingInput;
}

/** Dialects print the same parts differently. */
function sameForm(a: Heading, b: Heading): boolean {
  return a.text === b.text || JSON.stringify(a.parts) === JSON.stringify(b.parts);
}

/** A variant has indicators of its own. Only a title's or a topic's takes its kind from the heading. */
function variantForm({ view, own, record }: Subject, input: HeadingInput): Form {
  const like = view.type === "OTHER" ? headingForms(own, record.original)[0] : undefined;
  return toForm(input, view.type, record.editor.headings, like);
}

export function addVariant(input: Input & { readonly kind: VariantKind }): Operation {
  return async (edit) => {
    const subject = await edit.subject(input.id, input.version);
    const { view, own, record } = subject;
    const form = variantForm(subject, input.heading);
    const { heading } = form;
    if (
      [...own.data.headings, ...own.data.variants.map((variant) => variant.heading)].some((known) =>
        sameForm(known, heading),
      )
    ) {
      throw new UserError("INVALID_INPUT", `${named(view)} already has the name "${heading.text}".`);
    }
    if (input.kind !== "ACRONYM") await keepLinksByName(edit, view, heading);
    record.add(record.editor.variantField(form, input.kind, record.setting));
    return { summary: `Added the variant "${heading.text}" to ${named(view)}`, authority: view.id };
  };
}

export function removeVariant(input: Input): Operation {
  return async (edit) => {
    const subject = await edit.subject(input.id, input.version);
    const { view, own, record } = subject;
    const { heading } = variantForm(subject, input.heading);
    const exact = own.data.variants.filter((variant) => sameForm(variant.heading, heading));
    const found =
      exact.length > 0
        ? exact
        : own.data.variants.filter((variant) => matchKey(variant.heading.text) === matchKey(heading.text));
    if (found.length === 0) {
      const cited = view.variants.some((variant) => sameForm(variant.heading, heading))
        ? " That form comes from bibliographic records."
        : "";
      throw new UserError("NOT_FOUND", `The record of ${named(view)} has no variant "${heading.text}".${cited}`);
    }
    for (const { field } of found) record.remove(field);
    return { summary: `Removed the variant "${heading.text}" from ${named(view)}`, authority: view.id };
  };
}
