export type { Clauses as CnfClauses } from './formula.js';
export { hornCore } from './horn-core.js';
export { parseDimacs } from './parse-dimacs.js';
export { type NamedClauses, nameLiterals, parseKnuthSat } from './parse-knuth-sat.js';
export { satBacktrack } from './sat-backtrack.js';
export { satCdcl, type SatCdclOptions } from './sat-cdcl.js';
export { satDpll } from './sat-dpll.js';
export { satWatched } from './sat-watched.js';
export { walkSat, type WalkSatOptions } from './walk-sat.js';
