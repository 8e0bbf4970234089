/** The VS Code extension: it starts `timber lsp` for Timber files. */
const { LanguageClient } = require('vscode-languageclient/node');

let client;

exports.activate = async () => {
  // On Windows, npm installs the command as a script that only a shell can start.
  const server = {
    command: 'timber',
    args: ['lsp', '--stdio'],
    options: { shell: process.platform === 'win32' },
  };
  client = new LanguageClient('timber', 'Timber', server, { documentSelector: [{ language: 'timber' }] });
  await client.start();
};

exports.deactivate = () => client?.stop();
