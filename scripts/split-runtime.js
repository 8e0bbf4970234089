/** Splits a bundled ES module into its top-level declarations, so that `timber build` can choose among them. */
import { parse } from 'acorn';

export function splitModule(text) {
  const { body } = parse(text, { ecmaVersion: 'latest', sourceType: 'module' });
  const assigned = new Set();
  walk(body, (node) => {
    if (node.type === 'AssignmentExpression') assigned.add(node.left.name);
    if (node.type === 'UpdateExpression') assigned.add(node.argument.name);
  });

  const pieces = body.flatMap((statement) => piecesOf(statement, text, assigned));
  const defined = new Set(pieces.flatMap(({ defines }) => defines));
  const { specifiers } = body.find(({ type }) => type === 'ExportNamedDeclaration');
  return {
    pieces: pieces.map((piece) => ({ ...piece, uses: piece.uses.filter((name) => defined.has(name)) })),
    exports: Object.fromEntries(specifiers.map(({ exported, local }) => [exported.name, local.name])),
  };
}

function piecesOf(statement, text, assigned) {
  const code = text.slice(statement.start, statement.end);
  switch (statement.type) {
    case 'ExportNamedDeclaration':
      return [];
    case 'ImportDeclaration':
      return statement.specifiers.map(({ imported, local }) => ({
        defines: [local.name],
        uses: [],
        code: `const ${local.name} = require(${statement.source.raw}).${imported.name};`,
      }));
    case 'FunctionDeclaration':
      return [{ defines: [statement.id.name], uses: namesIn(statement), code }];
    case 'VariableDeclaration': {
      const defines = namesIn(statement.declarations.map(({ id }) => id));
      // esbuild writes `var` for everything, but V8 folds only constants.
      const keyword = defines.some((name) => assigned.has(name)) ? 'let' : 'const';
      return [{ defines, uses: namesIn(statement), code: code.replace(/^var/, keyword) }];
    }
    default:
      throw new Error(`The runtime may only declare things at its top level, but it has: ${code}`);
  }
}

/** The variables mentioned. esbuild has renamed any local one that would hide a top-level one. */
function namesIn(root) {
  const names = new Set();
  walk(root, (node) => node.type === 'Identifier' && names.add(node.name));
  return [...names];
}

function walk(node, visit) {
  if (typeof node !== 'object' || node === null) return;
  visit(node);
  for (const [field, child] of Object.entries(node)) {
    const isPropertyName = (field === 'key' || field === 'property') && !node.computed;
    if (!isPropertyName) walk(child, visit);
  }
}
