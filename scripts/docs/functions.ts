import type { FunctionDefinition } from '../../src/core/sql/functions/definition';
import { FUNCTIONS } from '../../src/core/sql/functions/registry';
import { SPARK_FUNCTION_NAMES } from '../../src/core/sql/functions/spark-only';
import { code } from './table';

function entry({ name, aliases = [], parameters, description, example: [query, result] }: FunctionDefinition): string {
  const also = aliases.length > 0 ? ` Also ${aliases.map(code).join(', ')}.` : '';
  return `- **${code(`${name}(${parameters})`)}** ${description}${also}\\\n  ${code(query)} → ${code(result)}`;
}

export function functionList(category: string): string {
  return FUNCTIONS.filter((definition) => definition.category === category)
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
    .map(entry)
    .join('\n');
}

export function unsupportedFunctions(): string {
  return `${SPARK_FUNCTION_NAMES.map(code).join(', ')}.`;
}
