/** `timber repl`: gathers lines into inputs, and hands each to the thread that answers it. */
import { ExitStatus } from '../../platform/exit-status.js';
import type { ReplRequest } from '../request.js';
import { writeOutput } from '../../platform/terminal.js';
import { complete, selectionTarget } from './completion.js';
import { Evaluator } from './evaluator.js';
import { CANCELLED, ENDED, Lines, type Line } from './lines.js';

const PROMPT = 'timber> ';
const CONTINUATION = '      | ';

/** `code` is the file that a thread starts from. Gives the exit status. */
export async function readEvalPrintLoop(code: string, request: ReplRequest): Promise<number> {
  const lines = new Lines(async (line) =>
    complete(line, (await evaluator.ask({ kind: 'names', target: selectionTarget(line) }))?.names ?? []),
  );
  const { isInteractive } = lines;
  const evaluator: Evaluator = new Evaluator(code, { ...request, isInteractive });
  process.on('SIGINT', () => {
    if (!evaluator.isBusy && !isInteractive) process.exit(ExitStatus.success);
    void evaluator.restart('\nInterrupted.\n');
  });

  if (isInteractive) writeOutput('Type an expression or a definition. :help lists the commands.\n');
  let text = request.file === undefined ? await readInput(lines, evaluator) : `:load ${request.file}`;
  for (; text !== ENDED; text = await readInput(lines, evaluator)) {
    if (text === CANCELLED || text.trim() === '') continue;
    const question = { kind: 'input', text } as const;
    const exitStatus = await lines.lend(async () => {
      const reply = await evaluator.ask(question);
      if (reply?.isSpent) await evaluator.restart();
      return reply?.exitStatus;
    });
    if (exitStatus !== undefined) return exitStatus;
  }
  if (isInteractive) writeOutput('\n');
  return ExitStatus.success;
}

function isIndented(line: Line | undefined): boolean {
  return typeof line === 'string' && /^\s+\S/.test(line);
}

async function readInput(lines: Lines, evaluator: Evaluator): Promise<Line> {
  const first = await lines.next(PROMPT);
  if (typeof first !== 'string') return first;
  if (first.trim() === ':{') return readBracketed(lines);
  const gathered = [first];
  for (;;) {
    const text = gathered.join('\n');
    if (!isIndented(lines.waiting)) {
      // After an indented line, only the next one can tell whether the block has ended.
      const mayGoOn = gathered.length > 1 && isIndented(gathered.at(-1)) && lines.waiting === undefined;
      if (mayGoOn) await lines.arrival(CONTINUATION);
      if (mayGoOn && isIndented(lines.waiting)) continue;
      const reply = await evaluator.ask({ kind: 'is-unfinished', text });
      if (!reply) return CANCELLED;
      if (!reply.isUnfinished && lines.waiting !== CANCELLED) return text;
    }
    const line = await lines.next(CONTINUATION);
    if (line === CANCELLED) return line;
    if (line === ENDED || line.trim() === '') return text;
    gathered.push(line);
  }
}

async function readBracketed(lines: Lines): Promise<Line> {
  const gathered: string[] = [];
  for (;;) {
    const line = await lines.next(CONTINUATION);
    if (line === CANCELLED) return line;
    if (line === ENDED || line.trim() === ':}') return gathered.join('\n');
    gathered.push(line);
  }
}
