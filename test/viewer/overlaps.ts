// These run in the page, so each must hold all that it needs.

/**
 * Names what is wrong with the pictures on show: texts that lie on each other or are too small to read, shapes outside
 * their picture, pictures outside the pane or on each other, and pictures that are left for another tab.
 */
export function overlapsInPictures({ allowsTabs = false } = {}) {
  const faults = [];
  const pane = document.querySelector('.pictures');
  if (!pane) return faults;
  const shared = (a, b) => [
    Math.min(a.right, b.right) - Math.max(a.left, b.left),
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
  ];
  const sticksOut = (box, frame, down = 1) =>
    box.left < frame.left - 1 ||
    box.right > frame.right + 1 ||
    box.top < frame.top - down ||
    box.bottom > frame.bottom + down;
  const figures = [...pane.querySelectorAll('figure')];
  figures.forEach((figure, k) => {
    const caption = figure.querySelector('.caption');
    const say = (fault) => faults.push(`${caption.textContent.trim()}: ${fault}`);
    const tile = figure.getBoundingClientRect();
    if (sticksOut(tile, pane.getBoundingClientRect())) say('it is outside the pane');
    if (figures.slice(0, k).some((other) => Math.min(...shared(tile, other.getBoundingClientRect())) > 1))
      say('it lies on another picture');
    if (sticksOut(caption.getBoundingClientRect(), tile)) say('its caption is cut off');
    const svg = figure.querySelector('svg');
    if (!svg) return say(figure.querySelector('.refusal').textContent);

    const frame = svg.getBoundingClientRect();
    const texts = [...svg.querySelectorAll('text')]
      .filter((text) => text.textContent.trim() !== '')
      .map((text) => ({ text, words: text.textContent, box: text.getBoundingClientRect() }));
    texts.forEach(({ words, box }, i) => {
      for (const other of texts.slice(0, i)) {
        const [across, down] = shared(box, other.box);
        // A line of text has some room above and below its letters.
        if (across > 1 && down > 0.3 * Math.min(box.height, other.box.height))
          say(`"${words}" lies on "${other.words}"`);
      }
    });
    if ('zoomed' in figure.dataset) return;
    for (const { words, box } of texts) if (sticksOut(box, frame, 0.2 * box.height)) say(`"${words}" is outside it`);
    for (const shape of svg.querySelectorAll('rect, circle, path'))
      if (sticksOut(shape.getBoundingClientRect(), frame))
        say(`a ${shape.localName} "${shape.classList}" is outside it`);
    const { a, b } = texts[0]?.text.getScreenCTM() ?? { a: 1, b: 0 };
    if (Math.hypot(a, b) < 0.6) say(`it is too small to read, at ${Math.round(100 * Math.hypot(a, b))}% of its size`);
  });
  for (const tab of allowsTabs ? [] : pane.querySelectorAll('.tabs [aria-pressed=false]'))
    faults.push(`${tab.title}: there is no room for it, so it is on another tab`);
  return faults;
}

/**
 * Names the panes and controls that are outside the window or on each other, and whatever the last step did that is cut
 * off or out of view.
 */
export function overlapsInPage() {
  const faults = [];
  const all = (selector) => [...document.querySelectorAll(selector)].filter((each) => each.checkVisibility());
  const boxOf = (element) => element.getBoundingClientRect();
  const nameOf = (element) =>
    `"${element.ariaLabel || element.textContent.trim().slice(0, 40) || element.id || element.classList[0]}"`;
  const holds = (frame, box) =>
    box.left >= frame.left - 1 &&
    box.right <= frame.right + 1 &&
    box.top >= frame.top - 1 &&
    box.bottom <= frame.bottom + 1;
  const screen = new DOMRect(0, 0, innerWidth, innerHeight);
  const { scrollWidth, scrollHeight } = document.documentElement;
  if (scrollWidth > innerWidth || scrollHeight > innerHeight) faults.push('the page is larger than the window');

  const controls = all('button, input, select, textarea').filter(
    // What is in a pane that scrolls may be out of view.
    (each) => !each.closest('.pane, .steps, .story, .input-notes, .tucked, dialog'),
  );
  for (const group of [all('.trace section, header, .inputs, .controls'), controls]) {
    const boxes = group.map(boxOf);
    boxes.forEach((box, i) => {
      const pane = group[i].parentElement.closest('section');
      if (!holds(screen, box)) faults.push(`${nameOf(group[i])} is outside the window`);
      else if (pane && !holds(boxOf(pane), box)) faults.push(`${nameOf(group[i])} is outside its pane`);
      boxes.slice(0, i).forEach((other, k) => {
        const across = Math.min(box.right, other.right) - Math.max(box.left, other.left);
        const down = Math.min(box.bottom, other.bottom) - Math.max(box.top, other.top);
        if (across > 1.5 && down > 1.5) faults.push(`${nameOf(group[i])} lies on ${nameOf(group[k])}`);
      });
    });
  }

  const isInView = (element) => holds(boxOf(element.closest('.pane, section')), boxOf(element));
  const mustShow =
    '.story :is(.headline, .why, .change, .visit, .more, .show-all, .ending), .steps .next > .step-head:first-child, ' +
    '.flowchart .next, .calls .pane [aria-pressed=true], .log tbody tr:last-child button';
  for (const element of all(mustShow)) if (!isInView(element)) faults.push(`${nameOf(element)} is cut off`);
  for (const [what, selector] of [
    ['no change in the state', '.variables .changed'],
    ['no sign of the step that ran', '.steps .ran .step-head, .steps .stand-in button'],
  ]) {
    if (all(selector).length > 0 && !all(selector).some(isInView)) faults.push(`${what} is in view`);
  }
  return faults;
}
