// Groups of names.

export const MESSAGES = {
  "group-acronym": '"{first}" and "{second}" are an acronym and its full form.',
  "group-alphabet": '"{first}" and "{second}" are one name in two alphabets.',
  "group-identifier": '"{first}" and "{second}" both have the {identifier}.',
  "group-qualifier": '"{first}" and "{second}" differ only in a qualifier that one lacks.',
  "group-same-words": '"{first}" and "{second}" have the same words.',
  "group-shared-variant": '"{first}" and "{second}" both have the variant "{name}".',
  "group-shared-words": '"{first}" and "{second}" share the words: {words}.',
  "group-shorter": '"{first}" and "{second}" may be a shorter and a fuller form of one name.',
  "group-unit": '"{first}" and "{second}" are one unit, entered in two ways.',
  "group-variant": '"{first}" has the variant "{second}".',
  "group-year": '"{first}" and "{second}" are alike, and both have the year {year}.',
  "group-letters": '"{first}" and "{second}" are spelled much alike.',
  "heading-by-record": "The heading is that of the record.",
  "heading-by-number": "The heading is the form that is cited with a number.",
  "heading-by-full-name": "The heading is the form that is no acronym.",
  "heading-by-use": "The heading is the form that most records use.",
  "heading-by-variants": "The heading is the form that was given variants.",
  "heading-by-qualifier": "The heading is the form that has a qualifier or a higher body.",
  "heading-by-fullness": "The heading is the fullest form.",
  "heading-by-order": "The heading is the plainest form, since nothing else speaks for either.",
  "too-few-to-tell-apart": "Give the ids of two entities at least.",
  "name-passed-over": 'The name "{name}" was passed over: {reason}',
  "given-as-other": "a see-also field gives one of them as an earlier, later or related name of the other",
  "names-in-unused-file":
    "{names, plural, one {# name was} other {# names were}} left, since the authority source {source} has them and no catalogue points into it. Load the catalogue again with that as its authority source.",
} as const;

export const INTERFACE = {
  groups: {
    title: "Groups of names",
    lead: "Names without a record that may be one body or person. Accepting makes one record, and links all their publications.",
    names: "Names",
    none: "No group waits for review. Look for groups after each load.",
    find: "Find groups",
    findAgain: "Find groups again",
    certainty: "Certainty",
    sure: "Sure",
    doubtful: "Not sure",
    belongs: "Belongs",
    heading: "Heading",
    notSame: "Not the same",
    toldApart: "They will not be proposed together again.",
    nothingLeft: "No name is left to establish.",
  },
} as const;
