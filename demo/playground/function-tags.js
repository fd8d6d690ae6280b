import { findDefaultExport } from '../../dist/playground/editor.js';

const escapeLast = (text) => `${text.slice(0, -1)}\\x${text.at(-1).charCodeAt(0).toString(16)}`;

// These would end a script element, or keep it from ending. Both languages read \x in a string.
const inScript = (code) => code.trim().replace(/<\/script|<!--/gi, escapeLast);

async function javascriptTags(code) {
  const found = await findDefaultExport(code);
  if (!found)
    return {
      note: 'The function is left out, since only one that follows export default can be copied.',
    };
  const { from, to, valueFrom, name } = found;
  const assign = "document.querySelector('#dashboard').func =";
  const value = code.slice(valueFrom, to).replace(/;$/, '');
  const statement = name ? `${value}\n${assign} ${name};` : `${assign} ${value};`;
  const module = code.slice(0, from) + statement + code.slice(to);
  return {
    tags: `<script type="module">\n${inScript(module)}\n</script>`,
    note: /^\s*import\b/m.test(code) && "The function's import needs a bundler or an import map.",
  };
}

function pythonTags(code) {
  if (/^\s*(from|import)\s+playground\b/m.test(code)) {
    return { note: "The function is left out, since Python's plot exists only in the playground." };
  }
  return {
    tags: `<shao-python pyodide="pyodide/" for="dashboard" call="main">
<script type="text/python">\n${inScript(code)}\n</script>\n</shao-python>`,
    note: "Set pyodide to the URL of Pyodide's folder.",
  };
}

/** The `tags` that give this function to `#dashboard`, if any can, and a `note` for the user. */
export const functionTags = (language, code) =>
  language === 'python' ? pythonTags(code) : javascriptTags(code);
