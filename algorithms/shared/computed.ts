/** A list for a picture whose items are worked out only when they are drawn, so that its length costs nothing. */
export function computed<T>(length: number, item: (index: number) => T): T[] {
  const isItem = (key: string | symbol): boolean =>
    typeof key === 'string' && /^\d+$/.test(key) && Number(key) < length;
  return new Proxy<T[]>([], {
    get: (list, key) => (key === 'length' ? length : isItem(key) ? item(Number(key)) : Reflect.get(list, key)),
    has: (list, key) => isItem(key) || key in list,
  });
}
