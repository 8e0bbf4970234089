/** Turns the command line into a request. */
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import type { Mode } from '../core/tree.js';
import { PHASES, type Phase } from '../dump/phases.js';
import { ExitStatus } from '../platform/exit-status.js';
import type { AnyRequest, CheckRequest, PlaygroundRequest, ProgramRequest } from './request.js';
import { reportError, writeError, writeOutput } from '../platform/terminal.js';

/** Filled in by the build. */
declare const PACKAGE_VERSION: string;

type Submit = (request: AnyRequest) => void;

interface Options {
  readonly include?: string[];
  readonly denyWarnings?: true;
  readonly lint?: true;
  readonly watch?: true;
  readonly format: CheckRequest['format'];
  readonly strict?: true;
  readonly root?: string;
  readonly trace?: true;
  readonly virtualTime?: true;
  readonly listen?: string;
}

/** The request, or an exit status if the arguments have been answered already, with help or a complaint. */
export function parseArguments(args: readonly string[]): AnyRequest | number {
  let outcome: AnyRequest | number = ExitStatus.success;
  const program = describeProgram((request) => (outcome = request));
  try {
    program.parse(startsWithFile(args) ? ['run', ...args] : args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) return reportError(error);
    if (error.exitCode !== 0) outcome = ExitStatus.usage;
  }
  return outcome;
}

/** `timber Game.t` is short for `timber run Game.t`, and a `#!` line passes a path with any ending. */
function startsWithFile(args: readonly string[]): boolean {
  const isFile = (word = ''): boolean => word === '-' || /\.t$|[/\\]/.test(word);
  return isFile(args[0]) || (args.some((word) => isFile(word)) && args[0].startsWith('-'));
}

function describeProgram(submit: Submit): Command {
  const program = new Command('timber')
    .description('Compile and run Timber programs. `timber FILE.t` is short for `timber run FILE.t`.')
    .version(PACKAGE_VERSION)
    .configureOutput({ writeOut: writeOutput, writeErr: writeError })
    .enablePositionalOptions()
    .showHelpAfterError('Add --help to see how the command is used.')
    .exitOverride();
  for (const describe of [
    describeRun,
    describeCheck,
    describeFmt,
    describeEval,
    describeRepl,
    describeApi,
    describeBuild,
    describeDump,
    describeExplain,
    describeLsp,
    describePlayground,
  ])
    describe(program, submit);
  return program;
}

function describeRun(program: Command, submit: Submit): void {
  programCommand(program, 'run')
    .description('compile a program and run it')
    .argument('[args...]', 'arguments for the program')
    .passThroughOptions()
    .action((file: string, args: string[], options: Options) =>
      submit({ command: 'run', ...programRequest(file, options), args }),
    );
}

function describeBuild(program: Command, submit: Submit): void {
  programCommand(program, 'build')
    .description('write a program as one JavaScript file that plain `node` runs')
    .requiredOption('-o, --output <file>', 'the file to write, as in game.mjs, or - for standard output')
    .addOption(
      new Option(
        '--library',
        'write an ES module that exports the public values, and its TypeScript declarations',
      ).conflicts(['root', 'trace', 'virtualTime', 'listen']),
    )
    .action((file: string, { output, library, ...options }: Options & { output: string; library?: true }) =>
      submit({ command: 'build', ...programRequest(file, options), output, library }),
    );
}

function programCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .argument('<file>', 'the root module, or - for standard input')
    .addOption(strictOption())
    .addOption(includeOption())
    .option('--root <name>', 'start from this value instead of `root` or `main`')
    .option('--trace', 'let a failure list the calls that led to it')
    .option('--virtual-time', 'let the clock jump to the next message instead of waiting for it')
    .option('--listen <address>', 'accept connections on this address instead of on loopback only');
}

function programRequest(file: string, options: Options): ProgramRequest {
  const { root, trace, virtualTime, listen, include = [] } = options;
  return { file, mode: modeOf(options), includes: include, root, trace, virtualTime, listen };
}

function describeCheck(program: Command, submit: Submit): void {
  program
    .command('check')
    .description('report mistakes, and run nothing')
    .argument('<paths...>', 'files or folders, or - for standard input')
    .addOption(includeOption())
    .addOption(
      new Option('--format <format>', 'how to write diagnostics').choices(['text', 'json']).default('text'),
    )
    .option('--lint', 'also warn of unused and shadowed names, and unused imports')
    .option('--deny-warnings', 'fail if there is a warning')
    .option('--watch', 'check again whenever a file changes')
    .action((paths: string[], options: Options) =>
      submit({
        command: 'check',
        paths,
        format: options.format,
        denyWarnings: options.denyWarnings ?? false,
        lint: options.lint ?? false,
        watch: options.watch ?? false,
        includes: options.include ?? [],
      }),
    );
}

