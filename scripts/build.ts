import { execFileSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import "./generate.ts";

rmSync("dist", { recursive: true, force: true });
try {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], {
    stdio: "inherit",
  });
} catch {
  // Without this, the next `npm start` would take the failed build for a good one.
  rmSync("dist", { recursive: true, force: true });
  process.exit(1);
}
chmodSync("dist/cli/main.js", 0o755);
