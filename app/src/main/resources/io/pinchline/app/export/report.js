// Hands a picture over as a file, and leads from a unit in a diagram to its sheet.
document.addEventListener('click', event => {
  const link = event.target.closest('figure a[download]');
  if (link) {
    const svg = new XMLSerializer().serializeToString(link.closest('figure').querySelector('svg'));
    link.href = URL.createObjectURL(new Blob([svg], {type: 'image/svg+xml'}));
  }
  const unit = event.target.closest('[data-unit]');
  const sheet = unit && [...document.querySelectorAll('[data-sheet]')].find(one => one.dataset.sheet === unit.dataset.unit);
  if (sheet && document.dispatchEvent(new CustomEvent('sheet', {detail: sheet, cancelable: true}))) {
    sheet.scrollIntoView();
  }
});
