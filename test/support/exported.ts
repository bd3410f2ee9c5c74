// Reads exported MRK with none of the product's code, so that a property does not judge the product by itself.

function parseField(line) {
  const [head, ...rest] = line.slice(6).split("$");
  return { tag: line.slice(1, 4), head, subfields: rest.map((part) => ({ code: part[0], value: part.slice(1) })) };
}

export function valuesIn({ fields }, tags, codes) {
  return fields
    .filter(({ tag }) => tags.test(tag))
    .flatMap(({ subfields }) => subfields.filter(({ code }) => codes.includes(code)))
    .map(({ value }) => value);
}

/** By id. */
export function parseRecords(mrk) {
  const records = mrk.split("\n\n").map((text) => {
    const record = { fields: text.split("\n").filter(Boolean).map(parseField) };
    const control = (tag) => record.fields.find((field) => field.tag === tag)?.head;
    const status = control("LDR")?.[5] ?? valuesIn(record, /^001$/, "a")[0];
    return { ...record, id: valuesIn(record, /^000$/, "x")[0] ?? control("001"), isDeleted: "dx".includes(status) };
  });
  return new Map(records.map((record) => [record.id, record]));
}

/** The positions of a body's name in a field: before its title and subdivisions. */
export function nameAt({ subfields }) {
  const end = subfields.findIndex(({ code }) => "txz".includes(code));
  return subfields.flatMap(({ code }, index) => ("abc".includes(code) && (end < 0 || index < end) ? [index] : []));
}

/** The position of the name's own number, or -1. A $3 that follows the name is a subdivision's. */
export function numberAt(field) {
  const isOwn = ({ code, value }, index) =>
    (code === "0" && value.startsWith("(XX)")) || (code === "3" && /^\d/.test(value) && index < nameAt(field)[0]);
  return field.subfields.findIndex(isOwn);
}

function nameIn(field) {
  const text = nameAt(field).map((index) => field.subfields[index].value);
  return text.join(" ").replace(/[.,()]/g, "");
}

/** The id of the live record that a field leads to: by its number, or else by the one record with its name. */
export function leadsTo(field, authorities) {
  const number = field.subfields[numberAt(field)]?.value.replace("(XX)", "");
  if (number) {
    const record = authorities.get(number);
    const [next] = [...valuesIn(record, /^(?:682|835)$/, "03"), ...valuesIn(record, /^001$/, "x")];
    return record.isDeleted
      ? leadsTo({ subfields: [{ code: "0", value: `(XX)${next.replace("(XX)", "")}` }] }, authorities)
      : number;
  }
  const live = [...authorities.values()].filter(({ isDeleted }) => !isDeleted);
  const [headings, variants] = [/^[12]10$/, /^410$/].map((tags) =>
    live.filter(({ fields }) => fields.some((own) => tags.test(own.tag) && nameIn(own) === nameIn(field))),
  );
  const found = headings.length > 0 ? headings : variants;
  return found.length === 1 ? found[0].id : null;
}
