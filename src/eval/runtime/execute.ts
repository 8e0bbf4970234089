import { callsBefore, withSiteEvaluated } from './call-trace.js';
import { Exit, type Entry, type RunOptions } from './entry.js';
import { isBigIntOverflow, isStackOverflow, Stop, type Failure, type Report } from './fault.js';
import { supplyForeignFiles } from './foreign-files.js';
import type { Host, TextHost } from './host.js';
import type { Layouts } from './layouts.js';
import { active, ahead, memory, runningEff, work } from './state.js';
import { describeCall } from './messages/calls.js';
import { faultReport, type ExplainingHost } from './messages/report.js';
import { stackOverflowReport } from './messages/stack-overflow.js';

/** What generated code amounts to. */
export interface Executable<Needed extends TextHost = Host> {
  readonly isStrict: boolean;
  /** Set if it was made for a browser. */
  readonly hasSmallStack?: boolean;
  /** `Layouts` as JSON, so that a program which never needs them never builds them. */
  readonly layouts: string;
  /** Evaluates the top-level bindings. */
  load(): Entry<Needed>;
}

/** With `--trace`, the calls that led to a failure, innermost first. */
interface Traced {
  readonly calls?: Failure['related'];
}

export interface Outcome {
  readonly status: number;
  readonly failure?: Failure & Traced;
}

export interface ExecuteOptions extends RunOptions {
  /**
   * For a host whose `briefly` cannot give up. This is told of a failure before any work goes into explaining it,
   * so that whoever ends the thread has an outcome to show.
   */
  readonly onUnexplained?: (outcome: Outcome) => void;
}

const FAILURE_STATUS = 3;
/** Enough frames to tell which function a runaway recursion belongs to. */
const TRACED_FRAMES = 100;

export function failedWith(report: Report & Traced): Outcome {
  return { status: FAILURE_STATUS, failure: { severity: 'error', ...report } };
}

/** Runs a program, and throws whatever ends it early. */
export function begin<Needed extends TextHost>(
  program: Executable<Needed>,
  host: Needed,
  options: RunOptions,
): void | Promise<void> {
  work.owner = null;
  ahead.hasFailed = false;
  runningEff.nesting = 0;
  active.host = host;
  memory.hasRoomFor = host.hasRoomFor;
  supplyForeignFiles(host.foreignCode?.files);
  return program.load()(host, options);
}

/** Waits for whatever foreign code has left pending, which may yet fail. */
function foreignWork(host: TextHost): Promise<void> | undefined {
  const { foreignCode } = host;
  if (!foreignCode) return undefined;
  host.flush();
  return new Promise((resolve, reject) => {
    foreignCode.onFailure(reject);
    foreignCode.whenIdle(resolve);
  });
}

/** Puts what a program has thrown into words. Gives nothing if it is not a failure of the program. */
export function reportOf(
  error: unknown,
  program: Omit<Executable, 'load'>,
  host: ExplainingHost,
): (Report & Traced) | undefined {
  const layouts = (): Layouts => JSON.parse(program.layouts) as Layouts;
  if (error instanceof Stop) {
    const fault = withSiteEvaluated(error.fault);
    const report = faultReport(fault, layouts(), program.isStrict, host);
    const calls = callsBefore(fault).map(describeCall);
    return calls.length > 0 ? { ...report, calls } : report;
  }
  if (isStackOverflow(error)) return stackOverflowReport(error, layouts(), program);
  if (isBigIntOverflow(error))
    return faultReport({ kind: 'integer-too-large' }, layouts(), program.isStrict, host);
  return undefined;
}

export async function execute<Needed extends TextHost>(
  program: Executable<Needed>,
  host: Needed,
  options: ExecuteOptions,
): Promise<Outcome> {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = TRACED_FRAMES;
  const outcomeOf = async (step: () => void | Promise<void>): Promise<Outcome> => {
    try {
      await step();
      return { status: 0 };
    } catch (error) {
      active.host = null;
      // Explaining a failure evaluates more of the program, which must have no effect.
      supplyForeignFiles(undefined);
      if (error instanceof Exit) return { status: error.status };
      const plain = options.onUnexplained && reportOf(error, program, { briefly: () => undefined });
      if (plain) options.onUnexplained(failedWith(plain));
      const report = reportOf(error, program, host);
      if (report) return failedWith(report);
      throw error;
    }
  };
  try {
    const ending = await outcomeOf(async () => {
      await begin(program, host, options);
      await foreignWork(host);
    });
    // Lost output overrules the status that the program chose, but not a failure of its own.
    const delivery = await outcomeOf(() => host.flush());
    return delivery.failure && !ending.failure ? delivery : ending;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
    // After a bug in the runtime, there is still output to deliver.
    host.flush();
  }
}
