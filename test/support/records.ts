// Made-up COMARC records as MRK. A field is written "210 02$aName", with # for a blank indicator.

export function mrk(...fields) {
  return `${fields.map((field) => `=${field.slice(0, 3)}  ${field.slice(4, 6).replaceAll("#", "\\")}${field.slice(6)}`).join("\n")}\n\n`;
}

export function authority(id, ...fields) {
  return mrk(`000 ##$x${id}`, "001 ##$an$bx", ...fields);
}

export function body(id, name, ...fields) {
  return authority(id, `210 02$a${name}`, ...fields);
}

export function deleted(id, name, replacement, ...fields) {
  return mrk(`000 ##$x${id}`, `001 ##$ad$bx$cb${replacement ? `$x${replacement}` : ""}`, `210 02$a${name}`, ...fields);
}

export function split(id, name, parts) {
  return mrk(`000 ##$x${id}`, `001 ##$ar$bx$cb$x${parts}`, `210 02$a${name}`);
}

export function book(id, ...fields) {
  return mrk(`000 ##$x${id}`, "001 ##$an$ba$cm", `200 0#$aBook ${id}`, ...fields);
}

/** A record with a leader and a plain 001. `codes` is leader/05-09. */
function withLeader(codes, id, fields) {
  const control = fields
    .filter((field) => field.startsWith("00"))
    .map((field) => `=${field.slice(0, 3)}  ${field.slice(4)}\n`);
  const data = fields.filter((field) => !field.startsWith("00"));
  return `=LDR  00000${codes}2200000\\\\\\4500\n=001  ${id}\n${control.join("")}${mrk(...data)}`;
}

/** An authority record's 008, with codes at the given positions. */
export function fixedData(codes) {
  return `008 ${Object.assign([..."200101n||az|nnaabn||||||||||||a|ana|||||"], codes).join("")}`;
}

export const marc21 = {
  authority: (id, ...fields) => withLeader("nz\\\\a", id, fields),
  deleted: (id, ...fields) => withLeader("xz\\\\a", id, fields),
  book: (id, ...fields) => withLeader("nam\\a", id, [`245 00$aBook ${id} /`, ...fields]),
};

export const unimarc = {
  authority: (id, ...fields) => withLeader("nx\\\\b", id, ["100 ##$a20200101afrey50      ba0", ...fields]),
  book: (id, ...fields) => withLeader("nam\\\\", id, [`200 1#$aBook ${id}`, ...fields]),
};
