import type { LinkedPicture } from '../../../core/picture-linked.js';
import type { Drawers } from '../look.js';
import { forest } from './forest.js';
import { graph } from './graph.js';
import { heap, linkedTree, tree } from './trees.js';

export const LINKED: Drawers<LinkedPicture> = {
  heap: [heap, ' as a tree'],
  tree: [tree, ''],
  linkedTree: [linkedTree, ' as a tree'],
  forest: [forest, ' as a forest'],
  graph: [graph, ' as a graph'],
};