function describeFmt(program: Command, submit: Submit): void {
  program
    .command('fmt')
    .description('rewrite source files in the standard style')
    .argument('<paths...>', 'files or folders, or - for standard input and output')
    .option('--check', 'write nothing, name the files that would change, and fail if there are any')
    .action((paths: string[], { check }: { check?: true }) =>
      submit({ command: 'fmt', paths, check: check ?? false }),
    );
}

function describeEval(program: Command, submit: Submit): void {
  program
    .command('eval')
    .description('print the value of an expression')
    .argument('<expression>', 'a Timber expression')
    .argument('[file]', 'a module whose names the expression may use')
    .addOption(strictOption())
    .addOption(includeOption())
    // An expression may start with a minus sign.
    .allowUnknownOption()
    .action((expression: string, file: string | undefined, options: Options, command: Command) => {
      const unknown = command.args.find((word) => word.startsWith('--'));
      if (unknown) command.error(`error: unknown option '${unknown}'`);
      submit({ command: 'eval', expression, file, mode: modeOf(options), includes: options.include ?? [] });
    });
}

function describeRepl(program: Command, submit: Submit): void {
  program
    .command('repl')
    .description('try expressions and definitions, one at a time')
    .argument('[file]', 'a module to load first')
    .addOption(strictOption())
    .addOption(includeOption())
    .action((file: string | undefined, options: Options) =>
      submit({ command: 'repl', file, mode: modeOf(options), includes: options.include ?? [] }),
    );
}

function describeApi(program: Command, submit: Submit): void {
  program
    .command('api')
    .description('print the types, instances and signatures that a module exports')
    .argument('<file>', 'the module, or - for standard input')
    .addOption(includeOption())
    .action((file: string, options: Options) =>
      submit({ command: 'api', file, includes: options.include ?? [] }),
    );
}

function describeDump(program: Command, submit: Submit): void {
  program
    .command('dump')
    .description('print what a phase of the compiler makes of a module')
    .addArgument(new Argument('<phase>', 'the phase to show').choices(PHASES))
    .argument('<file>', 'the module, or - for standard input')
    .addOption(strictOption())
    .addOption(includeOption())
    .showHelpAfterError(`Write \`timber dump PHASE FILE\`, where PHASE is one of ${PHASES.join(', ')}.`)
    .action((phase: Phase, file: string, options: Options) =>
      submit({ command: 'dump', phase, file, mode: modeOf(options), includes: options.include ?? [] }),
    );
}

function describeExplain(program: Command, submit: Submit): void {
  program
    .command('explain')
    .description('say why a diagnostic happens and how to mend it, or list them all')
    .argument('[code]', 'the name in brackets in the message, such as type-mismatch')
    .action((code: string | undefined) => submit({ command: 'explain', code }));
}

function describeLsp(program: Command, submit: Submit): void {
  program
    .command('lsp')
    .description('serve an editor through the Language Server Protocol')
    .option('--stdio', 'talk on standard input and output, which is also the default')
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .addOption(includeOption())
    .action((options: Options) => submit({ command: 'lsp', includes: options.include ?? [] }));
}

function describePlayground(program: Command, submit: Submit): void {
  program
    .command('playground')
    .description('serve a page for trying Timber in a browser, with a tutorial')
    .addOption(
      new Option('--port <number>', 'serve on this port, or on any free one for 0').argParser(portNumber),
    )
    .addOption(new Option('-o, --output <dir>', 'write it to this folder as a static site').conflicts('port'))
    .action((options: Omit<PlaygroundRequest, 'command'>) => submit({ command: 'playground', ...options }));
}

function portNumber(word: string): number {
  if (/^\d+$/.test(word) && Number(word) <= 65535) return Number(word);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

function strictOption(): Option {
  return new Option('--strict', 'evaluate arguments before calls, as timberc does');
}

function includeOption(): Option {
  return new Option('-I, --include <dir>', 'also look for modules in this folder; may be repeated').argParser(
    (folder: string, earlier: string[] = []) => [...earlier, folder],
  );
}

function modeOf(options: Options): Mode {
  return options.strict ? 'strict' : 'lazy';
}
