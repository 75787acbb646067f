const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export const superscript = (exponent: number): string =>
  String(exponent).replace(/\d/g, (digit) => RAISED[Number(digit)]);
