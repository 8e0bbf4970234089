/** An `extern` of the user's, as generated code sees it. */
import type { Closure } from '../calls.js';
import type { Site, Stop } from '../fault.js';
import { foreignExport, foreignSender } from '../foreign-files.js';
import type { ForeignFiles } from '../host.js';
import { executeCommand } from '../scheduler.js';
import { active, callbacks, foreign } from '../state.js';
import { UNIT, type Value } from '../values.js';
import { fromJavaScript } from './from-javascript.js';
import { runCallback } from './functions.js';
import { foreignError } from './problems.js';
import type { Gateway, Shape } from './shapes.js';

export class Extern {
  /** Where `found` came from. The files are taken away when the program fails, and then so is the export. */
  private files: ForeignFiles | undefined | null = null;
  private found: unknown;

  constructor(
    private readonly module: string,
    private readonly name: string,
  ) {}

  /** The JavaScript function itself, or any other value in its Timber form. */
  get(site: Site, shape: Shape): unknown {
    if (this.files !== foreign.files) this.find(site, shape);
    return this.found;
  }

  /** For a type that cannot cross. That matters only if the export is there. */
  refusal(site: Site, reason: string): Stop {
    foreignExport(this.module, this.name, site);
    return foreignError(this.at(site), { kind: 'cannot-cross', reason });
  }

  at(site: Site): Gateway {
    return new ExternCall(this.name, site);
  }

  private find(site: Site, shape: Shape): void {
    const exported = foreignExport(this.module, this.name, site);
    const converted = fromJavaScript(shape, exported, this.at(site), 'value');
    this.found = shape.kind === 'function' ? exported : converted;
    this.files = foreign.files;
  }
}

class ExternCall implements Gateway {
  /** A callback may come much later. A program whose `main` is a string has no scheduler. */
  private readonly scheduler = active.scheduler;
  readonly send = foreignSender();

  constructor(
    readonly name: string,
    readonly site: Site,
  ) {}

  enter(run: () => unknown): unknown {
    return (callbacks.enter ?? runCallback)(run);
  }

  perform(command: Value): Value {
    return this.scheduler?.performForHost(command) ?? executeCommand(command as Closure, UNIT);
  }
}
