// One-pass updates in the order of operations that Spark uses, so that the last digit agrees.
import { DOUBLE } from '../../../schema/types';
import type { Row } from '../../../values/value';
import { coerceTo } from '../../types/coerce';
import type { Accumulator, AggregateFunction } from '../definition';
import { aggregate, over } from './declare';

/** The count, the mean, and the sums of the second to fourth powers of the distances from it. */
class Moments {
  n = 0;
  mean = 0;
  m2 = 0;
  m3 = 0;
  m4 = 0;

  add([value]: Row): void {
    if (value === null) return;
    const delta = (value as number) - this.mean;
    const step = delta / ++this.n;
    this.mean += step;
    this.m2 += delta * (delta - step);
    this.m3 = this.m3 - 3 * step * this.m2 + delta * (delta * delta - step * step);
    this.m4 =
      this.m4 -
      4 * step * this.m3 -
      6 * (step * step) * this.m2 +
      delta * (delta * (delta * delta) - step * (step * step));
  }
}

/** The same for pairs: the sums of the products of the distances. */
class CoMoments {
  n = 0;
  meanA = 0;
  meanB = 0;
  ab = 0;
  aa = 0;
  bb = 0;

  add([first, second]: Row): void {
    if (first === null || second === null) return;
    const [a, b] = [first as number, second as number];
    const [deltaA, deltaB] = [a - this.meanA, b - this.meanB];
    this.n++;
    this.meanA += deltaA / this.n;
    this.meanB += deltaB / this.n;
    this.ab += deltaA * (b - this.meanB);
    this.aa += deltaA * (a - this.meanA);
    this.bb += deltaB * (b - this.meanB);
  }
}

function accumulating<State extends Moments | CoMoments>(
  state: State,
  finish: (state: State) => number | null,
): Accumulator {
  return { add: (args) => state.add(args), result: () => (state.n === 0 ? null : finish(state)) };
}

function ofValues(
  names: string[],
  description: string,
  result: string,
  finish: (moments: Moments) => number | null,
): AggregateFunction {
  const [name, ...aliases] = names as [string, ...string[]];
  return aggregate({
    name,
    aliases,
    description,
    example: over('1, 3, 5, 7', `round(${name}(x), 2)`, result),
    bind: ([value]) => ({
      name,
      args: [coerceTo(value!, DOUBLE, name)],
      type: DOUBLE,
      nullable: true,
      create: () => accumulating(new Moments(), finish),
    }),
  });
}

/** In a regression, `a` is x and `b` is y, although y is written first. */
function ofPairs(
  name: string,
  description: string,
  result: string,
  finish: (moments: CoMoments) => number | null,
): AggregateFunction {
  const isRegression = name.startsWith('regr_');
  const parameters = isRegression ? 'y, x' : 'x, y';
  return aggregate({
    name,
    parameters,
    arity: [2, 2],
    description,
    example: over('(1, 3), (2, 5), (3, 7)', `round(${name}(${parameters}), 2)`, result),
    bind: (args) => ({
      name,
      args: (isRegression ? args.toReversed() : args).map((arg) => coerceTo(arg, DOUBLE, name)),
      type: DOUBLE,
      nullable: true,
      create: () => accumulating(new CoMoments(), finish),
    }),
  });
}

export const STATISTICAL_AGGREGATES: readonly AggregateFunction[] = [
  ofValues(['stddev_samp', 'stddev', 'std'], 'The standard deviation of a sample.', '2.58', ({ n, m2 }) =>
    n === 1 ? null : Math.sqrt(m2 / (n - 1)),
  ),
  ofValues(['stddev_pop'], 'The standard deviation of a population.', '2.24', ({ n, m2 }) => Math.sqrt(m2 / n)),
  ofValues(['var_samp', 'variance'], 'The variance of a sample.', '6.67', ({ n, m2 }) =>
    n === 1 ? null : m2 / (n - 1),
  ),
  ofValues(['var_pop'], 'The variance of a population.', '5.0', ({ n, m2 }) => m2 / n),
  ofValues(['skewness'], 'How lopsided the values are.', '0.0', ({ n, m2, m3 }) =>
    m2 === 0 ? null : (Math.sqrt(n) * m3) / Math.sqrt(m2 * m2 * m2),
  ),
  ofValues(['kurtosis'], 'The excess kurtosis: how heavy the tails are.', '-1.36', ({ n, m2, m4 }) =>
    m2 === 0 ? null : (n * m4) / (m2 * m2) - 3,
  ),
  ofPairs('corr', "Pearson's r, over the pairs with no null in them.", '1.0', ({ ab, aa, bb }) =>
    aa * bb === 0 ? null : ab / Math.sqrt(aa * bb),
  ),
  ofPairs('covar_samp', 'The covariance of a sample.', '2.0', ({ n, ab }) => (n === 1 ? null : ab / (n - 1))),
  ofPairs('covar_pop', 'The covariance of a population.', '1.33', ({ n, ab }) => ab / n),
  ofPairs('regr_slope', 'The slope of the least-squares line.', '2.0', ({ ab, aa }) => (aa === 0 ? null : ab / aa)),
  ofPairs('regr_intercept', 'Where the least-squares line meets x = 0.', '1.0', ({ ab, aa, meanA, meanB }) =>
    aa === 0 ? null : meanB - (ab / aa) * meanA,
  ),
  ofPairs('regr_r2', 'The share of the variance of y that the line explains.', '1.0', ({ ab, aa, bb }) =>
    aa === 0 ? null : bb === 0 ? 1 : (ab * ab) / (aa * bb),
  ),
  ofPairs('regr_sxx', 'The sum of the squared distances of x from its mean.', '2.0', ({ aa }) => aa),
  ofPairs('regr_syy', 'The sum of the squared distances of y from its mean.', '8.0', ({ bb }) => bb),
  ofPairs('regr_sxy', 'The sum of the products of the distances of x and y from their means.', '4.0', ({ ab }) => ab),
];
