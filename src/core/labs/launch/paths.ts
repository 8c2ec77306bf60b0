export const WORKSPACE_VARIABLE = '${workspaceFolder}';

/** A path from `folder` on, with forward slashes; undefined where it lies outside. Both are absolute. */
function within(folder: string, path: string): string | undefined {
  const isWindows = /^(?:[a-z]:|\\\\)/i.test(folder);
  const even = (text: string): string => (isWindows ? text.replaceAll('\\', '/') : text).replace(/\/?$/, '/');
  const [start, whole] = [even(folder), even(path)];
  const isInside = isWindows ? whole.toLowerCase().startsWith(start.toLowerCase()) : whole.startsWith(start);
  return isInside ? whole.slice(start.length, -1) : undefined;
}

/** What reports call a path: relative to the workspace where it lies within. */
export function workspaceLabel(workspace: string, path: string): string {
  return within(workspace, path) || path;
}

/** A path as launch.json should hold it, so that it also works in a colleague's clone. */
export function portablePath(workspace: string, path: string): string {
  const rest = within(workspace, path);
  return rest === undefined ? path : WORKSPACE_VARIABLE + (rest && `/${rest}`);
}
