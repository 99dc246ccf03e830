/** Programs that only start another, and their flags that take a value. What they add, Assay does itself. */
const WRAPPERS: { start: RegExp; valued?: RegExp }[] = [
  { start: /^(cross-env(-shell)?|env|nice|xvfb-run|command)/ },
  { start: /^timeout( -\S+)* \d\S*/ },
  { start: /^(npx|bunx|pnpx|(npm|pnpm|yarn) (exec|dlx))/, valued: /^(-p|--package)$/ },
  {
    start: /^(c8|nyc)(?! (report|check-coverage|merge|instrument)\b)/,
    valued:
      /^(-[rxno]|--(reporter|include|exclude|lines|branches|functions|statements|require|extension|reports?-dir|temp-dir\w*|config))$/,
  },
  {
    start: /^(uv|poetry|pdm|pipenv|rye) run/,
    valued: /^(-p|--(with|group|extra|python|only-group|package|env-file))$/,
  },
];

const COVERAGE = /^(python[\d.]* -m )?coverage run( (?!-m )\S+)* -m/;
const LOCAL_PROGRAM = /^(.*\/)?(node_modules\/\.bin|\.?v?env\/bin)\//;

/** A command without the variables and wrappers ahead of its real program. */
export function unwrap(words: readonly string[]): { argv: string[]; env: Record<string, string> } {
  const argv = [...words];
  const env: Record<string, string> = {};
  for (let length = Infinity; argv.length < length;) {
    length = argv.length;
    const [, name, value = ""] = /^(\w+)=([^]*)$/.exec(argv[0] ?? "") ?? [];
    if (name) {
      env[name] = value;
      argv.shift();
    }
    if (argv[0]) argv[0] = argv[0].replace(LOCAL_PROGRAM, "");
    const measured = startLength(argv, COVERAGE);
    if (measured > 0) argv.splice(0, measured, "python3", "-m");
    for (const { start, valued } of WRAPPERS) {
      if (argv.splice(0, startLength(argv, start)).length === 0) continue;
      while (argv[0]?.startsWith("-")) argv.splice(0, valued?.test(argv[0]) ? 2 : 1);
    }
  }
  return { argv, env };
}

/** How many whole words a pattern matches at the start of a command. */
export function startLength(argv: readonly string[], start: RegExp): number {
  const line = argv.map((word) => word.replaceAll(" ", "_")).join(" ");
  const match = start.exec(line)?.[0];
  return match && (line[match.length] ?? " ") === " " ? match.split(" ").length : 0;
}
