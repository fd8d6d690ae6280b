/**
 * Where a module's `export default` statement starts and ends, where its value starts, and the name
 * that it declares, if any. Undefined for a module without that statement.
 */
export async function findDefaultExport(code) {
  const { javascriptLanguage } = await import('@codemirror/lang-javascript');
  const statements = javascriptLanguage.parser.parse(code).topNode.getChildren('ExportDeclaration');
  const statement = statements.find((each) => each.getChild('default'));
  const value = statement?.getChild('default').nextSibling;
  if (!value) return undefined;
  const name = value.name === 'FunctionDeclaration' && value.getChild('VariableDefinition');
  const { from, to } = statement;
  return { from, to, valueFrom: value.from, name: name && code.slice(name.from, name.to) };
}
