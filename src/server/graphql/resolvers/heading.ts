import { type AuthorityView, evidenceOf } from "../../../graph/authority-view.ts";
import { analyzeHeading } from "../../../headings/analyze.ts";
import { classify, type HeadingInContext } from "../../../headings/classify.ts";
import type { Heading } from "../../../headings/heading.ts";
import { printHeading } from "../../../headings/print.ts";
import { STYLES } from "../../../headings/styles.ts";
import { cleanName } from "../../../lookup/resolve/resolve.ts";
import type { Resolvers } from "../generated/resolver-types.ts";

/** One of an entity's names, with what its record tells of it. */
export function inRecord(heading: Heading, view: AuthorityView): HeadingInContext {
  return { ...heading, evidence: evidenceOf(heading, view) };
}

export const headingResolvers: Resolvers = {
  Query: {
    analyzeHeading(_, { text, style, officialName }) {
      const official = officialName ? cleanName(officialName) : undefined;
      return {
        ...analyzeHeading(cleanName(text), style ? STYLES[style] : undefined, official),
        evidence: { officialName: official },
      };
    },
  },
  Heading: {
    // The styles are those of corporate headings.
    text: ({ type, parts, text }, { style }) =>
      style && (type === "CORPORATE_BODY" || type === "PLACE") && parts.length > 0
        ? printHeading(type, parts, STYLES[style])
        : text,
    categories: (heading) => classify(heading, heading.evidence).categories,
    specifications: (heading) => classify(heading, heading.evidence).specifications,
  },
};
