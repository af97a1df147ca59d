// Shows a report, and marks errors and warnings on their lines.
import {bytesOf} from './api.js';

const results = document.getElementById('results');
const markers = [];

export function say(text, fault = false) {
  Object.assign(document.getElementById('status'), {textContent: text, className: fault ? 'error' : ''});
}

/** What is shown is no longer the answer to what is written. */
export function outdate() {
  results.classList.add('stale');
}

export function showText(text) {
  results.replaceChildren(Object.assign(document.createElement('p'), {textContent: text}));
}

export function showReport(base64) {
  const page = new DOMParser().parseFromString(new TextDecoder().decode(bytesOf(base64)), 'text/html');
  const scrolled = results.scrollTop;
  results.replaceChildren(page.querySelector('.report'));
  results.classList.remove('stale');
  results.scrollTop = scrolled;
}

export function showMarks(editor, marks) {
  const placed = marks.filter(mark => mark.line > 0);
  const {Range} = ace.require('ace/range');
  markers.splice(0).forEach(marker => editor.session.removeMarker(marker));
  markers.push(...placed.map(mark => editor.session.addMarker(new Range(mark.line - 1, 0, mark.line - 1, 1), mark.level + '-line', 'fullLine')));
  editor.session.setAnnotations(placed.map(mark => ({row: mark.line - 1, type: mark.level, text: mark.message})));
  document.getElementById('marks').replaceChildren(...marks.slice(0, 200).map(mark => Object.assign(document.createElement('li'), {
    className: mark.level,
    textContent: (mark.line > 0 ? `Line ${mark.line}: ` : '') + mark.message,
    onclick() {
      editor.gotoLine(Math.max(1, mark.line));
      editor.focus();
    },
  })));
}

document.addEventListener('sheet', event => {
  event.preventDefault();
  document.querySelector('#sheet .report').replaceChildren(event.detail.cloneNode(true));
  document.getElementById('sheet').showModal();
});
