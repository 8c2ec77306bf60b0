// The only module that imports the Webview UI Toolkit. It is archived, so replacing it must stay a change to one file.
import { provideVSCodeDesignSystem, vsCodeButton, vsCodeProgressRing } from '@vscode/webview-ui-toolkit';
import { type ComponentChildren, h, type JSX } from 'preact';

provideVSCodeDesignSystem().register(vsCodeButton(), vsCodeProgressRing());

interface ButtonProps {
  readonly onClick: () => void;
  readonly isSecondary?: boolean;
  readonly children: ComponentChildren;
}

export function Button({ onClick, isSecondary, children }: ButtonProps): JSX.Element {
  return h('vscode-button', { appearance: isSecondary ? 'secondary' : 'primary', onClick }, children);
}

export function ProgressRing({ label }: { label: string }): JSX.Element {
  // The ring calls itself an alert, which only errors should be.
  return (
    <span role="progressbar" aria-label={label}>
      <span aria-hidden="true">{h('vscode-progress-ring', {})}</span>
    </span>
  );
}
