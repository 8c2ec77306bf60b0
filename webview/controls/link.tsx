import type { ComponentChildren, JSX } from 'preact';

interface LinkProps {
  readonly onClick: () => void;
  readonly hint?: string;
  /** For a screen reader, where the text alone says too little. */
  readonly label?: string;
  readonly children: ComponentChildren;
}

/** A button within a sentence. */
export function Link({ onClick, hint, label, children }: LinkProps): JSX.Element {
  return (
    <button class="link" title={hint} aria-label={label} onClick={onClick}>
      {children}
    </button>
  );
}
