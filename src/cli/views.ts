// What --json prints. Names and nesting follow the GraphQL schema, and are promised just as it is.
import type { AuthorityView } from "../graph/authority-view.ts";
import type { Heading } from "../headings/heading.ts";
import type { Reference } from "../lookup/references.ts";
import type { Resolution } from "../lookup/resolve/resolve.ts";

export function headingView({ text, parts, language, script, agency }: Heading) {
  return { text, parts, language: language ?? null, script: script ?? null, agency: agency ?? null };
}

export function briefView({ id, type, status, heading }: AuthorityView) {
  return { id, type, status, heading: headingView(heading) };
}

export function referenceView({ relation, heading, target }: Reference) {
  return { relation, heading: headingView(heading), target: target && briefView(target) };
}

export function resolutionView({ outcome, match, candidates }: Resolution) {
  return {
    outcome,
    match: match && briefView(match),
    candidates: candidates.map(({ authority, score, matchedForm, method }) => ({
      authority: briefView(authority),
      score,
      matchedForm: headingView(matchedForm),
      method,
    })),
  };
}

/** An entity on one line of text. */
export function label({
  id,
  status,
  heading,
}: Pick<AuthorityView, "id" | "status"> & { heading: { text: string } }): string {
  return `${heading.text || "(no name)"} [${id}${status === "ESTABLISHED" ? "" : `, ${words(status)}`}]`;
}

export function words(code: string): string {
  return code.toLowerCase().replaceAll("_", " ");
}

/** A titled list, or nothing where the list is empty. */
export function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? ["", `${title}:`, ...lines.map((line) => `  ${line}`)] : [];
}

export function resolutionLines(name: string, { outcome, candidates }: Resolution): string[] {
  return [
    `${name}: ${outcome}`,
    ...candidates.map(({ authority, score, method, matchedForm }) => {
      const form = matchedForm.text === authority.heading.text ? "" : `: ${matchedForm.text}`;
      return `  ${score.toFixed(2)}  ${label(authority)} (${words(method)}${form})`;
    }),
  ];
}
