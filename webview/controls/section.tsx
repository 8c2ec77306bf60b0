import type { ComponentChildren, JSX } from 'preact';

interface SectionProps {
  readonly title: string;
  readonly buttons?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Section({ title, buttons, children }: SectionProps): JSX.Element {
  return (
    <section>
      <div class="section-head">
        <h2 title={title}>{title}</h2>
        <div class="buttons">{buttons}</div>
      </div>
      {children}
    </section>
  );
}
