import type { EngineName } from '../result';
import type { Parameter } from './parameters';
import type { Role } from './role';

export const OPERATION_GROUPS = ['Logs', 'Tweets', 'Course'] as const;
export type OperationGroup = (typeof OPERATION_GROUPS)[number];

export const ALL_ENGINES: readonly EngineName[] = ['sql', 'stream', 'spark'];

/** What menus, prompts, help and docs derive from. */
export interface Operation {
  /** As the shell and launch.json spell it: `count-by-code`. */
  readonly name: string;
  /** As menus show it: `Count by Code`. */
  readonly title: string;
  readonly group: OperationGroup;
  /** One sentence. */
  readonly description: string;
  readonly roles: readonly Role[];
  readonly parameters: readonly Parameter[];
  /** The first is the default. */
  readonly engines: readonly EngineName[];
}
