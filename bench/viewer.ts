// Moving about in long runs of heapsort, in Chromium, from the key or the drag until the page has been drawn.
// The same for a step of each entry, with its pictures. And changing a text in the editor, from the key until the new run has been drawn.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { start } from 'gotostep';
import { catalogEntries } from 'gotostep/algorithms';
import type { Browser } from 'playwright-core';
import { seededDraw } from '../src/inputs/made-up.js';
import { countingOf } from '../src/trace/seek/earlier.js';
import { clone } from '../src/values/clone.js';
import { serve } from '../src/viewer/host/server.js';
import { writeLink } from '../src/viewer/link.js';
import { pack } from '../src/viewer/packing.js';
import { chromiumPath, launch } from '../test/viewer/chromium.js';
import { figure, limit, printTable } from './report.js';

const SIZES = [20_000, 160_000];
const SEEKS = 40;
const STEPS = 30;
const EDITS = 40;
const TURNS = 10;

// As text, since the compiler would add calls to helpers that the page lacks.
const TIMED = `(part, step, key) => new Promise((resolve) => {
  const begun = performance.now();
  const observer = new MutationObserver(() => {
    if (!document.querySelector(part + '[data-step="' + step + '"]')) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - begun)));
  });
  observer.observe(document, { subtree: true, attributeFilter: ['data-step'] });
  if (key) return document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
  const timeline = document.querySelector('[type=range]');
  timeline.value = step;
  timeline.dispatchEvent(new Event('input'));
})`;

/** In kilobytes. Linux can leave out the browser's own program, which all of its processes share; `ps` cannot. */
function footprint(id: number): number {
  if (!existsSync('/proc')) return Number(execFileSync('ps', ['-o', 'rss=', '-p', `${id}`], { encoding: 'utf8' }));
  const sizes = readFileSync(`/proc/${id}/status`, 'utf8').matchAll(/^(?:RssAnon|RssShmem|VmSwap):\s+(\d+)/gm);
  return [...sizes].reduce((sum, [, size]) => sum + Number(size), 0);
}

/** The memory of the process that holds the page and its worker, garbage included. */
async function megabytes(browser: Browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  return (Math.max(...ids.map(footprint)) * 1024) / 1e6;
}

interface Measured {
  readonly keys: number;
  readonly hasCosts: boolean;
  readonly steps: number;
  readonly stepTimes: number[];
  readonly seekTimes: number[];
  readonly memory: number;
}

async function measure(browser: Browser, url: string, keys: number, hasCosts: boolean): Promise<Measured> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(`${url}#v=1&alg=heapsort&size=${keys}&seed=1&step=0`);
  await page.waitForSelector('.story[data-step]');
  await page.keyboard.press('End');
  await page.waitForSelector('.ending', { timeout: 120_000 });
  const steps = Number(await page.getAttribute('.story', 'data-step'));
  // With costs, a move lasts until they too are drawn.
  const part = hasCosts ? '.costs' : '.story';
  if (hasCosts) await page.keyboard.press('m');
  await page.waitForSelector(`${part}[data-step="${steps}"]`, { timeout: 120_000 });
  const timed = (step: number, key?: string): Promise<number> =>
    page.evaluate(`(${TIMED})('${part}', ${step}, ${JSON.stringify(key)})`);

  const draw = seededDraw(1);
  const [stepTimes, seekTimes]: number[][] = [[], []];
  let memory = 0;
  for (let i = 0; i < SEEKS; i++) {
    const step = draw(2, steps - 2);
    seekTimes.push(await timed(step));
    stepTimes.push(
      await timed(step - 1, 'ArrowLeft'),
      await timed(step - 2, 'ArrowLeft'),
      await timed(step - 1, 'ArrowRight'),
    );
    memory = Math.max(memory, await megabytes(browser));
  }
  await page.close();
  return { keys, hasCosts, steps, stepTimes, seekTimes, memory };
}

/** The times of some steps from the middle of each entry's first example, by the entry's name. */
async function measureCatalog(browser: Browser, url: string): Promise<Map<string, number[]>> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const times = new Map<string, number[]>();
  for (const { name, algorithm: a } of catalogEntries) {
    const run = start(a, clone(a.examples![0]));
    while (!run.done && run.total < 2000) run.stepInto();
    const step = run.total >> 1;
    await page.goto(url + writeLink({ name, step, counting: countingOf(a) }));
    await page.waitForFunction((title) => document.title.startsWith(title), a.title!);
    await page.waitForSelector(`.story[data-step="${step}"]`);
    await page.waitForTimeout(300);
    const own: number[] = [];
    for (let i = 0; i < TURNS; i++) {
      const [to, key] = i % 2 === 0 ? [step + 1, 'ArrowRight'] : [step, 'ArrowLeft'];
      own.push(await page.evaluate(`(${TIMED})('.story', ${to}, '${key}')`));
    }
    times.set(name, own);
  }
  await page.close();
  return times;
}

