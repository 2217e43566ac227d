// Made-up calls for the tests of this folder. Import it first: it also stands in for the page's settings.
globalThis.document = { getElementById: () => ({ textContent: '{"eventFormat": 1}' }) };
globalThis.location = { search: "" };

/** A call with these events after `opened`, each as [type, data]. */
export function callWith(id, events = [], { stream = "call", paperTime, pack = "aichi-2009" } = {}) {
  const time = paperTime ?? 5000;
  const all = [["opened", { paper: paperTime !== undefined }], ...events];
  const made = all.map(([type, data = {}]) => ({ stream, type, data, occurred: time, recorded: 5000 }));
  return { id, pack, events: made, rendered: null, row: null };
}
