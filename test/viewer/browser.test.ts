import { callsPage } from './calls-page.js';
import { catalogPage } from './catalog-page.js';
import { draftsPage } from './drafts-page.js';
import { editorPage } from './editor-page.js';
import { growthPage } from './growth-page.js';
import { inChromium } from './in-chromium.js';
import { modulePage } from './module-page.js';
import { textFilePage } from './text-file-page.js';

inChromium({
  'the catalog': catalogPage,
  'calls, nodes and odd states': callsPage,
  "a user's module": modulePage,
  'costs and growth': growthPage,
  'the editor': editorPage,
  'links and drafts of texts': draftsPage,
  "a user's text file": textFilePage,
});
