import { render } from 'preact';
import type { PageData } from '../protocol.js';
import { Actions } from './actions.js';
import { keepAddress } from './address.js';
import { App } from './app.js';
import { listenToKeys } from './keys.js';
import { followSaves } from './saves.js';
import { Store } from './state.js';
import { restoreTheme } from './theme.js';

restoreTheme();
const data: PageData = JSON.parse(document.getElementById('data')!.textContent!);
const store = new Store(data);
const actions = new Actions(store);
keepAddress(actions);

let drawing = false;
function draw(): void {
  drawing = false;
  const { entry } = store.state;
  document.title = entry ? `${entry.title ?? entry.name} – gotostep` : 'gotostep';
  render(<App state={store.state} actions={actions} />, document.getElementById('app')!);
}
store.subscribe(() => {
  if (!drawing) queueMicrotask(draw);
  drawing = true;
});
draw();

listenToKeys(actions);
if (data.served === 'module') followSaves(actions);
