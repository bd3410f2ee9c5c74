import { Catalogue } from "../../lookup/catalogue.ts";
import { LARGEST_PAGE } from "../../lookup/page.ts";
import { type Resolution, resolve } from "../../lookup/resolve/resolve.ts";
import { type CommonOptions, jsonOption, storeCommand, usingStore, wholeNumber } from "../command.ts";
import { print, printJson } from "../terminal.ts";
import { label, resolutionView, words } from "../views.ts";

interface Options extends CommonOptions {
  readonly first: number;
}

export const resolveCommand = storeCommand("resolve", "find the entity that a name means", [
  'DUPPS "univerza v ljubljani"',
])
  .argument("<name...>", "names or ids; quote a name of several words")
  .option("--first <number>", "how many candidates to show", wholeNumber(LARGEST_PAGE), 5)
  .addOption(jsonOption())
  .action((names: string[], options: Options) =>
    usingStore(options.store, async (store) => {
      const catalogue = new Catalogue(store);
      const results = await Promise.all(
        names.map(async (name) => ({ name, resolution: await resolve(catalogue, name, options.first) })),
      );
      if (options.json) printJson(results.map(({ name, resolution }) => ({ name, ...resolutionView(resolution) })));
      else print(results.flatMap(({ name, resolution }) => resolutionLines(name, resolution)));
    }),
  );

function resolutionLines(name: string, { outcome, candidates }: Resolution): string[] {
  return [
    `${name}: ${outcome}`,
    ...candidates.map(({ authority, score, method, matchedForm }) => {
      const form = matchedForm.text === authority.heading.text ? "" : `: ${matchedForm.text}`;
      return `  ${score.toFixed(2)}  ${label(authority)} (${words(method)}${form})`;
    }),
  ];
}
