import { execFileSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import react from "@vitejs/plugin-react";
import { build as bundle } from "esbuild";
import { build } from "vite";
import "./generate.ts";
import "./layers.ts";

/** The command, the library, and what each kind of process and thread begins with. */
const ENTRIES = ["cli/main", "index", "cli/working-process", "import/reading-thread", "findings/upkeep/page-worker"];

rmSync("dist", { recursive: true, force: true });
try {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], {
    stdio: "inherit",
  });
  // Finding and loading hundreds of modules would take most of a short command's time, and of a thread's start.
  await bundle({
    entryPoints: ENTRIES.map((entry) => `src/${entry}.ts`),
    outbase: "src",
    outdir: "dist",
    bundle: true,
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
    charset: "utf8",
  });
  await build({
    root: "src/web",
    plugins: [react()],
    logLevel: "warn",
    build: {
      outDir: "../../dist/web",
      emptyOutDir: true,
      assetsDir: "",
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 1_000,
    },
  });
} catch (error) {
  console.error(error);
  // Without this, the next `npm start` would take the failed build for a good one.
  rmSync("dist", { recursive: true, force: true });
  process.exit(1);
}
chmodSync("dist/cli/main.js", 0o755);
