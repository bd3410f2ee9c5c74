// Plain JavaScript with no dependency, because it runs in a fresh clone.
// Installs the packages and, with --build, builds dist/, each only when it is missing or out of date.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";

/** @param {string} path @returns {number} */
function lastChange(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path).filter((name) => name !== "generated") : [];
  return Math.max(stats.mtimeMs, ...inside.map((name) => lastChange(`${path}/${name}`)));
}

/** @param {string} command */
function npm(command) {
  // npm's output goes to standard error, so that standard output is the command's own.
  const { status } = spawnSync(`npm ${command}`, { shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (lastChange("node_modules/.package-lock.json") < lastChange("package-lock.json")) npm("ci --include=dev");
if (
  process.argv.includes("--build") &&
  lastChange("dist/cli/main.js") < Math.max(lastChange("src"), lastChange("schema"))
) {
  npm("run build");
}
