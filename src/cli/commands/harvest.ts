import type { HarvestRequest } from "../../import/harvest/harvest.ts";
import { parseAddress, USUAL_TIMEOUT_SECONDS } from "../../import/harvest/repository.ts";
import { parseTime } from "../../lookup/feed.ts";
import { storeCommand, wholeNumber } from "../command.ts";
import { type LoadingOptions, loadingParameters, printLoaded, withLoadingOptions } from "../loading.ts";
import { runAction } from "../run-action.ts";

/** Node's own HTTP client waits no longer. */
const LONGEST_TIMEOUT_SECONDS = 300;

type Options = LoadingOptions & Omit<HarvestRequest, "address"> & { readonly timeout: number };

export const harvestCommand = withLoadingOptions(
  storeCommand("harvest", "load what has changed in an OAI-PMH repository since the last harvest", [
    "https://example.org/oai --set authorities --source nat",
  ])
    .argument("<url>", "the repository's base address")
    .option("--set <set>", "only this set")
    .option("--prefix <prefix>", "the metadata format (default: a MARC format of those offered)")
    .option("--from <time>", "begin at this time, such as the date of a file that you have imported")
    .option(
      "--timeout <seconds>",
      "how long the repository may be silent",
      wholeNumber(LONGEST_TIMEOUT_SECONDS, 1),
      USUAL_TIMEOUT_SECONDS,
    ),
).action(async (url: string, options: Options) => {
  const { set, prefix, timeout } = options;
  const from = options.from === undefined ? undefined : parseTime(options.from);
  const parameters = { ...loadingParameters(options), address: parseAddress(url), set, prefix, from, timeout };
  printLoaded(await runAction("harvest", parameters, { ...options, create: true }), options);
});
