export { type AgainstOptions, type AgainstReport, checkAgainst } from './check-against.js';
export { type CaseOptions, checkForms, type FormsReport } from './check-forms.js';
export { checkRuns, type RunsOptions, type RunsReport } from './check-runs.js';
export { assertEquivalent, equivalence, type EquivalenceOptions } from './equivalence.js';
export { formatReport } from './format-report.js';
export type { CompareOptions, Counterexample, Report } from './search.js';
