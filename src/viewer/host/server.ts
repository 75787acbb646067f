import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { loadAssets, loadCatalog } from './assets.js';
import { type Bundled, watchModule } from './bundle.js';
import { html } from './html.js';
import { type Decode, watchText } from './text-file.js';

export const DEFAULT_PORT = 4680;
const LOOPBACK = '127.0.0.1';

/** A page goes on showing the last version that worked, however many saves have failed since. */
const MOST_VERSIONS = 200;

export interface ServeOptions {
  /** A user's module or text. Without one, the catalog is shown. */
  readonly file?: string;
  /** Given if the file is a text in the book's notation. */
  readonly decode?: Decode;
  /** The link that the page follows if its address holds none. */
  readonly start?: string;
  /** Whether the page begins by keeping to the outermost frame. */
  readonly overCalls?: boolean;
  /** Ports to try in turn. 0 is any free one. */
  readonly ports: readonly number[];
}

export interface Viewer {
  readonly url: string;
  close(): Promise<void>;
}

async function listen(server: Server, [port, ...others]: readonly number[]): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    if (others.length === 0) throw error;
    await listen(server, others);
  }
}

/** A page elsewhere can point a name of its own at this machine, but its requests then carry that name. */
function isLocal({ headers }: IncomingMessage): boolean {
  return /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i.test(headers.host ?? '');
}

function begin(response: ServerResponse, status: number, type: string): ServerResponse {
  return response.writeHead(status, {
    'Content-Type': `${type}; charset=utf-8`,
    'Cache-Control': 'no-store',
    'X-Content-Type-Options': 'nosniff',
    'Cross-Origin-Resource-Policy': 'same-origin',
  });
}

/** Serves the viewer on loopback. Every answer comes from memory: no request is ever turned into a path. */
export async function serve({ file, decode, start, overCalls, ports }: ServeOptions): Promise<Viewer> {
  const listeners = new Set<ServerResponse>();
  const versions = new Map<string, Bundled['loops']>();
  let bundled: Bundled;
  const announce = (listener: ServerResponse): unknown => listener.write(`data: ${JSON.stringify(bundled.bundle)}\n\n`);
  const hear = (latest: Bundled): void => {
    bundled = latest;
    const { version } = latest.bundle;
    if (version !== undefined) {
      versions.delete(version);
      versions.set(version, latest.loops);
    }
    if (versions.size > MOST_VERSIONS) versions.delete([...versions.keys()][0]);
    listeners.forEach(announce);
  };
  const [assets, stopWatching] = await Promise.all([
    loadAssets(),
    !file ? loadCatalog().then(hear) : decode ? watchText(file, decode, hear) : watchModule(file, hear),
  ]);

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const refuse = (status: number, why: string): unknown => begin(response, status, 'text/plain').end(`${why}\n`);
    if (!isLocal(request)) return refuse(403, 'The viewer answers only at localhost.');
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, 'The viewer answers only GET.');
    const [path, query] = request.url!.split('?');
    if (path === '/' || path === '/index.html') {
      const page = html(assets, { bundle: bundled.bundle, start, overCalls, served: file ? 'module' : 'catalog' });
      return begin(response, 200, 'text/html').end(page);
    }
    if (path === '/bundles' && file) {
      listeners.add(response.on('close', () => listeners.delete(response)));
      return announce(begin(response, 200, 'text/event-stream'));
    }
    const asked = new URLSearchParams(query);
    const make = asked.has('version') ? versions.get(asked.get('version')!) : bundled.loops;
    const loops = path === '/loops' && (await make?.(asked.get('name') ?? ''));
    return loops ? begin(response, 200, 'application/json').end(JSON.stringify(loops)) : refuse(404, 'Not found.');
  }

  const server = createServer(answer);
  try {
    await listen(server, ports);
  } catch (error) {
    await stopWatching?.();
    throw error;
  }
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await stopWatching?.();
    },
  };
}
