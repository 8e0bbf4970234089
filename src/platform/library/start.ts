/** What runs when a built library is imported. None of it may need Node. */
import { renderText } from '../../diagnostics/render-text.js';
import { resume, type Step } from '../../eval/runtime/calls.js';
import { Exit } from '../../eval/runtime/entry.js';
import { reportOf, type Executable } from '../../eval/runtime/execute.js';
import { Stop, type Report } from '../../eval/runtime/fault.js';
import { supplyForeignFiles } from '../../eval/runtime/foreign-files.js';
import type { Gateway } from '../../eval/runtime/foreign/shapes.js';
import type { ForeignFiles, Host } from '../../eval/runtime/host.js';
import { LibraryScheduler } from '../../eval/runtime/library-scheduler.js';
import { makeThunksRestartable } from '../../eval/runtime/restartable.js';
import { active, callbacks, envelope } from '../../eval/runtime/state.js';
import { look } from '../../eval/runtime/thunk.js';
import type { List, Value } from '../../eval/runtime/values.js';
import type { SourceLookup } from '../../source/source-file.js';
import { restoreSources, type KeptSources } from '../standalone/kept-sources.js';

/** What `emit/library.ts` writes. */
interface LibraryEntry {
  /** Gives a list with one value for each export. */
  readonly values: () => Step;
  readonly exports: readonly {
    readonly name: string;
    readonly convert: (value: Value, gateway: ExportGateway) => unknown;
  }[];
}

interface ExportGateway extends Gateway {
  longestList?: number;
  deadline?: number;
  /** What JavaScript is to see in place of something that Timber code has thrown. */
  errorFor(thrown: unknown): unknown;
}

type LibraryCode = Omit<Executable, 'load'> & { load(): LibraryEntry };

/** An endless list is a natural thing to make public, and must not exhaust the memory or patience of an importer. */
const LONGEST_CONSTANT = 2_000_000;
const MILLISECONDS_FOR_A_CONSTANT = 5000;

/** A failure, as the caller of a library sees it. */
class TimberError extends Error {
  override readonly name = 'TimberError';
  readonly code: string;
  /** The whole diagnostic, as the command would print it. */
  readonly text: string;

  constructor(report: Report, sources: SourceLookup, options?: ErrorOptions) {
    super(report.message, options);
    this.code = report.code;
    this.text = renderText({ severity: 'error', ...report }, sources);
  }
}

/** Gives the exports in their JavaScript forms. */
export function startLibrary(
  code: LibraryCode,
  host: Host,
  files: ForeignFiles,
  kept: KeptSources,
): unknown[] {
  const library = new Library(code, host, restoreSources(kept));
  makeThunksRestartable();
  supplyForeignFiles(files);
  active.host = host;
  active.scheduler = library.scheduler;
  callbacks.enter = (run) => library.enter(run);
  return library.enter(() => library.load());
}

class Library {
  readonly scheduler: LibraryScheduler;

  constructor(
    private readonly code: LibraryCode,
    private readonly host: Host,
    private readonly sources: SourceLookup,
  ) {
    // With no caller to throw to, a failure is reported as that of any other work in the background would be.
    this.scheduler = new LibraryScheduler(host, (failure) => void Promise.reject(this.errorFor(failure)));
  }

  load(): unknown[] {
    const { values, exports } = this.code.load();
    let rest = values() ?? resume();
    return exports.map(({ name, convert }) => {
      const cell = look(rest) as List;
      rest = cell.b;
      const gateway: ExportGateway = {
        ...this.gateway(name),
        longestList: LONGEST_CONSTANT,
        deadline: Date.now() + MILLISECONDS_FOR_A_CONSTANT,
      };
      try {
        return convert(look(cell.a), gateway);
      } catch (error) {
        return failingWith(
          this.errorFor(error, [
            `This happened while \`${name}\` was being exported. A public value is evaluated in full when the library is imported, so make it private or give it a parameter.`,
          ]),
        );
      } finally {
        gateway.longestList = gateway.deadline = undefined;
      }
    });
  }

  enter<Result>(run: () => Result): Result {
    try {
      return run();
    } catch (error) {
      throw this.errorFor(error);
    }
  }

  private gateway(name: string): ExportGateway {
    return {
      name,
      enter: (run) => this.enter(run),
      perform: (command) => this.scheduler.performForHost(command),
      send: (action) => void this.scheduler.performForHost(action()),
      errorFor: (thrown) => this.errorFor(thrown),
    };
  }

  private errorFor(thrown: unknown, moreNotes: readonly string[] = []): unknown {
    envelope.offset = null;
    envelope.limit = Infinity;
    const cause = exceptionBehind(thrown);
    // A failure that has passed through a JavaScript callback is still the same failure.
    if (cause instanceof TimberError) return cause;
    const report = thrown instanceof Exit ? exitReport(thrown) : reportOf(thrown, this.code, this.host);
    if (!report) return thrown;
    const notes = [...(report.notes ?? []), ...moreNotes];
    return new TimberError({ ...report, notes }, this.sources, cause === undefined ? undefined : { cause });
  }
}

/** Stands in for an export that has no value. Any use of it throws, and the other exports still work. */
function failingWith(error: unknown): unknown {
  const fail = (): never => {
    throw error;
  };
  return new Proxy(fail, { get: fail, has: fail, ownKeys: fail });
}

function exceptionBehind(thrown: unknown): unknown {
  if (!(thrown instanceof Stop) || thrown.fault.kind !== 'foreign-error') return undefined;
  return thrown.fault.problem.kind === 'exception' ? thrown.fault.problem.thrown : undefined;
}

function exitReport({ status }: Exit): Report {
  return { code: 'user-error', message: `The library tried to end the program with status ${status}.` };
}
