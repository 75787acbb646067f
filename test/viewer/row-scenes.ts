// Reads pictures of arrays back, as a person would.

export const words = (item) => item.shapes.flatMap(({ text }) => text ?? []);

export const tag = (scene, name) => scene.items.find(({ key }) => key === `pointer ${name}`);

export const bitsOf = ({ shapes }) =>
  shapes.flatMap(({ text, attributes }) => (text && /^(one|zero)/.test(attributes.class) ? text : [])).join('');

/** The words on each pile, from the bottom up. `row` is the field of the row that lies above them. */
export const pilesOf = ({ items }, row = 'none') =>
  items
    .filter(({ key }) => key.startsWith('index'))
    .map(({ x }) =>
      items
        .filter((item) => item.x === x && !new RegExp(`^(index|pointer|name|${row}) `).test(item.key))
        .toSorted((a, b) => b.y - a.y)
        .flatMap(words),
    );
