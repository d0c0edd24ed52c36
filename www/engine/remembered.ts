const KEPT = 4;

/** `make`, keeping its last few results. Wasm's memory is not collected, so `free` is given each one that goes. */
export function remembered<In, Out>(make: (input: In) => Out, free: (made: Out) => void): (input: In) => Out {
  const recent = new Map<string, Out>();
  return (input) => {
    const name = JSON.stringify(input);
    const made = recent.get(name) ?? make(input);
    recent.delete(name);
    recent.set(name, made);
    for (const [oldName, old] of [...recent].slice(0, -KEPT)) {
      free(old);
      recent.delete(oldName);
    }
    return made;
  };
}
