import { describe, expect, it } from 'vitest';
import { buildTrie, trieSearch } from 'gotostep/algorithms';
import * as input from 'gotostep/inputs';
import { readArgument, readArguments } from '../../src/readers/arguments.js';

const read = (text, notes = []) => readArgument(input.keys('keys'), text, [], { note: (note) => notes.push(note) });

describe('a list of numbers', () => {
  it.each([
    '503,87,-512',
    '503, 87, -512,',
    '503 087 -512',
    '503;87;-512',
    '503\t87\t-512',
    '503\n87\n-512\n',
    '503\r\n87\r\n-512\r\n',
    '503\r87\r-512',
    '\uFEFF503\n\n  87  \n\n-512',
    '503, 87,\n-512',
    '503 87\n-512',
    'key\n503\n87\n-512',
    'Sort key (2024)\n503\n87\n-512',
    'My export\n\nkey\n503\n87\n-512',
    '# made today\n503\n87\n-512',
    'sep=;\na;b;c\n503;87;-512',
    '"Value"\r\n"503"\r\n"87"\r\n"-512"\r\n',
    '503,,\n87,,\n,,\n-512,,',
    '"503 087 -512"',
    '+503 87 −512',
    '５０３，８７，－５１２',
    '[503, 087, -512,]',
    '[503 87 -512]',
    '// keys\n[503, /* small */ 87, -512]',
    '```json\n[503, 87, -512]\n```\n',
  ])('reads %j', (text) => expect(read(text)).toEqual([503, 87, -512]));

  it.each([
    ['', []],
    ['5', [5]],
    ['1,5', [1, 5]],
    ['503,087,512', [503, 87, 512]],
    ['503 087 512\n161 908 170', [503, 87, 512, 161, 908, 170]],
    ['503,87,512\n61,908,170\n897', [503, 87, 512, 61, 908, 170, 897]],
    ['1.5 .25 1e3 -Infinity 0x10 1_000', [1.5, 0.25, 1000, -Infinity, 16, 1000]],
    ['1,9007199254740991', [1, 9007199254740991]],
    ['1,9007199254740993', [1n, 9007199254740993n]],
    ['[1,-9007199254740993]', [1n, -9007199254740993n]],
    ['5n,3', [5n, 3n]],
    ['[5n,3]', [5n, 3n]],
  ])('reads %j as %o', (text, keys) => expect(read(text)).toEqual(keys));

  it.each([
    ['25\n1,000\n7', /^line 2: "1,000" could be one number or several/],
    ['key\n\n1,5\n2,25', /^line 3: "1,5" could be/],
    ['1,000,000\n2,500,000', /^line 1: "1,000,000" could be/],
    ['1,5;2,5', /^"1,5" could be/],
    ['1,000', /^"1,000" could be/],
    ['25\n1 000', /^line 2: "1 000" could be/],
    ['25\n1\u00a0000', /^line 2: .* could be/],
    ['25\n"1,000"', /^line 2: "1,000" is no plain number/],
    ['$5\n$6', /^line 1: "\$5" is no plain number/],
    ["25\n1'000", /^line 2: "1'000" is no plain number/],
    ['503\n5l2\n87', /^line 2: "5l2" is not a number/],
    ['5l2\n503\n87', /^line 1: "5l2" is not a number/],
    ['1\n2\nTotal', /^line 3: "Total" is not a number/],
    ['id,key\n1,503\n2,87', /^line 1: "id,key" heads a table of 2 columns/],
    ['key\n', /^line 1: "key" could be a header or a key/],
    ['keys = [a, b]', /has a bracket/],
    ['[1,\n2', /^line 2, column 2: expected a value or "]", but the text ends/],
    ['1 NaN', /keys\[1\] must be a number \(not NaN\)/],
  ])('refuses %j', (text, message) => {
    expect(() => read(text)).toThrow(
      expect.objectContaining({ name: 'InputError', message: expect.stringMatching(message) }),
    );
  });

  it.each(['\n', '\r\n', ',', ', ', ' ', ';'])('reads a long list parted by %j', (mark) => {
    const keys = Array.from({ length: 3000 }, (_, i) => 7 * i - 5000);
    expect(read(keys.join(mark))).toEqual(keys);
  });

  it('finds an ambiguous line in a long list', () => {
    expect(() => read(`${'12345\n'.repeat(3000)}1,000\n`)).toThrow(/^line 3001: "1,000"/);
  });

  it.each([
    ['size\n1\n2', 'line 1, "size", is taken as a header'],
    ['1,,2', 'an empty place in the list is left out'],
    ['["1","2"]', 'the numbers are in quotes, so they are taken as text'],
  ])('says what it made of %j', (text, note) => {
    const notes = [];
    read(text, notes);
    expect(notes).toEqual([note]);
  });
});

describe('a list of words', () => {
  it.each([
    ['pear apple', ['pear', 'apple']],
    ['New York, Boston', ['New York', 'Boston']],
    ['Boston\nNew York\nRome', ['Boston', 'New York', 'Rome']],
    ['"a,b",c,"say ""x"""', ['a,b', 'c', 'say "x"']],
    ["it's,O'Hara", ["it's", "O'Hara"]],
    ['pear\napple\n007', ['pear', 'apple', '007']],
    ['null,true,x', ['null', 'true', 'x']],
    ['# word\npear\napple', ['pear', 'apple']],
    ["[pear, 'an apple']", ['pear', 'an apple']],
  ])('reads %j', (text, keys) => expect(read(text)).toEqual(keys));

  it.each([
    ['word\npear\napple', /^line 1: "word" could be a header or a key/],
    ['Ada Lovelace\nAlan Turing', /^line 1: "Ada Lovelace" could be one key or several/],
  ])('refuses %j', (text, message) => expect(() => read(text)).toThrow(message));
});

it('keeps digits as text where the parameter holds words', () => {
  expect(readArguments(trieSearch, ['087,12', '087'])).toEqual([buildTrie(['087', '12']), '087']);
});
