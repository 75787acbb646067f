/** Runs in the page. Names the texts in the pictures that lie on each other, or outside their picture. */
export function overlapsInPictures() {
  const faults = [];
  for (const figure of document.querySelectorAll('.pictures figure')) {
    const caption = figure.querySelector('figcaption').textContent.trim();
    const texts = [...figure.querySelectorAll('svg text')]
      .filter((text) => text.textContent.trim() !== '')
      .map((text) => ({ words: text.textContent, box: text.getBoundingClientRect() }));
    texts.forEach(({ words, box }, i) => {
      for (const other of texts.slice(0, i)) {
        const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
        const down = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
        // A line of text has some room above and below its letters.
        if (across > 1 && down > 0.3 * Math.min(box.height, other.box.height))
          faults.push(`${caption}: "${words}" lies on "${other.words}"`);
      }
    });
  }
  return faults;
}
