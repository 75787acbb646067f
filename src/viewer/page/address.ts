import { type Link, readLink, writeLink } from '../link.js';
import type { Actions } from './actions.js';

/** Browsers limit how often the address may change, so it follows a little behind. */
const FOLLOW_MS = 350;

/** Opens what the address names, now and whenever it changes, and keeps the address up with what is on show. */
export function keepAddress({ store, driver, desk }: Actions): void {
  /** The link in the address, if there is one and it is whole. */
  function linkInAddress(): Link | undefined {
    try {
      store.set({ notice: undefined });
      return location.hash.length > 1 ? readLink(location.hash) : undefined;
    } catch (error) {
      store.set({ notice: (error as Error).message });
      return undefined;
    }
  }

  const { start } = store.data;
  const first = linkInAddress() ?? (start ? readLink(start) : undefined);
  if (!first && !store.state.notice) store.set({ dialog: 'catalog' });
  // The history keeps the draft's name across a reload, and out of any link that is handed on.
  desk.follow(first, history.state?.draft);

  let written: (Link & { readonly draft?: string }) | undefined;
  // An address that the reader has just changed must not be overwritten before its event arrives.
  let known = location.hash;
  setInterval(() => {
    const { link } = desk;
    if (!link || store.state.notice || location.hash !== known) return;
    const draft = store.state.writing?.draft;
    const isSame = (key: keyof Link): boolean => link[key] === written?.[key];
    // A text is written down even if its run never settles.
    if (!driver.settled && (link.packed === undefined || isSame('packed'))) return;
    const isSameRun = (['name', 'step', 'depth', 'counting', 'packed', 'growth'] as const).every(isSame);
    if (isSameRun && link.given?.texts === written?.given?.texts && draft === written?.draft) return;
    const isElsewhere = written && (written.draft ?? written.name) !== (draft ?? link.name);
    history[isElsewhere ? 'pushState' : 'replaceState']({ draft }, '', writeLink(link));
    [written, known] = [{ ...link, draft }, location.hash];
  }, FOLLOW_MS);

  addEventListener('hashchange', () => {
    [written, known] = [undefined, location.hash];
    const link = linkInAddress();
    if (link) desk.follow(link, history.state?.draft);
  });
}
