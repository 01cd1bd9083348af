/** Makes every write of a plan to the database fail, as a full disk does, until `window.full` is cleared. */
export const fillDatabase = () => {
  const put = IDBObjectStore.prototype.put;
  window.full = true;
  IDBObjectStore.prototype.put = function (...args) {
    if (window.full) throw new DOMException("No room", "QuotaExceededError");
    return put.apply(this, args);
  };
};

/** The records in one store of the app's database. */
export const readRecords = (page, store = "plans") =>
  page.evaluate(
    (store) =>
      new Promise((done) => {
        indexedDB.open("dmo-planner").onsuccess = ({ target: { result } }) => {
          result.transaction(store).objectStore(store).getAll().onsuccess = ({ target }) => done(target.result);
          result.close();
        };
      }),
    store,
  );
