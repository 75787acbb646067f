/** How Prettier lays out the loops, in Node and in the viewer. The text in an `html` or `css` template is data. */
export const STYLE = {
  parser: 'babel-ts',
  singleQuote: true,
  printWidth: 120,
  embeddedLanguageFormatting: 'off',
} as const;
