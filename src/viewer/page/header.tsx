import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { writeLink } from '../link.js';
import type { Props } from './actions.js';
import { Icon, IconButton } from './icon.js';
import { isOutdated, type Tab } from './state.js';
import { switchTheme } from './theme.js';

const TABS: readonly (readonly [Tab, string])[] = [
  ['trace', 'Trace'],
  ['loops', 'Structured form'],
  ['growth', 'Growth'],
];

export function Header({ state, actions }: Props): JSX.Element {
  const { entry, entries, tab, writing } = state;
  const [copied, setCopied] = useState('');
  const copy = async (): Promise<void> => {
    const { link } = actions.desk;
    setTimeout(() => setCopied(''), 3000);
    if (writing && !link)
      return setCopied(writing.text === state.home.text ? 'There is no run' : 'No link can hold this text');
    try {
      await navigator.clipboard.writeText(location.href.split('#')[0] + (link ? writeLink(link) : ''));
      setCopied('Link copied');
    } catch {
      setCopied('Copy it from the address bar');
    }
  };
  return (
    <header>
      <span class="brand">gotostep</span>
      <button class="choose" title="Choose an algorithm (/)" onClick={() => actions.store.set({ dialog: 'catalog' })}>
        <Icon name="search" />
        <span>Algorithms</span>
        {!writing && entries.length > 1 && <span class="count">{entries.length}</span>}
      </button>
      <button class="write" title="Type an algorithm as the book prints it (w)" onClick={() => actions.desk.write()}>
        <Icon name="write" />
        <span>Write your own</span>
      </button>
      <h1>
        {entry?.id && <span class="id">{entry.id}</span>} {entry ? (entry.title ?? entry.name) : state.bundle.title}
      </h1>
      {isOutdated(state) && <span class="outdated-sign">Last good run</span>}
      <span class="copied" role="status">
        {copied}
      </span>
      <nav class="tabs" aria-label="Views">
        {TABS.map(([name, title]) => (
          <button aria-pressed={tab === name} onClick={() => actions.store.set({ tab: name })}>
            {title}
          </button>
        ))}
      </nav>
      <span class="tools">
        <IconButton
          icon="link"
          class="quiet"
          label={`Copy a link to this ${tab === 'growth' ? 'plot' : 'step'}`}
          onClick={copy}
        />
        <IconButton icon="theme" class="quiet" label="Switch between light and dark" onClick={switchTheme} />
        <button
          class="square quiet"
          aria-label="Keys"
          title="Keys (?)"
          onClick={() => actions.store.set({ dialog: 'help' })}
        >
          ?
        </button>
      </span>
    </header>
  );
}
