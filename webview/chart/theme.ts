import { useEffect, useState } from 'preact/hooks';

/** The editor's colours as plain values, so that a saved chart needs no style sheet. */
export interface Theme {
  readonly text: string;
  readonly background: string;
  readonly font: string;
  readonly series: readonly string[];
}

const SERIES_COLOURS = [
  'charts-blue',
  'charts-yellow',
  'charts-green',
  'charts-purple',
  'charts-red',
  'terminal-ansiCyan',
  'terminal-ansiMagenta',
  'terminal-ansiBrightBlack',
];
/** Mid tones, which show on light and dark alike, for when the theme's run out. */
const MORE_COLOURS = ['#e8853d', '#9c755f', '#2a9d8f', '#f28cb1', '#8a9a20', '#6b6ecf', '#b5485d', '#7fa8c9'];

function currentTheme(): Theme {
  const style = getComputedStyle(document.body);
  const variable = (name: string): string => style.getPropertyValue(`--vscode-${name}`).trim();
  return {
    text: variable('foreground'),
    background: variable('editor-background'),
    font: style.fontFamily,
    series: [...SERIES_COLOURS.map(variable).filter(Boolean), ...MORE_COLOURS],
  };
}

export function useTheme(): Theme {
  const [theme, setTheme] = useState(currentTheme);
  useEffect(() => {
    const observer = new MutationObserver(() => setTheme(currentTheme()));
    observer.observe(document.documentElement, { attributeFilter: ['style'] });
    return () => observer.disconnect();
  }, []);
  return theme;
}
