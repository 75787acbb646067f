export { additiveRandom } from './additive-random.js';
export { polarNormal } from './polar-normal.js';
export { ratioNormal } from './ratio-normal.js';
export { reservoirSample } from './reservoir-sample.js';
export { selectionSample } from './selection-sample.js';
export { shuffle } from './shuffle.js';
