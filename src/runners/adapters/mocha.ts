import { assetPath } from "../../support/assets.ts";
import { type Adapter, when } from "../adapter.ts";
import { eventChannel } from "../reports.ts";

/** A file that is listed with the tests because all of them need it. */
const SET_UP = /(setup|helpers?|bootstrap|hooks|common|globals?|env|init)\.\w+$/i;

export const mocha: Adapter = {
  language: "javascript",
  firstSeed: 1,
  syntax: {
    start: /^(_?mocha|ts-mocha)/,
    valued:
      /^(-[rRtugfsOnjp]|--(require|import|loader|config|package|opts|file|ignore|exclude|extension|grep|fgrep|ui|timeout|slow|reporter(-options?)?|watch-\w+))$/,
    dropped: /^(-[wRObG]|--(watch\S*|reporter(-options?)?|bail|growl|inspect\S*))$/,
    takesPaths: true,
  },
  launch(job) {
    const { command, files, names, bail, seed, args } = job;
    return {
      argv: [
        ...command.argv,
        ...["--reporter", assetPath("runners/assets/mocha-reporter.cjs"), "--exit"],
        // The reporter selects and shuffles, which it can do only in the process that loads the tests.
        ...when(files ?? names ?? seed, "--no-parallel"),
        ...when(bail, "--bail"),
        ...args,
        ...(files ? [...command.targets.filter((target) => SET_UP.test(target)), ...files] : command.targets),
      ],
      ...eventChannel(job),
    };
  },
  rerun: ({ id, file }) => [...when(file, file ?? ""), "--fgrep", id],
};
