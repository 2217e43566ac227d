// Keeps a page that has been left from holding the store.
//
// Safari freezes such a page in its back/forward cache, with its transactions unfinished. They then block every read
// and write of the next page, which can neither resume the call nor save another. So they are aborted as the page is
// left, and no more can begin until it is shown again. The queue of writes keeps its batch, and tries again then.

const page = {
  frozen: false,
  /** @type {Set<IDBDatabase>} */
  connections: new Set(),
  /** @type {Set<IDBTransaction>} Reads too: one blocks a write, which blocks all later reads. */
  transactions: new Set(),
};

function letGo() {
  for (const transaction of page.transactions) {
    try {
      transaction.abort();
    } catch {
      // It is being committed, which needs nothing more from the page.
    }
  }
  for (const db of page.connections) db.close();
  page.connections.clear();
}

/** @param {IDBDatabase} db It is closed when the page is left, and its transactions are aborted. */
export function closeWhenLeft(db) {
  const begin = db.transaction.bind(db);
  db.transaction = (...values) => {
    const transaction = begin(...values);
    const forget = () => page.transactions.delete(transaction);
    page.transactions.add(transaction);
    for (const end of ["complete", "abort"]) transaction.addEventListener(end, forget);
    return transaction;
  };
  page.connections.add(db);
  if (page.frozen) letGo();
}

export function watchPageCache() {
  addEventListener("pageshow", () => Object.assign(page, { frozen: false }));
  window.addEventListener("pagehide", ({ persisted }) => {
    page.frozen = persisted;
    if (persisted) letGo();
  });
}
