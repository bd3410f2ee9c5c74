import { subfieldValue } from "../../marc/record.ts";
import { SCRIPTS, TYPE_BY_CODE } from "../comarc/codes.ts";
import { codedFields, nameField, scriptToWrite, setSubfield, sharedEditing } from "../comarc/editor.ts";
import { alpha2 } from "../countries.ts";
import { codeFor, dataField, type Editor, insertField } from "../editor.ts";

const withDetails: Editor["withDetails"] = (field, { language, script }) => {
  const cataloguing = subfieldValue(field, "8")?.slice(0, 3) ?? "und";
  const code = scriptToWrite(subfieldValue(field, "7")?.slice(4, 6), script);
  return setSubfield(setSubfield(field, "8", language && cataloguing + language), "7", code && `ba0y${code}0y`);
};

export const unimarcEditor: Editor = {
  ...sharedEditing(withDetails),
  newAuthority(facts) {
    const { heading, number } = facts;
    const today = new Date().toISOString().slice(0, 10).replaceAll("-", "");
    return {
      leader: `00000nx  ${codeFor(TYPE_BY_CODE, heading.type) ?? "j"}2200000   45  `,
      fields: [
        { tag: "001", value: number },
        dataField("100", "  ", ["a", `${today}aundy50      ${codeFor(SCRIPTS, heading.script) ?? "ba"}0`]),
        ...codedFields(facts, alpha2),
        withDetails(nameField("2", heading), heading),
      ],
    };
  },
  takesNumber: (_, source, home) => source === home,
  citation: (_, number) => /^FRBNF(\d{8})[\dX]$/i.exec(number)?.[1] ?? number,
  // UNIMARC has no status for a split: it is a deletion with several replacements.
  withdrawn({ leader, fields }, replacements) {
    const old = leader ?? "00000nx   2200000   45  ";
    return {
      leader: `${old.slice(0, 5)}d${old.slice(6)}`,
      fields: replacements.reduce(
        (all, number) => insertField(all, dataField("835", "  ", ["3", number])),
        [...fields],
      ),
    };
  },
};
