/** The words of the timeline. */
import type { TimelineMessage, TimelineObject } from '../run/outcome.js';

const [MILLISECOND, SECOND, MINUTE, HOUR] = [1e3, 1e6, 60e6, 3600e6];

export function timeText(microseconds: number): string {
  const count = (unit: number): number => Number((microseconds / unit).toFixed(3));
  if (microseconds === 0) return '0 s';
  if (microseconds < SECOND) return `${count(MILLISECOND)} ms`;
  if (microseconds < 2 * MINUTE) return `${count(SECOND)} s`;
  const [unit, name] = microseconds < HOUR ? [MINUTE, 'min'] : [HOUR, 'h'];
  const rest = microseconds % unit;
  const restText = rest >= MINUTE && rest < 2 * MINUTE ? `1 min ${timeText(rest - MINUTE)}` : timeText(rest);
  return `${Math.floor(microseconds / unit)} ${name} ${restText}`.replace(/ 0 s$/, '');
}

/** Objects of the same name are numbered. */
export function laneNames(objects: readonly TimelineObject[]): string[] {
  const totals = new Map<string, number>();
  const numbers = objects.map(({ name }) => totals.set(name, (totals.get(name) ?? 0) + 1).get(name)!);
  return objects.map(({ name }, index) => (totals.get(name) === 1 ? name : `${name} ${numbers[index]}`));
}

export type Fate = 'ran' | 'late' | 'aborted' | 'not run';

export function fateOf({ started, deadline = Infinity, aborted }: TimelineMessage): Fate {
  if (started === undefined) return aborted === undefined ? 'not run' : 'aborted';
  return started > deadline ? 'late' : 'ran';
}

export function describe(message: TimelineMessage, names: readonly string[]): string {
  const { kind, method, sender, receiver, sent, baseline, deadline, started, aborted } = message;
  const endings: Record<Fate, () => string> = {
    ran: () => `Started at ${timeText(started!)}.`,
    late: () => `Started late, at ${timeText(started!)}.`,
    aborted: () => `Aborted at ${timeText(aborted!)}.`,
    'not run': () => 'Had not started by the end.',
  };
  return [
    `${method ? `${method}: ${kind}` : kind} from ${names[sender]} to ${sender === receiver ? 'itself' : names[receiver]},`,
    `sent at ${timeText(sent)}.`,
    `Baseline ${timeText(baseline)}, ${deadline === undefined ? 'no deadline' : `deadline ${timeText(deadline)}`}.`,
    endings[fateOf(message)](),
  ].join(' ');
}
