import { clone } from '../../values/clone.js';
import type { Copier } from '../../values/copier.js';
import { isSealedOff, kindOf } from '../../values/kinds.js';

const canWait = (item: object): boolean =>
  /^(record|list)$/.test(kindOf(item)) && Object.isExtensible(item) && !isSealedOff(item);

/** A deep copy whose parts are made when they are first read, so that it costs little however large the value is. */
export function standIn<T>(value: T, copier: Copier): T {
  const copies = new Map<object, object>();
  const copied = (original: object, copy: object): void => void copies.set(original, copy).set(copy, copy);
  const instead = (item: object): object | undefined =>
    copies.get(item) ?? (copier.keeps(item) ? item : canWait(item) ? waiting(item) : undefined);
  const copyOf = <Part>(part: Part): Part => clone(part, { instead, copied });

  function waiting(item: object): object {
    const shell = clone(item, { instead: (part) => (part === item ? undefined : part) });
    const proxy = new Proxy(shell, {
      get(_, name, self) {
        const part: unknown = Reflect.get(shell, name, self);
        return Object.hasOwn(shell, name) ? copyOf(part) : part;
      },
    });
    copied(shell, proxy);
    return proxy;
  }
  return copyOf(value);
}
