import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Props } from './actions.js';
import { Catalog } from './catalog.js';
import { IconButton } from './icon.js';
import { SHORTCUTS } from './keys.js';
import { Phrases, Texts } from './texts.js';

function Dialog({
  title,
  actions,
  state,
  children,
}: Props & { title: string; children: ComponentChildren }): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  const close = (): void => actions.store.set({ dialog: undefined });
  useLayoutEffect(() => {
    const dialog = element.current!;
    dialog.showModal();
    // Closing it gives the focus back to where it was.
    return () => dialog.close();
  }, []);
  return (
    <dialog
      ref={element}
      class={state.dialog}
      aria-labelledby="dialog-title"
      onCancel={close}
      onClick={(event) => event.target === element.current && close()}
    >
      <div class="sheet">
        <h2 id="dialog-title">{title}</h2>
        {children}
        <IconButton icon="close" class="quiet close" label="Close" onClick={close} />
      </div>
    </dialog>
  );
}

function Help(): JSX.Element {
  return (
    <>
      <dl>
        {SHORTCUTS.map(({ shown, does }) => (
          <div>
            <dt>
              {shown.map((key) => (
                <kbd>{key}</kbd>
              ))}
            </dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
      <p>
        Click a step’s label for a breakpoint on it, a variable’s name to stop when it changes, and a value to go to the
        step that last changed it.
      </p>
      <p>
        Where there are calls, click a row of the call stack to see that frame. Stepping over and out goes by the frame
        on show.
      </p>
      <p>
        In the pictures, a heavy border marks what the last step changed, and a dashed one what it read. Click a
        picture’s caption to give it the whole pane.
      </p>
    </>
  );
}

const DIALOGS = {
  catalog: ['Algorithms', Catalog],
  help: ['Keys', Help],
  texts: ['Examples and drafts', Texts],
  phrases: ['Phrases', Phrases],
} as const;

export function Dialogs(props: Props): JSX.Element | null {
  const { dialog } = props.state;
  if (!dialog) return null;
  const [title, Content] = DIALOGS[dialog];
  return (
    <Dialog key={dialog} title={title} {...props}>
      <Content {...props} />
    </Dialog>
  );
}
