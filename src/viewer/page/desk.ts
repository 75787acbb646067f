import type * as EditorScript from '../editor/main.js';
import { type Link, textOf } from '../link.js';
import { pack, unpack } from '../packing.js';
import { type Bundle, textBundle } from '../protocol.js';
import { type Draft, Drafts, newDraftId } from './drafts.js';
import type { Driver } from './driver.js';
import { type Example, EXAMPLES } from './examples.js';
import { choicesOf, type Store, type Writing } from './state.js';
import type { Wish } from './wish.js';

type Kit = typeof EditorScript;
declare const gotostepEditor: Kit;

/** A text of more characters than this would hold up the keys, so it is read only in a pause of the typing. */
const LONG = 6000;
const PAUSE_MS = 250;

const START: Wish = { name: '', step: 0 };
const OWN = 'Your text';

/** The page's policy knows this script by its digest, and would run no other. */
async function loadKit(packed: string): Promise<Kit> {
  document.head.append(Object.assign(document.createElement('script'), { textContent: await unpack(packed) }));
  return gotostepEditor;
}

interface Opening {
  readonly text: string;
  /** What to call it until it is changed. */
  readonly title: string;
  readonly link?: Wish;
  readonly draft?: string;
  /** Whether the reader has come to type. */
  readonly isFocused?: boolean;
}