/** A loop of many steps with jumps both ways. Its last sentence gives the answer, so that is where the keys go. */
function longText(): string {
  const middle = Array.from({ length: STEPS - 3 }, (_, i) => {
    const [n, onward] = [i + 2, Math.min(i + 4, STEPS - 1)];
    return i % 3 === 0
      ? `A${n}. [Test ${n}.] If K[j] mod ${n} = 0 and s > ${n}, go to A${onward}. (An aside.)`
      : `A${n}. [Mix ${n}.] Set t ← ⌊(s + K[j])/2⌋, s ← (3t + ${n}) mod 1000, and interchange K[j] ↔ K[1].`;
  });
  return [
    'Algorithm A (Thirty steps). Input: K[1..N], where N ≥ 1.',
    'A1. [Begin.] Set j ← 1, s ← 0.',
    ...middle,
    `A${STEPS - 1}. [Next.] Increase j by 1. If j ≤ N, return to A2.`,
    `A${STEPS}. [End.] If j < 0, go to A2. Terminate with the answer 1000.`,
  ].join('\n');
}

// From the key's own time stamp, so that a page that was slow to hear it gains nothing.
const EDITED = `(answer) => { window.edited = new Promise((resolve) => {
  let begun;
  addEventListener('keydown', (event) => (begun = event.timeStamp), { once: true, capture: true });
  const observer = new MutationObserver(() => {
    if (document.querySelector('.ending')?.textContent !== 'Result: ' + answer) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - begun)));
  });
  observer.observe(document, { subtree: true, childList: true, characterData: true });
}); }`;

/** The run stands at its end, so each edit runs all of it again. Every second one also changes the flowchart. */
async function measureEdits(browser: Browser, url: string): Promise<Record<'a number' | 'a jump', number[]>> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const given = { texts: ['503,87,512,61,908,170,897,275'] };
  await page.goto(url + writeLink({ name: 'A', given, step: 10_000, packed: await pack(longText()) }));
  await page.waitForSelector('.ending');
  await page.click('.cm-content');
  const times = { 'a number': [] as number[], 'a jump': [] as number[] };
  for (let i = 1; i <= EDITS; i++) {
    // The line is first left with an error, which changes no run, and then one key mends it.
    await page.keyboard.press('ControlOrMeta+End');
    const line = (k: number): string => `${2 + ((k >> 1) % 8)}. Terminate with the answer ${1000 + k}`;
    for (let left = line(i).length + (i === 1 ? 1 : 2); left > 0; left--) await page.keyboard.press('Shift+ArrowLeft');
    await page.keyboard.insertText(`${line(i)}+`);
    await page.waitForSelector('.verdict.wrong');
    await page.waitForTimeout(300);
    await page.evaluate(`(${EDITED})(${1000 + i})`);
    await page.keyboard.press('0');
    times[i % 2 === 0 ? 'a jump' : 'a number'].push(await page.evaluate('window.edited'));
  }
  await page.close();
  return times;
}

const percentile = (times: readonly number[], share: number): number =>
  times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1];

/** The median, the 95th percentile and the worst. */
const spread = (times: readonly number[]): string =>
  [0.5, 0.95, 1].map((share) => figure(percentile(times, share))).join(' / ');

export async function main(): Promise<boolean> {
  if (!chromiumPath) {
    console.log('MISSED  there is no chromium on PATH');
    return false;
  }
  const [viewer, browser] = await Promise.all([serve({ ports: [0] }), launch()]);
  const results: Measured[] = [];
  let edits: Record<string, number[]>;
  let catalog: Map<string, number[]>;
  try {
    catalog = await measureCatalog(browser, viewer.url);
    edits = await measureEdits(browser, viewer.url);
    for (const hasCosts of [false, true])
      for (const keys of SIZES) results.push(await measure(browser, viewer.url, keys, hasCosts));
  } finally {
    await Promise.all([browser.close(), viewer.close()]);
  }
  console.log('Milliseconds, as median / 95th percentile / worst:');
  printTable(
    ['keys', 'costs', 'steps', 'a step', 'a seek', 'memory'],
    results.map(({ keys, hasCosts, steps, stepTimes, seekTimes, memory }) => [
      keys.toLocaleString('en'),
      hasCosts ? 'on' : 'off',
      steps.toLocaleString('en'),
      spread(stepTimes),
      spread(seekTimes),
      `${figure(memory)} MB`,
    ]),
  );
  const all = [...catalog.values()].flat();
  const slowest = [...catalog].sort(([, a], [, b]) => percentile(b, 0.5) - percentile(a, 0.5)).slice(0, 3);
  printTable(
    ['in the middle of an example', 'a step'],
    [[`all ${catalog.size} entries`, spread(all)], ...slowest.map(([name, times]) => [name, spread(times)])],
  );
  printTable(
    [`changed in a text of ${STEPS} steps`, 'from the key to the run'],
    Object.entries(edits).map(([what, times]) => [what, spread(times)]),
  );
  const worst = (of: (each: Measured) => number[]): number => Math.max(...results.flatMap(of));
  return [
    limit('steps in the shortest run, millions', results[0].steps / 1e6, 'at least', 1),
    limit('steps in the longest run, millions', worst(({ steps }) => [steps]) / 1e6, 'at least', 10),
    limit(
      'a step either way, 95th percentile, ms',
      Math.max(
        percentile(all, 0.95),
        worst(({ stepTimes }) => [percentile(stepTimes, 0.95)]),
      ),
      'at most',
      50,
    ),
    limit(
      'slowest seek, ms',
      worst(({ seekTimes }) => seekTimes),
      'at most',
      200,
    ),
    limit(
      'most memory, MB',
      worst(({ memory }) => [memory]),
      'at most',
      300,
    ),
    limit('slowest edit, ms', Math.max(...Object.values(edits).flat()), 'at most', 200),
  ].every(Boolean);
}
