import { hash } from "node:crypto";

/** 80 bits in hex. Ids and keys are made of it, so it can never change. */
export function digest(text: string): string {
  return hash("sha256", text, "hex").slice(0, 20);
}

/** 31 bits, for dealing texts into buckets. */
export function quickHash(text: string): number {
  let value = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193);
  return value >>> 1;
}