/** Decides what is on show: the page's own catalog, module or file, or a text that the reader brings or writes. */
export class Desk {
  readonly drafts = new Drafts();
  /** There from the first text on. */
  kit: Kit | undefined;
  private loading: Promise<Kit> | undefined;
  /** The latest of the openings that wait for the kit. Any before it has been overtaken. */
  private awaited: object | undefined;
  private packed: { readonly text: string; readonly as: string } | undefined;
  /** What has been typed and not yet read. */
  private typed: string | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly store: Store,
    private readonly driver: Driver,
  ) {}

  /** The link to what is on show, once there is one. It carries the text in the editor, errors and all. */
  get link(): Link | undefined {
    const {
      runLink,
      store: { state },
    } = this;
    const tab = state.tab === 'loops' ? state.tab : undefined;
    return runLink && { ...runLink, tab, growth: state.tab === 'growth' ? choicesOf(state) : undefined };
  }

  private get runLink(): Link | undefined {
    const { writing, home } = this.store.state;
    if (this.awaited) return undefined;
    if (!writing || writing.text === home.text) return this.driver.link;
    if (this.packed?.text !== writing.text) return undefined;
    return { ...((this.driver.settled && this.driver.link) || this.driver.wanted), packed: this.packed.as };
  }

  /** `draft` names the draft that was open at this place in the browser's history. It may be newer than the link. */
  follow(link: Wish = START, draft?: string): void {
    const { packed, growth, tab = 'trace', ...run } = { ...link, cause: 'address' as const };
    this.store.set({ dialog: undefined, tab: growth ? 'growth' : tab });
    if (growth) this.store.set({ growth: { name: run.name, choices: growth } });
    if (packed === undefined) return this.showHome(run);
    void this.open(async ({ LIMITS }) => {
      const own = draft === undefined ? undefined : this.drafts.get(draft);
      const text = own?.text ?? (await textOf(packed, LIMITS.characters));
      const same = own ?? this.drafts.all().find((each) => each.text === text);
      const example = EXAMPLES.find((each) => each.text === text);
      return { text, title: same ? OWN : example ? 'An example' : 'From a link', link: run, draft: same?.id };
    });
  }

  showHome(link: Wish = START): void {
    const { home, writing, entry } = this.store.state;
    const { text, title } = home;
    this.read();
    this.awaited = undefined;
    if (entry && writing?.text === text) return this.driver.open(link);
    if (text !== undefined) return void this.open(async () => ({ text, title, link }));
    this.store.set({ writing: undefined });
    this.driver.begin(home, link);
    this.driver.load(home);
  }

  /** Takes in a new version of the page's own file, and shows it. */
  saved(home: Bundle): void {
    this.read();
    const { writing, home: before } = this.store.state;
    const { text, title } = home;
    if (home.fault !== undefined && before.text !== undefined) return this.store.set({ fault: home.fault });
    this.store.set({ home });
    if (!writing && text === undefined) return this.driver.load(home);
    if (!writing?.isFile || text === undefined) return this.showHome();
    // What the reader has changed in the page stays behind, as a draft.
    const draft = writing.text === before.text ? writing.draft : newDraftId();
    this.take({ ...writing, text, title, draft, sheet: writing.sheet + 1, summons: 0, isStored: true });
  }

  /** Brings up the editor: on the text on show, or else the latest draft, or else the first example. */
  write(): void {
    const { writing } = this.store.state;
    this.store.set({ dialog: undefined });
    if (writing) return this.store.set({ writing: { ...writing, isShown: true, summons: writing.summons + 1 } });
    const [latest] = this.drafts.all();
    if (latest) this.openDraft(latest);
    else this.openExample(EXAMPLES[0]);
  }

  hide(): void {
    this.store.set({ writing: { ...this.store.state.writing!, isShown: false } });
  }

  openDraft({ id, text }: Draft): void {
    this.store.set({ dialog: undefined, notice: undefined });
    void this.open(async () => ({ text, title: OWN, draft: id, isFocused: true }));
  }

  openExample({ text, input }: Example): void {
    this.store.set({ dialog: undefined, notice: undefined });
    const link = { ...START, given: { texts: input } };
    void this.open(async () => ({ text, title: 'An example', link, isFocused: true }));
  }

  /** Hears every change in the editor. The draft is stored at once, and keys that are waiting are heard before it is read. */
  edit(text: string): void {
    const writing = this.store.state.writing!;
    // If another tab has changed this draft, both versions are kept.
    const stored = this.drafts.get(writing.draft);
    const draft = stored && stored.text !== (this.typed ?? writing.text) ? newDraftId() : writing.draft;
    const isStored = this.drafts.keep(draft, text);
    if (draft !== writing.draft || isStored !== writing.isStored)
      this.store.set({ writing: { ...writing, draft, isStored } });
    this.typed = text;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.read(), text.length > LONG ? PAUSE_MS : 0);
  }

  /** Catches up with the editor. */
  read(): void {
    const { typed: text, store } = this;
    const { writing, home } = store.state;
    this.typed = undefined;
    if (text === undefined || !writing) return;
    store.set({ notice: undefined });
    this.take({ ...writing, text, title: text === home.text ? home.title : OWN });
  }

  private async open(find: (kit: Kit) => Promise<Opening>): Promise<void> {
    const { store, driver } = this;
    const turn = (this.awaited = {});
    try {
      this.kit = await (this.loading ??= loadKit(store.data.packedEditor));
      const { text: found, title, link = START, draft = newDraftId(), isFocused } = await find(this.kit);
      if (this.awaited !== turn) return;
      this.awaited = this.typed = undefined;
      // The editor has one kind of line break, and the reading's offsets must be the editor's.
      const text = found.replace(/\r\n?/g, '\n');
      const sheet = (store.state.writing?.sheet ?? 0) + 1;
      const isFile = text === store.state.home.text;
      driver.begin(textBundle(title, text), link);
      this.take({ text, title, draft, sheet, isFile, isShown: true, isStored: true, summons: isFocused ? 1 : 0 });
    } catch (error) {
      if (this.awaited !== turn) return;
      this.awaited = undefined;
      store.set({ notice: (error as Error).message });
      const { entry, writing, home } = store.state;
      if (!entry && !writing && (this.kit || home.text === undefined)) this.showHome();
    }
  }

  /** Reads a text, and runs it if it has no errors. If it has, the run on show stays. */
  private take(writing: Omit<Writing, 'reading'>): void {
    const { text, title } = writing;
    this.driver.prepare(text);
    const reading = this.kit!.examine(text);
    if (reading.errors.length === 0) this.driver.load({ ...textBundle(title, text), reading });
    this.store.set({ writing: { ...writing, reading }, fault: undefined });
    if (text.length > this.kit!.LIMITS.characters) return;
    void pack(text).then((as) => text === this.store.state.writing?.text && (this.packed = { text, as }));
  }
}
