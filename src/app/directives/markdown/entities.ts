// The build puts this in place of the `entities` package, whose table of names is over half of markdown-it's weight.

/** Reads one character reference such as `&eacute;`, and gives back one that the browser does not know. */
export function decodeHTMLStrict(reference: string): string {
  if (!/^&[a-z][a-z0-9]*;$/i.test(reference)) return reference;
  // Within an attribute, `&notice;` is not read as `&not` and `ice;`.
  const { body } = new DOMParser().parseFromString(`<body title="${reference}">`, 'text/html');
  return body.title;
}
