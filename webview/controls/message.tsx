import type { ComponentChildren, JSX } from 'preact';
import { Icon } from './icon';

interface MessageProps {
  readonly icon: string;
  readonly text: string;
  readonly detail?: ComponentChildren;
  /** Buttons. */
  readonly children?: ComponentChildren;
}

/** A sentence that stands where content would be. */
export function Message({ icon, text, detail, children }: MessageProps): JSX.Element {
  return (
    <div class={`message ${icon}`}>
      <Icon name={icon} />
      <div>
        <p role={icon === 'error' ? 'alert' : undefined}>{text}</p>
        {detail}
        {children && <div class="buttons">{children}</div>}
      </div>
    </div>
  );
}
