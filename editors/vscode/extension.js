// Starts `vgm lsp` for VGM documents.
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  const command = vscode.workspace.getConfiguration("vgm").get("path");
  client = new LanguageClient("vgm", "VGM", { command, args: ["lsp"] }, {
    documentSelector: [
      { language: "vgm", scheme: "file" },
      { language: "vgm", scheme: "untitled" },
    ],
    synchronize: { fileEvents: vscode.workspace.createFileSystemWatcher("**/*.vgm") },
  });
  return client.start();
};

exports.deactivate = () => client?.stop();
