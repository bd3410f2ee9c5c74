import { undoneBy } from "../../history/undone.ts";
import { history } from "../../lookup/history.ts";
import { LARGEST_PAGE } from "../../lookup/page.ts";
import { Reader } from "../../lookup/reader.ts";
import { checkNotRestoring } from "../../projection/projected.ts";
import { changeView } from "../changes.ts";
import {
  type CommonOptions,
  jsonOption,
  kindOption,
  storeCommand,
  toKind,
  usingStore,
  wholeNumber,
} from "../command.ts";
import { print, printJson, warn } from "../terminal.ts";

interface Options extends CommonOptions {
  readonly kind: string;
  readonly first: number;
  readonly after?: string;
}

export const historyCommand = storeCommand(
  "history",
  "list the changes to the store or to one record, the newest first",
  ["287009635"],
)
  .argument("[id]", "a record's id")
  .addOption(kindOption())
  .option("--first <number>", "how many changes to show", wholeNumber(LARGEST_PAGE), 20)
  .option("--after <cursor>", "go on from an earlier page")
  .addOption(jsonOption())
  .action((id: string | undefined, options: Options) =>
    usingStore(options.store, async (store) => {
      checkNotRestoring(await store.state());
      const kind = toKind(options.kind);
      const known = id !== undefined && kind === "AUTHORITY" ? await new Reader(store).authority(id) : null;
      const { nodes: changes, pageInfo } = await history(
        store,
        id === undefined ? null : { kind, id: known?.id ?? id },
        options,
      );
      const nodes = await Promise.all(
        changes.map(async (change) => ({
          ...changeView(change),
          undoneBy: (await undoneBy(store, change.id))?.toString(),
        })),
      );
      if (options.json) return printJson({ nodes, pageInfo });
      const lines = nodes.map(
        ({ id, at, editor, summary, undoneBy }) =>
          `${id}  ${at}  ${editor}  ${summary}${undoneBy ? `  [undone by ${undoneBy}]` : ""}`,
      );
      print(lines.length > 0 ? lines : ["No changes."]);
      if (pageInfo.hasNextPage) warn(`For more: --after ${pageInfo.endCursor}`);
    }),
  );
