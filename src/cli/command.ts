import { Command, InvalidArgumentError, Option } from "commander";
import { DIALECTS } from "../dialects/dialects.ts";
import type { RecordKind } from "../dialects/model/codes.ts";
import { withStore } from "../projection/open.ts";
import type { Store } from "../store/store.ts";
import { clearProgress, progress } from "./terminal.ts";

export interface CommonOptions {
  readonly store: string;
  readonly json?: boolean;
}

/** A command that works on a store, with examples for its --help. */
export function storeCommand(name: string, description: string, examples: readonly string[]): Command {
  const store = new Option("--store <location>", "a SQLite file, or Neo4j's bolt:// or neo4j:// address");
  return new Command(name)
    .description(description)
    .addOption(store.env("AUTHORITY_GRAPH_STORE").default("./authority-graph.db"))
    .addHelpText(
      "after",
      `\nExample:\n${examples.map((example) => `  authority-graph ${name} ${example}`.trimEnd()).join("\n")}`,
    );
}

export function jsonOption(): Option {
  return new Option("--json", "print the result as JSON");
}

export function kindOption(): Option {
  return new Option("--kind <kind>", "the kind of record").choices(["authority", "bibliographic"]).default("authority");
}

export function dialectOption(description: string): Option {
  return new Option("--dialect <comarc|unimarc|marc21>", description).argParser((text) => {
    const name = text.toUpperCase().replace(/[ _-]/g, "");
    if (name in DIALECTS) return name;
    throw new InvalidArgumentError("Use comarc, unimarc or marc21.");
  });
}

export function toKind(option: string): RecordKind {
  return option === "bibliographic" ? "BIBLIOGRAPHIC" : "AUTHORITY";
}

export function wholeNumber(largest: number, least = 0): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= largest) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${largest}.`);
  };
}

export function usingStore<T>(
  location: string,
  work: (store: Store) => Promise<T>,
  { create = false, rebuildUpTo = Infinity } = {},
): Promise<T> {
  return withStore(location, { create, rebuildUpTo, onRebuild: progress("Rebuilding the graph:") }, (store) => {
    clearProgress();
    return work(store).finally(clearProgress);
  });
}
