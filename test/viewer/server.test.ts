import { request } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { bundleModule } from '../../src/viewer/host/bundle.js';
import { serve } from '../../src/viewer/host/server.js';
import { HALVING, userFolder } from './folder.js';

const save = userFolder();
const file = save('mine.ts', HALVING.replace('halving.structured', 'halving'));
save('notes.txt', 'private notes');
let viewer;
beforeAll(async () => void (viewer = await serve({ file, ports: [0] })));
afterAll(() => viewer.close());

const ask = (options) =>
  new Promise((resolve, reject) => {
    const answer = async (response) =>
      resolve({ status: response.statusCode, text: (await response.toArray()).join('') });
    request(viewer.url, options, answer).on('error', reject).end();
  });

test('it listens on loopback, and serves the page with the module in it', async () => {
  expect(viewer.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await ask({ headers: { host: 'localhost:1234' } })).toEqual({
    status: 200,
    text: expect.stringContaining('One is as low'),
  });
});

test.each(['example.test', 'localhost.example.test', '127.0.0.1.example.test:80'])(
  'the Host header %s is refused',
  async (host) => {
    for (const path of ['/', '/bundles', '/loops?name=halving'])
      expect((await ask({ path, headers: { host } })).status).toBe(403);
  },
);

test.each(['/notes.txt', '/mine.ts', '/../package.json', '/%', '/loops?name=__proto__', '/loops'])(
  '%s is not served',
  async (path) => {
    expect(await ask({ path })).toEqual({ status: 404, text: 'Not found.\n' });
  },
);

test('a version keeps its loops while later ones are broken', async () => {
  const { version } = (await bundleModule(file)).bundle;
  save('mine.ts', 'export const = ;');
  await expect.poll(async () => (await ask({})).text, { timeout: 20_000 }).toContain('mine.ts:1:14');
  const loops = (asked) => ask({ path: `/loops?${new URLSearchParams({ name: 'halving', version: asked })}` });
  expect(JSON.parse((await loops(version)).text).code).toContain('while (');
  expect((await loops('other')).status).toBe(404);
});

test('only GET is answered', async () => {
  expect((await ask({ method: 'POST' })).status).toBe(405);
});

test('a busy port is passed over if another is allowed', async () => {
  const busy = Number(new URL(viewer.url).port);
  await expect(serve({ file, ports: [busy] })).rejects.toMatchObject({ code: 'EADDRINUSE' });
  const second = await serve({ file, ports: [busy, 0] });
  await second.close();
  expect(second.url).not.toBe(viewer.url);
});
