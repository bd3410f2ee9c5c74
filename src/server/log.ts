import { destination, type Logger, pino, stdTimeFunctions } from "pino";

/** JSON lines on standard error. Headers and bodies are never passed to it, so it holds no token. */
export function createLog(): Logger {
  const level = process.env.AUTHORITY_GRAPH_LOG ?? "info";
  return pino(
    {
      level: /^(?:silent|error|warn|info|debug)$/.test(level) ? level : "info",
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
    },
    destination({ dest: 2, sync: true }),
  );
}
