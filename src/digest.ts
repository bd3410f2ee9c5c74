import { hash } from "node:crypto";

/** 80 bits in hex. Ids and keys are made of it, so it can never change. */
export function digest(text: string): string {
  return hash("sha256", text, "hex").slice(0, 20);
}
