import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Props } from './actions.js';
import { save } from './save.js';
import type { State } from './state.js';

const FORMS = [
  ['text', 'Text', '.steps'],
  ['typescript', 'TypeScript', '.ts'],
  ['loops', 'Loops', '-loops.ts'],
] as const;

/** The beginning of a file's name: that of the reader's own file, or else the algorithm's title. */
function stem({ writing, home, entry }: State): string {
  if (writing!.isFile) return home.title.replace(/\.steps$/i, '');
  const words = entry?.title?.toLowerCase().match(/[\p{L}\p{N}]+/gu);
  return words?.join('-').slice(0, 60) ?? 'mine';
}

export function Downloads({ state, actions }: Props): JSX.Element {
  const [said, setSaid] = useState<{ about: string; words: string }>();
  const download = async ([form, , ending]: (typeof FORMS)[number]): Promise<void> => {
    actions.desk.read();
    const { writing, entry } = actions.state;
    const { text, reading } = writing!;
    const file = stem(actions.state) + ending;
    const say = (words: string): void => setSaid({ about: text, words });
    if (form === 'text') return save(file, text);
    if (reading.errors.length > 0) return say('Mend the errors first.');
    say('Converting…');
    const name = reading.names.find((each) => each === entry?.name);
    const made = await actions.converter.convert({ form, text, name });
    say('code' in made ? '' : `It cannot be made: ${made.refusal}`);
    if ('code' in made) save(file, made.code);
  };
  return (
    <div class="downloads">
      <span class="muted">Download</span>
      <span class="joined">
        {FORMS.map((form) => (
          <button aria-label={`Download the ${form[1]}`} onClick={() => download(form)}>
            {form[1]}
          </button>
        ))}
      </span>
      <span role="status">{said?.about === state.writing!.text && said.words}</span>
    </div>
  );
}
