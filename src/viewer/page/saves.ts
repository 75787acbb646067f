import type { Actions } from './actions.js';

/** Hears from the server of each new version of the page's own file. */
export function followSaves({ store, desk }: Actions): void {
  let latest = JSON.stringify(store.data.bundle);
  new EventSource('bundles').onmessage = (event: MessageEvent<string>) => {
    if (event.data !== latest) desk.saved(JSON.parse((latest = event.data)));
  };
}
