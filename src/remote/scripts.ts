/** Removes the indent of a script's first line of code, which comes from the HTML around it. */
function dedent(code: string): string {
  const indent = /^[ \t]*(?=[^\s#])/m.exec(code)?.[0] ?? '';
  return code.replace(new RegExp(`^${indent}`, 'gm'), '').replace(/^\s*\n/, '');
}

/** The code of the element's `<script type="text/python">` children. */
export const pythonScripts = (element: Element): string[] =>
  Array.from(element.querySelectorAll(':scope > script[type="text/python"]'), (script) =>
    dedent(script.textContent ?? ''),
  );
