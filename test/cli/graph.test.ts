import { algorithm, END, phase } from 'gotostep';
import { describe, expect, it } from 'vitest';
import { gotostep, sample } from './harness.js';

const draw = async (format) => (await gotostep(['graph', sample('awkward'), '--format', format])).out;

describe('graph', () => {
  it('prints every jump, in Mermaid by default', async () => {
    const lines = (await gotostep('graph euclid')).out.split('\n').map((line) => line.trim());
    expect(lines.slice(0, 2)).toEqual(['flowchart TD', 'E1["E1. Divide"]']);
    expect(lines.filter((line) => line.includes('-->'))).toEqual([
      'E1 --> E2',
      'E2 --> E3',
      'E2 --> done',
      'E3 --> E1',
    ]);
  });

  it('keeps labels as text in Mermaid', async () => {
    expect((await draw('mermaid')).split('\n').slice(1, 4)).toEqual([
      '  n1["a#34;b. #60;b#62;x#60;/b#62; #38;amp#59; #92;n"]',
      '  n2["=1+1. two#92;nlines"]',
      '  n3["graph. #96;end#96;"]',
    ]);
  });

  it('lets no title pass for a statement of Mermaid', async () => {
    const phases = {
      A1: phase('Rotate in direction LR', ['A2'], () => {}),
      A2: phase('style a:#b; %%', [END], () => {}),
    };
    const f = algorithm({ setup: () => ({}), phases });
    const { out } = await gotostep(['graph', sample('')], { importModule: async () => ({ f }) });
    expect(out.split('\n').slice(1, 3)).toEqual([
      '  A1["A1. Rotate in direction#32;LR"]',
      '  A2["A2. style a#58;#35;b#59; #37;#37;"]',
    ]);
  });

  it('keeps labels as text in DOT', async () => {
    const dot = await draw('dot');
    expect(dot).toContain(String.raw`n1 [label="a\"b. <b>x</b> &amp;amp; \\n"];`);
    expect(dot).toContain('n3 -> done;');
  });

  it('keeps labels as text in SVG', async () => {
    const svg = await draw('svg');
    const texts = [...svg.matchAll(/<text [^>]*>([^<]*)<\/text>/g)].map(([, text]) =>
      text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)),
    );
    expect(texts).toEqual(['a"b. <b>x</b> &amp; \\n', '=1+1. two\\nlines', 'graph. `end`', 'end']);
    expect(svg).not.toMatch(/<b>|&(?!#)|NaN/);
  });
});
