export type Ordinal = "none" | "english" | "degree" | "stop";

/** How the agencies of IFLA's survey punctuate a corporate heading. */
export interface Style {
  /** Between a body and its subdivision. */
  readonly level: string;
  readonly brackets: readonly [open: string, close: string];
  /** Between the qualifiers in one pair of brackets. */
  readonly qualifiers: string;
  /** Between a meeting's number, year and place. */
  readonly meeting: string;
  readonly ordinal: Ordinal;
  /** Between a meeting's first and last year. */
  readonly yearRange: string;
  /** After the hyphen of a date that is still open. */
  readonly openDate: string;
  readonly end: string;
}

function style(differences: Partial<Style>): Style {
  const common = { level: ". ", qualifiers: " ; ", meeting: " ; ", yearRange: "-", openDate: " ", end: "" };
  return { ...common, brackets: ["(", ")"], ordinal: "none", ...differences };
}

export const STYLES = {
  SLOVENIAN: style({ openDate: "" }),
  ANGLO_AMERICAN: style({ qualifiers: " : ", meeting: " : ", ordinal: "english" }),
  NORDIC: style({ qualifiers: " : ", meeting: " : " }),
  FRENCH: style({ yearRange: "/", openDate: "" }),
  SPANISH: style({ qualifiers: ", ", meeting: ". ", ordinal: "degree" }),
  GERMAN: style({ level: " / ", brackets: ["<", ">"], qualifiers: ", ", meeting: ", " }),
  ITALIAN: style({ level: " : ", brackets: ["<", ">"], ordinal: "stop" }),
  DUTCH: style({ level: " . " }),
  RUSSIAN: style({ qualifiers: "; ", meeting: "; ", end: "." }),
} as const satisfies Record<string, Style>;
