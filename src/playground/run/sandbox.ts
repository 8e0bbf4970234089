/**
 * Runs a job's workers inside a sandboxed frame. A worker that fills the memory takes its whole process with it, and
 * desktop Chromium gives such a frame a process of its own. So the page survives, and notices the silence.
 */
import { html } from '../page/dom.js';
import { broken, HEARTBEAT_MS, type Batch, type Job, type Launch } from './protocol.js';

/** Beats are counted and not timed, so that a machine which has slept does not look like a crash. */
const MOST_MISSED_BEATS = 10;

/** The frame has no origin, so it cannot load scripts as the page can. It is handed their text. */
let scripts: Promise<string[]> | undefined;

function loadScripts(): Promise<string[]> {
  const load = async (path: string): Promise<string> => {
    const response = await fetch(path);
    if (!response.ok) throw new Error(`${path} could not be loaded`);
    return response.text();
  };
  return (scripts ??= Promise.all(['run-frame.js', 'relay-worker.js', 'run-worker.js'].map(load)));
}

export class Sandbox {
  private readonly frame = html('iframe', {
    sandbox: 'allow-scripts',
    hidden: true,
  });
  private readonly channel = new MessageChannel();
  private watchdog: ReturnType<typeof setInterval> | undefined;
  private isClosed = false;

  constructor(
    job: Job,
    private readonly receive: (batch: Batch) => void,
  ) {
    loadScripts().then(
      ([frame, relay, program]) => this.isClosed || this.open(frame, { job, relay, program }),
      () => {
        scripts = undefined;
        if (!this.isClosed) receive(broken('load'));
      },
    );
  }

  /** To remove the frame ends its workers. */
  close(): void {
    this.isClosed = true;
    clearInterval(this.watchdog);
    this.channel.port1.onmessage = null;
    this.channel.port1.close();
    this.frame.remove();
  }

  private open(script: string, launch: Launch): void {
    let missed = 0;
    let hasStarted = false;
    this.channel.port1.onmessage = ({ data }: MessageEvent<Batch>) => {
      [missed, hasStarted] = [0, true];
      this.receive(data);
    };
    this.watchdog = setInterval(() => {
      if (++missed > MOST_MISSED_BEATS) this.receive(broken(hasStarted ? 'crash' : 'load'));
    }, HEARTBEAT_MS);
    const send = (): void => this.frame.contentWindow?.postMessage(launch, '*', [this.channel.port2]);
    this.frame.addEventListener('load', send, { once: true });
    this.frame.srcdoc = `<script>${script}</script>`;
    document.body.append(this.frame);
  }
}
