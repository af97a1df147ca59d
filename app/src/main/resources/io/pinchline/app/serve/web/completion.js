// Offers the keys and choices that the schema allows where the cursor is.

const KEY = String.raw`("[^"]*"|'[^']*'|[^\s:{}\[\],#][^:{}\[\],#]*)`;

const bare = key => key.trim().replace(/^["']|["']$/g, '');

/** The keys that lead to the end of some text, each with its row; and whether a value comes next. */
function placeOf(text) {
  const path = [];
  let depth = 0;
  let key = null;
  text.split('\n').forEach((line, row, lines) => {
    const code = line.replace(/(^|\s)#.*/, '');
    const indent = code.match(/^[\s-]*/)[0].length;
    if (depth === 0 && (code.trim() || row === lines.length - 1)) {
      path.push(...(key ? [key] : []));
      key = null;
      while (path.length && path.at(-1).indent >= indent) {
        path.pop();
      }
    }
    for (const [token, name] of code.slice(indent).matchAll(new RegExp(KEY + String.raw`:(?=\s|$)|[{}\[\],]`, 'g'))) {
      if (name) {
        key = {name: bare(name), indent, row};
      } else {
        if ('{['.includes(token)) {
          path.push(key ?? {name: null, indent, row});
          depth++;
        } else if (token !== ',' && depth > 0) {
          path.pop();
          depth--;
        }
        key = null;
      }
    }
  });
  return {path: [...path, ...(key ? [key] : [])].filter(step => step.name !== null), value: key !== null};
}

/** A schema with its alternatives and list items, and the variant for a unit's type. */
function forms(schema, type) {
  const inner = [...schema.anyOf ?? [], ...(schema.items ? [schema.items] : []),
    ...(schema.allOf ?? []).filter(variant => type.includes(variant.if.properties.type.const)).map(variant => variant.then)];
  return [schema, ...inner.flatMap(one => forms(one, type))];
}

/** The types that the unit which starts in a row has. */
function typeAt(lines, unit) {
  const end = lines.findIndex((line, row) => row > unit.row && line.trim() && line.search(/\S/) <= unit.indent);
  const written = lines.slice(unit.row, end < 0 ? undefined : end).join('\n').match(/\btype"?:\s*(\[[^\]]*|[^,}\n]*)/);
  return written?.[1].match(/[\w-]+/g) ?? [];
}

export function completer(schema) {
  return {
    identifierRegexps: [/[\w-]/],
    getCompletions(editor, session, cursor, prefix, done) {
      const lines = session.getDocument().getAllLines();
      const {path, value} = placeOf([...lines.slice(0, cursor.row), lines[cursor.row].slice(0, cursor.column)].join('\n'));
      const type = path[0]?.name === 'units' && path[1] ? typeAt(lines, path[1]) : [];
      const here = path.reduce((schemas, step) => schemas.map(one => one.properties?.[step.name] ?? one.additionalProperties)
        .filter(Boolean).flatMap(one => forms(one, type)), [schema]);
      done(null, value
        ? here.flatMap(one => one.enum ?? []).map(choice => ({value: choice}))
        : here.flatMap(one => Object.entries(one.properties ?? {})).filter(([, key]) => key.description)
          .map(([name, key]) => ({caption: name, value: name + ': ', docText: key.description})));
    },
  };
}
