// Keeps each tab's case over a reload, and every edited case beyond that.

const PREFIX = 'pinchline edit ';
const MOST_EDITS = 40;

/** Newest first. */
export function earlier() {
  return Object.keys(localStorage).filter(key => key.startsWith(PREFIX)).map(key => JSON.parse(localStorage.getItem(key))).sort((a, b) => b.time - a.time);
}

/** False if the browser has no room. `start` tells which file the server started with. */
export function keep(start, work, text) {
  try {
    const entry = JSON.stringify({start, work, text, time: Date.now()});
    sessionStorage.setItem('pinchline ' + start, entry);
    if (work.edited) {
      if (localStorage.length > MOST_EDITS) {
        earlier().slice(MOST_EDITS).forEach(edit => localStorage.removeItem(PREFIX + edit.work.id));
      }
      localStorage.setItem(PREFIX + work.id, entry);
    }
    return true;
  } catch {
    return false;
  }
}

/** This tab's case; or for a new tab, a copy of the latest edit. */
export function restore(start) {
  const latest = earlier().find(edit => edit.start === start);
  return JSON.parse(sessionStorage.getItem('pinchline ' + start)) ?? (latest && {...latest, work: {...latest.work, id: null, edited: false}});
}
