/** The half of `timber repl` that compiles and runs. The other half, in `../repl/`, reads lines. */
import { withForeignFiles } from '../../eval/hosts/node-foreign.js';
import { nodeModule } from '../../eval/hosts/node-module.js';
import { NodeHost } from '../../eval/hosts/node.js';
import { run } from '../../eval/run.js';
import { CLOSED_CHANNEL, type Input } from '../../eval/runtime/host.js';
import { Session, type Answer } from '../../repl/session.js';
import { sendData } from '../../platform/deep-thread.js';
import { ExitStatus } from '../../platform/exit-status.js';
import { diskWorkspace, readSource } from '../../platform/files.js';
import { foreignPaths } from '../../platform/foreign-paths.js';
import type { Question, Reply, ReplRequest } from '../request.js';
import {
  complain,
  reportError,
  writeDiagnostics,
  writeOutcome,
  writeOutput,
} from '../../platform/terminal.js';
import { warnBeforeRun } from './compile.js';

const NO_INPUT: Input = { readLine: () => undefined, readPiece: () => '' };

/** Answers questions until the thread is stopped. */
export function replCommand({ includes, mode, state, isInteractive }: ReplRequest): Promise<never> {
  const session = new Session({ workspace: diskWorkspace(includes), mode, read: readSource }, state);
  nodeModule('node:worker_threads').parentPort?.on('message', async (question: Question) => {
    const findings = await reply(session, question, isInteractive ?? false).catch(explain);
    sendData<Reply>({ ...findings, state: session.state });
  });
  return new Promise(() => undefined);
}

type Findings = Omit<Reply, 'state'>;

async function reply(session: Session, question: Question, isInteractive: boolean): Promise<Findings> {
  switch (question.kind) {
    case 'is-unfinished':
      return { isUnfinished: session.isUnfinished(question.text) };
    case 'names':
      return { names: session.completions(question.target) };
    case 'input':
      return show(session.answer(question.text), isInteractive);
  }
}

async function show(answer: Answer, isInteractive: boolean): Promise<Findings> {
  if (answer.kind === 'quit') return { exitStatus: ExitStatus.success };
  if ('warnings' in answer && answer.warnings) warnBeforeRun(answer.warnings);
  if (answer.kind === 'text') writeOutput(answer.text);
  if (answer.kind === 'complaint') complain(answer.message);
  if (answer.kind === 'errors') writeDiagnostics(answer.report);
  if (answer.kind !== 'program') return {};
  // Piped input is the session's, not the program's.
  const host = Object.assign(
    new NodeHost({ argv: ['timber'] }),
    isInteractive ? {} : { standardInput: () => CLOSED_CHANNEL, input: NO_INPUT },
  );
  const foreign = foreignPaths(answer.built);
  // Waiting for the next question must not pass for work that foreign code has pending.
  const { parentPort } = nodeModule('node:worker_threads');
  if (foreign.length > 0) parentPort?.unref();
  const outcome = await withForeignFiles(foreign, host, () => run(answer.built, host));
  parentPort?.ref();
  await host.finish();
  writeOutcome(outcome, answer.sources);
  if (!outcome.failure) answer.onSuccess();
  // A session is of no use once its output is lost. Any other `io-error` has a place in the program.
  if (outcome.failure?.code === 'io-error' && !outcome.failure.span) return { exitStatus: outcome.status };
  // Node imports a file once in each thread, so only a new thread sees an edit.
  return { isSpent: answer.isReactive || foreign.length > 0 };
}

function explain(error: unknown): Findings {
  const status = reportError(error);
  return status === ExitStatus.runtimeFailure ? { exitStatus: status } : {};
}
