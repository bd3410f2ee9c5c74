import type { Profile } from "../../graph/profile.ts";
import { analyzeHeading } from "../../headings/analyze.ts";
import { classify, type Evidence } from "../../headings/classify.ts";
import type { Heading } from "../../headings/heading.ts";
import { printHeading } from "../../headings/print.ts";
import { STYLES } from "../../headings/styles.ts";
import { cleanName } from "../../lookup/resolve/resolve.ts";
import type { Resolvers } from "../generated/resolver-types.ts";

export interface HeadingInContext extends Heading {
  readonly evidence?: Evidence;
}

/** One of an entity's names, with what its record tells of it. */
export function inRecord(heading: Heading, { heading: authorised, variants }: Profile): HeadingInContext {
  const official = variants.filter(({ kind }) => kind === "OFFICIAL_NAME").map((variant) => variant.heading);
  const variant = variants.find((candidate) => candidate.heading === heading);
  const officialName = (
    official.find((name) => name === heading) ??
    official.find(({ language }) => language === heading.language) ??
    official[0]
  )?.text;
  return {
    ...heading,
    evidence: { officialName, authorised, isVariant: variant !== undefined, isAcronym: variant?.kind === "ACRONYM" },
  };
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
