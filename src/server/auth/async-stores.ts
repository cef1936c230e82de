/** An `AsyncLocalStorage`. While any is switched on, every promise in the process is slower. */
interface Store {
  disable(): void;
}

const used = new Set<Store>();
let running = 0;

/** Runs work that switches these stores on, and switches them off once no such work is left. */
export async function whileNeeded<Result>(stores: Store[], work: () => Promise<Result>): Promise<Result> {
  for (const store of stores) used.add(store);
  running++;
  try {
    return await work();
  } finally {
    if (--running === 0) for (const store of used) store.disable();
  }
}
