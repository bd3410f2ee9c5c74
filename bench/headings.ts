// npm run evaluate:headings [-- --misses]
import { surveyHeadings } from "./heading-survey.ts";

for (const [measure, trials] of Object.entries(surveyHeadings())) {
  const misses = trials.filter(({ right }) => !right);
  const right = trials.length - misses.length;
  console.log(`${(right / trials.length).toFixed(3)}  ${right} of ${trials.length}  ${measure}`);
  if (process.argv.includes("--misses")) for (const { label } of misses) console.log(`    ${label}`);
}
