import { LAUNCH_ATTRIBUTES } from '../../src/core/labs/launch/attributes';
import { OPERATIONS } from '../../src/core/operations/catalog';
import type { OperationGroup } from '../../src/core/operations/operation';
import { parameterUsage } from '../../src/core/operations/parameters';
import { code, table } from './table';

export function operationsTable(group: OperationGroup): string {
  const rows = OPERATIONS.filter((operation) => operation.group === group).map(
    ({ name, title, parameters, description, roles }) => [
      code([name, ...parameters.map(parameterUsage)].join(' ')),
      title,
      description,
      roles.map((role) => code(role.name)).join(', '),
    ],
  );
  return table(['Operation', 'In menus', 'What it does', 'Roles'], rows);
}

export function rolesTable(): string {
  const rows = [...new Set(OPERATIONS.flatMap(({ roles }) => roles))].map(({ name, description, names, position }) => [
    code(name),
    description,
    names.map(code).join(', '),
    position ? String(position.at) : '',
  ]);
  return table(['Role', 'Holds', 'Column names, best first', 'Position'], rows);
}

export function launchFieldsTable(): string {
  const rows = Object.entries(LAUNCH_ATTRIBUTES.properties).map(([name, schema]) => {
    const choices = name === 'operation' ? undefined : schema.enum;
    return [code(name), `${schema.description}${choices ? ` One of ${choices.map(code).join(', ')}.` : ''}`];
  });
  return table(['Field', 'Meaning'], rows);
}
