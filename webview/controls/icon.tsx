import type { JSX } from 'preact';

/** A codicon, by its name. */
export function Icon({ name }: { name: string }): JSX.Element {
  return <span class={`codicon codicon-${name}`} aria-hidden="true" />;
}

export interface IconButtonProps {
  readonly icon: string;
  readonly label: string;
  /** The tooltip, where it says more than the label. */
  readonly hint?: string;
  /** Shown beside the icon. */
  readonly text?: string;
  readonly isPressed?: boolean;
  readonly opensMenu?: boolean;
  readonly onClick: (button: HTMLElement) => void;
}

export function IconButton({ icon, label, hint, text, isPressed, opensMenu, onClick }: IconButtonProps): JSX.Element {
  return (
    <button
      class="icon-button"
      aria-label={label}
      title={hint ?? label}
      aria-pressed={isPressed}
      aria-haspopup={opensMenu ? 'menu' : undefined}
      onClick={(event) => onClick(event.currentTarget)}
    >
      <Icon name={icon} />
      {text}
    </button>
  );
}
