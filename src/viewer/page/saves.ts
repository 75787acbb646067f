import type { Actions } from './actions.js';

const RETRY_MS = 500;

/** The server's latest bundle as JSON, or `null` while it does not answer. */
type News = string | null;

/** Listens to the server for good. A browser's own attempts to reconnect are slow, and Firefox gives them up. */
function listen(hear: (news: News) => void): void {
  const stream = new EventSource('bundles');
  stream.onmessage = ({ data }: MessageEvent<string>) => hear(data);
  stream.onerror = () => {
    stream.close();
    setTimeout(() => (hear(null), listen(hear)), RETRY_MS);
  };
}

/**
 * Hears from the server of each new version of the page's own file. A browser opens only six connections to a server,
 * so one tab listens and tells the others. When it is closed, its lock passes to the next.
 */
export function followSaves({ store, desk }: Actions): void {
  const tabs = new BroadcastChannel('saves');
  let latest = JSON.stringify(store.data.bundle);
  let told: News | undefined;
  const hear = (news: News): void => {
    store.set({ isCutOff: news === null });
    if (news !== null && news !== latest) desk.saved(JSON.parse((latest = news)));
  };
  const tell = (): unknown => told !== undefined && tabs.postMessage({ news: told });
  // A new tab asks, since there may have been a save while it loaded.
  tabs.onmessage = ({ data }: MessageEvent<'ask' | { news: News }>) => (data === 'ask' ? tell() : hear(data.news));
  tabs.postMessage('ask');
  void navigator.locks.request('saves', () => {
    listen((news) => ((told = news), tell(), hear(news)));
    return new Promise(() => {});
  });
}
