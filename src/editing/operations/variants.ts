import type { VariantKind } from "../../dialects/codes.ts";
import type { Form } from "../../dialects/wording.ts";
import type { Heading } from "../../headings/heading.ts";
import { matchKey } from "../../headings/match-key.ts";
import { UserError } from "../../messages/errors.ts";
import { named, say } from "../../messages/message.ts";
import type { Operation } from "../apply-operation.ts";
import type { Subject } from "../edit.ts";
import { type HeadingInput, toForm } from "../heading-input.ts";
import { keepLinksByName } from "../shared-names.ts";
import { headingForms } from "../target.ts";

export interface VariantInput {
  readonly id: string;
  readonly version: number;
  readonly heading: HeadingInput;
}

/** Dialects print the same parts differently. */
export function sameForm(a: Heading, b: Heading): boolean {
  return a.text === b.text || JSON.stringify(a.parts) === JSON.stringify(b.parts);
}

/** A variant has indicators of its own. Only a title's or a topic's takes its kind from the heading. */
function variantForm({ view, own, record }: Subject, input: HeadingInput): Form {
  const like = view.type === "OTHER" ? headingForms(own, record.original)[0] : undefined;
  return toForm(input, view.type, record.editor.headings, like);
}

export function addVariant(input: VariantInput & { readonly kind: VariantKind }): Operation {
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
      throw new UserError("INVALID_INPUT", say("name-known", { entity: named(view), name: heading.text }));
    }
    if (input.kind !== "ACRONYM") await keepLinksByName(edit, view, heading);
    record.add(record.editor.variantField(form, input.kind, record.setting));
    return { summary: say("added-variant", { name: heading.text, entity: named(view) }), authority: view.id };
  };
}

export function removeVariant(input: VariantInput): Operation {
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
      const isCited = view.variants.some((variant) => sameForm(variant.heading, heading));
      const message = say(isCited ? "only-cited-variant" : "no-such-variant", {
        entity: named(view),
        name: heading.text,
      });
      throw new UserError("NOT_FOUND", message);
    }
    for (const { field } of found) record.remove(field);
    return { summary: say("removed-variant", { name: heading.text, entity: named(view) }), authority: view.id };
  };
}
