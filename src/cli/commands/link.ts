import type { LinkOutcome } from "../../editing/link-decisions.ts";
import { linkCatalogue } from "../../editing/operations/link.ts";
import { authorOf, changeView, type EditOptions, withEditOptions } from "../changes.ts";
import { storeCommand, usingStore } from "../command.ts";
import { counted, print, printJson } from "../terminal.ts";
import { section } from "../views.ts";

const SHOWN = 20;

export const linkCommand = withEditOptions(
  storeCommand("link", "write authority ids into access points that have only a name", ["--dry-run"]),
)
  .option("--loose", "also link names that are matched in spite of word order, articles, legal forms or a slip")
  .action((options: EditOptions & { loose?: boolean }) =>
    usingStore(options.store, async (store) => {
      const examples: Record<LinkOutcome, Set<string>> = {
        linked: new Set(),
        ambiguous: new Set(),
        notFound: new Set(),
      };
      const { linked, ambiguous, notFound, changes } = await linkCatalogue(store, {
        ...authorOf(options),
        loose: options.loose,
        onField(outcome, { mention }, authority) {
          if (examples[outcome].size < SHOWN)
            examples[outcome].add(mention.heading.text + (authority ? ` -> ${authority}` : ""));
        },
      });
      if (options.json) return printJson({ linked, ambiguous, notFound, changes: changes.map(changeView) });
      const undoing = changes
        .toReversed()
        .map(({ id }) => `authority-graph undo ${id}`)
        .join("; ");
      print([
        `${counted(linked, "access point")} linked, ${ambiguous} ambiguous, ${notFound} not found.`,
        ...section("Some that were linked", [...examples.linked]),
        ...section("Some that are ambiguous", [...examples.ambiguous]),
        ...section("Some that were not found", [...examples.notFound]),
        ...(options.dryRun
          ? ["", "This was a dry run: nothing was written."]
          : undoing
            ? ["", `To take it back: ${undoing}`]
            : []),
      ]);
    }),
  );
