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
