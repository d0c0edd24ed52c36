// A small cache of wasm objects, which drops the least recently used.

/** Enough for the four matrices of a key and another key. */
const CACHE_SIZE = 4;

/** Caches the last few results of `make`. Wasm objects are not collected, so `free` gets each old one. */
export function memoize<In, Out>(make: (input: In) => Out, free: (value: Out) => void): (input: In) => Out {
  // A Map keeps the order of insertion, so its first entry is the least recently used.
  const cache = new Map<string, Out>();
  return (input) => {
    const key = JSON.stringify(input);
    const value = cache.get(key) ?? make(input);
    cache.delete(key);
    cache.set(key, value);
    for (const [oldKey, oldValue] of cache) {
      if (cache.size <= CACHE_SIZE) break;
      cache.delete(oldKey);
      free(oldValue);
    }
    return value;
  };
}
