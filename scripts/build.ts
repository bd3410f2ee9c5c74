import { execFileSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import react from "@vitejs/plugin-react";
import { build } from "vite";
import "./generate.ts";
import "./layers.ts";

rmSync("dist", { recursive: true, force: true });
try {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], {
    stdio: "inherit",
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
