import { expect, test } from 'vitest';
import { onCatalog } from '../looking.js';
import { overlapsInPictures } from '../overlaps.js';

export const title = 'pictures of numbers and of memory';

export function tests(reader) {
  onCatalog(reader);
  const open = (name, heading, step, more = '') =>
    reader().follow(`#v=1&alg=${name}${more}&step=${step}`, heading, step);
  const texts = (selector) => reader().page.locator(`.pictures ${selector} text`).allTextContents();
  const isClean = async () => expect(await reader().page.evaluate(overlapsInPictures)).toEqual([]);

  test("Euclid's division is measured off on a line, and a click on a value goes to its last change", async () => {
    await open('euclid', "Greatest common divisor, by Euclid's method", 5, '&arg1=544&arg2=119');
    expect(await texts('.line')).toEqual(expect.arrayContaining(['m = 119', 'n = 68', 'n', '51']));
    expect(await texts('.equations')).toEqual(expect.arrayContaining(['119', '1', '68', '51']));
    await isClean();
    await reader().page.locator('.pictures .equations .known', { hasText: '119' }).click();
    await reader().isAt(3);
  });

  test('the unit circle is round, and the point tried lies in it', async () => {
    await open('polarNormal', 'Normal deviates, by the polar method', 6, '&example=0');
    const boxOf = (selector) => reader().page.locator(`.pictures .plot ${selector}`).first().boundingBox();
    const [circle, point] = [await boxOf('.tone-good .area'), await boxOf('.tone-plain .spot')];
    expect(circle.width).toBeCloseTo(circle.height, 0);
    const away = (start, size) => point[start] + point[size] / 2 - circle[start] - circle[size] / 2;
    expect(Math.hypot(away('x', 'width'), away('y', 'height'))).toBeLessThan(circle.width / 2);
    await isClean();
  });

  test('first fit has a map of memory, on which the reserved words are marked', async () => {
    await open('firstFit', 'First-fit reservation', 8, '&example=0');
    expect(await texts('.memory .changed')).toEqual(['free', '150', 'reserved', '250']);
    await reader().sees('.ending', '250 words reserved at address 450');
    await isClean();
  });

  test('in long division the divisor stands under the digits that it is taken from', async () => {
    await open('longDivision', 'Division, digit by digit', 3, '&example=1');
    const middleOf = async (path) => {
      const { x, width } = await reader()
        .page.locator('.pictures .digits .known', { hasText: `${path} =` })
        .boundingBox();
      return x + width / 2;
    };
    // 31415926 has five digits more than 271.
    expect(await middleOf('v[0]')).toBeCloseTo(await middleOf('u[5]'), 0);
    expect(await texts('.digits')).toContain('qHat');
  });
}
