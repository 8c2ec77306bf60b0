import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';

/** Loads the panel into a webview. Only our own files can run or style there, and nothing can reach the network. */
export function loadPage(webview: vscode.Webview, extension: vscode.Uri): void {
  const folder = vscode.Uri.joinPath(extension, 'dist', 'webview');
  const address = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(folder, name)).toString();
  const nonce = randomUUID();
  // The toolkit probes the browser with an empty style element, and looks for its nonce in a meta element.
  const styleNonce = randomUUID();
  const policy = [
    "default-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${webview.cspSource} 'nonce-${styleNonce}'`,
    `font-src ${webview.cspSource}`,
    // A chart becomes a PNG by way of an image.
    'img-src data:',
  ];
  webview.options = { enableScripts: true, localResourceRoots: [folder] };
  webview.html = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
    <meta property="csp-nonce" content="${styleNonce}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Firesteel result</title>
    <link rel="stylesheet" href="${address('panel.css')}">
    <script type="module" nonce="${nonce}" src="${address('panel.js')}"></script>
  </head>
  <body></body>
</html>`;
}
