/** What each sign adds to the log odds that two names are one entity. `npm run evaluate -- FOLDER --fit` prints these. */
export const WEIGHTS = {
  base: 2.3,
  /** The logarithm of the share of the catalogue's names that repeat another. */
  repeated: 2.24,
  /** How much the words that both have weigh. */
  sharedWords: 1.39,
  /** The logarithm of how many names have the rarest of those words. */
  crowd: -0.35,
  /** The share of runs of letters that their own names have in common. */
  sharedLetters: 0.95,
  /** One own name has no word that the other name lacks. */
  contained: 1.04,
  /** What the unshared words of their own names weigh: the lighter side's, then the heavier's. */
  bothLack: -0.44,
  oneLacks: -0.9,
  /** The same for their parents and qualifiers. */
  bothElsewhere: -0.59,
  oneElsewhere: -0.5,
  sameYear: 2.6,
  /** Only one has a year. */
  oneYear: -1.05,
  sameNumber: 5.6,
  /** One has an acronym that the other's words spell. */
  initials: 1.15,
  /** They have one general word in two languages. */
  translated: 1.06,
  /** One at least is entered under a jurisdiction. */
  underPlace: 0.23,
  bothUnits: -0.61,
  /** Only one is a meeting. */
  oneMeeting: -3.91,
  /** Each has a general word that the other lacks. */
  otherKinds: -1,
};
