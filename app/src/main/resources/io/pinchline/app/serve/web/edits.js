// Changes to a case's text that keep its comments and layout.

const DTMIN = /^((?:[ \t]*|[^#\n]*[{,][ \t]*)"?dtmin"?:[ \t]*["']?)([-\d.]+(?:e[-+]?\d+)?)[ \t]*([^\s,}#"']*)/m;

function asJson(text) {
  try {
    return text.trimStart().startsWith('{') ? JSON.parse(text) : null;
  } catch {
    return null;
  }
}

/** Puts an entry at the end of a top-level map. Its value is JSON, which YAML reads too. */
export function withEntry(text, section, key, value) {
  const json = asJson(text);
  if (json) {
    return JSON.stringify({...json, [section]: {...json[section], [key]: value}}, null, 2) + '\n';
  }
  const lines = text.trimEnd().split('\n');
  const start = lines.findIndex(line => line.startsWith(section + ':'));
  if (start < 0) {
    return [...lines, section + ':', ...block(key, value, '  ', '  '), ''].join('\n').trimStart();
  }
  if (/^\w+:\s*\{/.test(lines[start])) {
    lines[start] = lines[start].replace(/\{\s*(\}?)/, (all, close) => `{${word(key)}: ${flow(value)}${close || ', '}`);
    return lines.join('\n') + '\n';
  }
  const next = lines.findIndex((line, row) => row > start && /^[^\s#]/.test(line));
  const own = lines.slice(start + 1, next < 0 ? undefined : next);
  const indent = own.find(line => /^\s+[^\s#]/.test(line))?.match(/^\s+/)[0] ?? '  ';
  lines.splice(start + 2 + own.findLastIndex(line => /^\s+\S/.test(line)), 0, ...block(key, value, indent, indent));
  return lines.join('\n') + '\n';
}

function block(key, value, indent, step) {
  return flow(value).length > 90 && indent === step
    ? [`${indent}${word(key)}:`, ...Object.entries(value).flatMap(([name, inner]) => block(name, inner, indent + step, step))]
    : [`${indent}${word(key)}: ${flow(value)}`];
}

function flow(value) {
  return Array.isArray(value) ? `[${value.map(flow).join(', ')}]`
    : typeof value === 'object' ? `{${Object.entries(value).map(([key, inner]) => `${word(key)}: ${flow(inner)}`).join(', ')}}`
      : word(String(value));
}

function word(text) {
  return /^\w[\w ./%-]*$/.test(text) && !/^null$/i.test(text) ? text : JSON.stringify(text);
}

/** Null if the text has none. */
export function dtminOf(text) {
  const found = text.match(DTMIN);
  return found ? {number: Number(found[2]), unit: found[3] || 'K'} : null;
}

export function withDtmin(text, number) {
  const value = `${number} ${dtminOf(text)?.unit ?? 'K'}`;
  return DTMIN.test(text) ? text.replace(DTMIN, (all, lead) => lead + value) : withEntry(text, 'pinch', 'dtmin', value);
}

/** A unit of the palette under a name. An inlet that is given no stream gets a feed of its own. */
export function withUnit(text, entry, name, inlets) {
  let changed = text;
  const streams = Object.entries(entry.feeds).map(([inlet, feed], i) => {
    if (!inlets[i]) {
      changed = withEntry(changed, 'feeds', `${name}-${inlet}`, feed);
    }
    return [inlet, inlets[i] || `${name}-${inlet}`];
  });
  const named = word => word.startsWith('<') ? Object.fromEntries(streams)[word.slice(1)] : word.startsWith('>') ? `${name}-${word.slice(1)}` : word;
  const fill = value => Array.isArray(value) ? value.map(fill)
    : typeof value === 'object' ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [named(key), fill(inner)]))
      : typeof value === 'string' ? named(value) : value;
  return withEntry(changed, 'units', name, fill(entry.unit));
}
