import type { LinkedPicture } from '../../../core/picture-linked.js';
import type { Drawers } from '../look.js';
import { heap, linkedTree } from './array-trees.js';
import { forest } from './forest.js';
import { graph } from './graph.js';
import { linkedNodes } from './linked-nodes.js';
import { nodes } from './nodes.js';
import { tree } from './object-tree.js';

export const LINKED: Drawers<LinkedPicture> = {
  heap: [heap, ' as a tree'],
  tree: [tree, ''],
  linkedTree: [linkedTree, ' as a tree'],
  forest: [forest, ' as a forest'],
  graph: [graph, ' as a graph'],
  nodes: [nodes, ''],
  linkedNodes: [linkedNodes, ' as nodes'],
};
