import type { ScalarFunction } from '../definition';

export const SCALAR_FUNCTIONS: readonly ScalarFunction[] = [];
