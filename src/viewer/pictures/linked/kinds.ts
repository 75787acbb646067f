import type { LinkedPicture } from '../../../core/picture-linked.js';
import type { Drawers } from '../look.js';
import { heap, linkedTree, tree } from './trees.js';

export const LINKED: Drawers<LinkedPicture> = {
  heap: [heap, ' as a tree'],
  tree: [tree, ''],
  linkedTree: [linkedTree, ' as a tree'],
};
