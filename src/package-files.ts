import { readdirSync, readFileSync } from "node:fs";

// This module lies one level below the package root, in src/ and as a shared piece of dist/ alike.
const ROOT = new URL("../", import.meta.url);

export function packageUrl(path: string): URL {
  return new URL(path, ROOT);
}

export function readPackageFile(path: string): string {
  return readFileSync(packageUrl(path), "utf8");
}

/** The texts of a folder's files, in the order of their names. */
export function readPackageFolder(folder: string, extension: string): string[] {
  return readdirSync(packageUrl(folder))
    .filter((name) => name.endsWith(extension))
    .sort()
    .map((name) => readPackageFile(`${folder}/${name}`));
}
