// Writes the linter's rules for the layers. biome.json takes them in.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";

/** A folder of src/ imports only from those before it. */
const LAYERS = [
  "languages",
  "messages",
  "io",
  "http",
  "marc",
  "headings",
  "identifiers",
  "dialects",
  "merge",
  "matching",
  "graph",
  "store",
  "history",
  "projection",
  "lookup",
  "import",
  "editing",
  "following",
  "findings",
  "establishing",
  "export",
  "backup",
  "name-lists",
  "actions",
  "jobs",
  "server",
  "cli",
];

function rule(folder: string, barred: readonly string[], message: string): object {
  const patterns = [
    { group: barred.flatMap((other) => [`../${other}/**`, `../**/../${other}/**`, `../../${other}/**`]), message },
  ];
  const noRestrictedImports = { level: "error", options: { patterns } };
  return { includes: [`src/${folder}/**`], linter: { rules: { style: { noRestrictedImports } } } };
}

const stray = readdirSync("src").find((name) => !name.endsWith(".ts") && ![...LAYERS, "web"].includes(name));
if (stray) throw new Error(`src/${stray} has no place in scripts/layers.ts.`);

const overrides = [
  ...LAYERS.map((layer, index) =>
    rule(layer, [...LAYERS.slice(index + 1), "web"], `${layer}/ may import only the layers before it.`),
  ),
  rule("web", LAYERS.slice(2), "The workbench talks GraphQL, and shares only languages/ and messages/."),
];
mkdirSync("generated", { recursive: true });
writeFileSync("generated/layers.json", JSON.stringify({ overrides }));
