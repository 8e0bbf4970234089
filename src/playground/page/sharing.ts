/** The Share button, and the opening of links. The address holds a program only while the editor holds the same. */
import { html } from './dom.js';
import { fromFragment, LinkError, toFragment } from './link.js';
import { showNotice } from './notice.js';
import type { Programs } from './programs.js';
import { isSameWork } from './work.js';

export function shareButton(programs: Programs): HTMLElement {
  return html('button', { onclick: () => share(programs).catch(explain) }, 'Share');
}

/** Opens the program in the page's address, and those of later links. None is run. */
export function followLinks(programs: Programs): void {
  async function follow(fragment: string): Promise<void> {
    const work = await fromFragment(fragment);
    if (!work) return;
    programs.openShared(work);
    setFragment(fragment);
  }
  programs.onChange(() => location.hash && setFragment(''));
  addEventListener('hashchange', () => follow(location.hash).catch(explain));
  follow(location.hash).catch(explain);
}

async function share(programs: Programs): Promise<void> {
  const work = programs.work();
  const fragment = await toFragment(work);
  if (isSameWork(work, programs.work())) setFragment(fragment);
  const link = new URL(fragment, location.href).href;
  const field = html('input', { type: 'text', readonly: true, value: link, 'aria-label': 'Link' });
  showNotice((await copy(link)) ? 'The link is copied.' : 'Copy this link.', field);
  field.focus();
  field.setSelectionRange(0, link.length, 'backward');
}

function setFragment(fragment: string): void {
  history.replaceState(null, '', location.pathname + location.search + fragment);
}

/** A page has no clipboard unless it comes over HTTPS or from loopback, and the browser may still refuse. */
async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

function explain(error: unknown): void {
  if (!(error instanceof LinkError)) throw error;
  showNotice(error.message);
}
