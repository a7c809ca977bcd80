import type { Option } from "../../arguments/options";

interface NamedOption extends Option {
  readonly name: string;
  /** The subcommand that takes it, or the empty string for all. */
  readonly command: string;
}

export interface Vocabulary {
  readonly commands: readonly {
    readonly name: string;
    readonly summary: string;
    readonly actions: readonly string[];
  }[];
  readonly options: readonly NamedOption[];
}

const WORDS = "calc completion words 2>/dev/null";

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
const takesFile = ({ value }: Option): boolean => value === "FILE" || value === "MODULE";
const flagsOf = ({ name, short }: NamedOption): string[] => (short ? [`--${name}`, `-${short}`] : [`--${name}`]);

/** The `case` branches that complete an option's value. bash and zsh differ only in how they offer it. */
function valueBranches({ options }: Vocabulary, offerFiles: string, offer: (choices: string) => string): string {
  const action = (option: Option): string =>
    option.choices ? offer(option.choices.join(" ")) : takesFile(option) ? offerFiles : ":";
  const valued = options.filter(({ value }) => value !== undefined);
  return valued.map((option) => `    ${flagsOf(option).join("|")}) ${action(option)}; return ;;`).join("\n");
}

/** The `case` branches that add each subcommand's own options to the array `flags`. */
function optionBranches({ commands, options }: Vocabulary, entry: (option: NamedOption) => string): [string, string] {
  const listOf = (name: string): string =>
    options
      .filter(({ command }) => command === name)
      .map(entry)
      .join(" ");
  const branches = commands
    .filter(({ name }) => listOf(name))
    .map(({ name }) => `    ${name}) flags+=(${listOf(name)}) ;;`);
  return [listOf(""), branches.join("\n")];
}

/** The `case` branches for the word after a subcommand such as `macro`. */
function actionBranches({ commands }: Vocabulary, offer: (choices: string) => string): string {
  return commands
    .filter(({ actions }) => actions.length > 0)
    .map(({ name, actions }) => `    ${name}) ${offer(actions.join(" "))}; return ;;`)
    .join("\n");
}

function bash(vocabulary: Vocabulary): string {
  const offer = (words: string): string => `COMPREPLY=($(compgen -W "${words}" -- "$word"))`;
  const [common, own] = optionBranches(vocabulary, ({ name }) => `--${name}`);
  return `_calc() {
  local word=$2 commands= flags=(${common})
  COMPREPLY=()
  case $3 in
${valueBranches(vocabulary, ":", offer)}
  esac
  case \${COMP_WORDS[1]} in
${own}
  esac
  [[ $COMP_CWORD == 2 && $word != -* ]] && case $3 in
${actionBranches(vocabulary, offer)}
  esac
  ((COMP_CWORD == 1)) && commands="${vocabulary.commands.map(({ name }) => name).join(" ")}"
  case $word in
    -*) ${offer(`\${flags[*]}`)} ;;
    "") ${offer("$commands")} ;;
    *) ${offer(`$commands $(${WORDS})`)}
       while IFS= read -r file; do COMPREPLY+=("$file"); done < <(compgen -f -- "$word") ;;
  esac
}
complete -o default -o filenames -F _calc calc
`;
}

function zsh(vocabulary: Vocabulary): string {
  const [common, own] = optionBranches(vocabulary, ({ name, summary }) => quoted(`--${name}:${summary}`));
  return `#compdef calc
_calc() {
  local -a subcommands flags
  subcommands=(${vocabulary.commands.map(({ name, summary }) => quoted(`${name}:${summary}`)).join(" ")})
  flags=(${common})
  case \${words[CURRENT-1]} in
${valueBranches(vocabulary, "_files", (choices) => `compadd ${choices}`)}
  esac
  case \${words[2]} in
${own}
  esac
  if [[ $PREFIX == -* ]]; then _describe option flags; return; fi
  ((CURRENT == 3)) && case \${words[2]} in
${actionBranches(vocabulary, (choices) => `compadd ${choices}`)}
  esac
  ((CURRENT == 2)) && _describe command subcommands
  [[ -n $PREFIX ]] && compadd -- $(${WORDS})
  _files
}
if [[ $funcstack[1] == _calc ]]; then _calc "$@"; else compdef _calc calc; fi
`;
}

function fish({ commands, options }: Vocabulary): string {
  const optionRule = (option: NamedOption): string[] => [
    option.command ? `-n ${quoted(`__fish_seen_subcommand_from ${option.command}`)}` : "",
    option.short ? `-s ${option.short}` : "",
    `-l ${option.name}`,
    option.value === undefined ? "" : takesFile(option) ? "-r" : "-x",
    option.choices ? `-a ${quoted(option.choices.join(" "))}` : "",
    `-d ${quoted(option.summary)}`,
  ];
  const rules = [
    ...commands.map(({ name, summary }) => `-n __fish_use_subcommand -a ${name} -d ${quoted(summary)}`),
    ...commands
      .filter(({ actions }) => actions.length > 0)
      .map(({ name, actions }) => `-n 'test (commandline -opc)[-1] = ${name}' -f -a ${quoted(actions.join(" "))}`),
    ...options.map((option) => optionRule(option).filter(Boolean).join(" ")),
    `-n 'string length -q -- (commandline -ct)' -a '(${WORDS})'`,
  ];
  return rules.map((rule) => `complete -c calc ${rule}\n`).join("");
}

export const SCRIPTS: ReadonlyMap<string, (vocabulary: Vocabulary) => string> = new Map(
  Object.entries({ bash, zsh, fish }),
);
