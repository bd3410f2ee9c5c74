import type { VariantKind } from "../../dialects/model/codes.ts";
import type { Form } from "../../dialects/writing/wording.ts";
import type { Heading } from "../../headings/heading.ts";
import { matchKey, spelling } from "../../headings/match-key.ts";
import { nacoKey } from "../../headings/naco.ts";
import { UserError } from "../../messages/errors.ts";
import { named, say } from "../../messages/message.ts";
import type { Subject } from "../core/edit.ts";
import type { Operation } from "../core/operation.ts";
import { keepLinksByName } from "../fields/shared-names.ts";
import { headingForms } from "../fields/target.ts";
import { type HeadingInput, refuse, toForm } from "../input/heading-input.ts";
import { dividedInput } from "../input/typed-input.ts";
import { formInFile } from "./new-record.ts";

export interface VariantInput {
  readonly id: string;
  readonly version: number;
  readonly heading: HeadingInput;
}

/** Dialects print the same parts differently. */
function sameForm(a: Heading, b: Heading): boolean {
  return a.text === b.text || JSON.stringify(a.parts) === JSON.stringify(b.parts);
}

/** Case and punctuation make no other name. Accents do. */
function isSameName(a: Heading, b: Heading): boolean {
  const hasAccentsOf = spelling(a.text) === spelling(b.text);
  return sameForm(a, b) || (hasAccentsOf && nacoKey([a.text]) === nacoKey([b.text]));
}

/** A see reference from a heading to itself leads nowhere. */
export function checkNotHeading(variant: Heading, headings: readonly Heading[]): void {
  if (headings.some((heading) => isSameName(heading, variant)))
    refuse(say("variant-is-heading", { name: variant.text }));
}

/** A variant has indicators of its own. Only a title's or a topic's takes its kind from the heading. */
function modelOf({ view, own, record }: Subject): Form | undefined {
  return view.type === "OTHER" ? headingForms(own, record.original)[0] : undefined;
}

export function addVariant(input: VariantInput & { readonly kind: VariantKind }): Operation {
  return async (edit) => {
    const subject = await edit.subject(input.id, input.version);
    const { view, own, record } = subject;
    const form = await formInFile(edit, own.record, input.heading, view.type, modelOf(subject));
    const { heading } = form;
    if ([...own.data.headings, ...own.data.variants.map((one) => one.heading)].some((one) => sameForm(one, heading)))
      refuse(say("name-known", { entity: named(view), name: heading.text }));
    checkNotHeading(heading, own.data.headings);
    if (input.kind !== "ACRONYM") await keepLinksByName(edit, view, heading);
    record.add(record.editor.variantField(form, input.kind, record.setting));
    return { summary: say("added-variant", { name: heading.text, entity: named(view) }), authority: view.id };
  };
}

export function removeVariant(input: VariantInput): Operation {
  return async (edit) => {
    const subject = await edit.subject(input.id, input.version);
    const { view, own, record } = subject;
    const divided = await dividedInput(edit, own.record, input.heading, view.type);
    const { heading } = toForm(divided, view.type, record.editor.headings, modelOf(subject));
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
