SELECT sum(y), sum(s), sum(i), sum(m), sum(big), sum(f), sum(d) FROM nums
SELECT avg(y), avg(i), avg(l), avg(m), avg(big), avg(f) FROM nums
SELECT sum(l) FROM nums
SELECT sum(l), try_sum(l) FROM nums WHERE id NOT IN (4, 5)
SELECT try_sum(l), try_avg(l) FROM nums
SELECT b, sum(l) FROM nums WHERE id != 4 GROUP BY b
SELECT sum(x) FROM VALUES 9223372036854775807, -1, 1 AS t(x)
SELECT sum(x) FROM VALUES 9223372036854775807, 1 AS t(x)
SELECT sum(x), try_sum(x) FROM VALUES 99999999999999999999999999999999999999, -1 AS t(x)
SELECT try_sum(x) FROM VALUES 99999999999999999999999999999999999999, 1 AS t(x)
SELECT sum(x) FROM VALUES 99999999999999999999999999999999999999, 1 AS t(x)
SELECT sum(x), avg(x) FROM VALUES 999999999999999999, 999999999999999999, 0.5 AS t(x)
SELECT sum(bonus), avg(bonus), mean(bonus) FROM emp -- approximate
SELECT sum(n), avg(n), max(n), min(n) FROM texts
SELECT sum(s) FROM texts
SELECT sum(NULL), avg(NULL), min(NULL), count(NULL), first(NULL), collect_list(NULL)
SELECT sum(b) FROM nums
SELECT avg(d) FROM times
SELECT sum(ym), sum(dt), avg(ym), avg(dt) FROM times
SELECT sum(DISTINCT salary), avg(DISTINCT dept), min(DISTINCT id) FROM emp
SELECT min(y), max(y), min(i), max(i), min(l), max(l), min(f), max(f), min(d), max(d), min(big), max(big), min(b), max(b) FROM nums
SELECT min(s), max(s), min(bin), max(bin) FROM texts
SELECT min(d), max(d), min(ts), max(ntz), min(ym), max(dt) FROM times
SELECT min(tags), max(tags), max(author), min(links) FROM posts
SELECT max(props) FROM posts
SELECT count(DISTINCT d), count(DISTINCT l), count(DISTINCT b), count(DISTINCT big) FROM nums
SELECT count(DISTINCT tags), count(DISTINCT author.name), count(props) FROM posts
SELECT boss, count(DISTINCT dept), count(DISTINCT salary) FROM emp GROUP BY boss
SELECT count_if(dept = 20), count_if(NULL), count_if(name LIKE '%a%') FROM emp
SELECT count_if(id) FROM emp
SELECT count() FROM emp
SELECT count(emp.*) FROM emp
SELECT bool_and(b), bool_or(b), every(id > 0), any(id > 100), some(b) FROM nums
SELECT bool_and(id > 0), bool_or(id > 0) FROM nothing
SELECT bit_and(y), bit_or(s), bit_xor(i), bit_xor(l) FROM nums
SELECT max_by(name, salary), min_by(name, hired), max_by(id, name), min_by(salary, id) FROM emp
SELECT dept, max_by(name, bonus), min_by(id, NULL) FROM emp GROUP BY dept
SELECT first(boss), first(boss, true), last(name), last(name, true), first_value(boss) IGNORE NULLS, last_value(id) FROM emp
SELECT any_value(dept), any_value(boss, true), any_value(boss) IGNORE NULLS FROM emp
SELECT dept, first(id), last(salary) FROM emp GROUP BY dept
SELECT dept, collect_list(name), array_agg(salary) FROM emp GROUP BY dept
SELECT collect_list(author), collect_list(tags), collect_list(props) FROM posts
SELECT sort_array(collect_set(dept)), size(collect_set(salary)), sort_array(collect_list(DISTINCT boss)) FROM emp
SELECT dept, collect_list(id) FROM (SELECT * FROM emp ORDER BY id DESC LIMIT 100) GROUP BY dept
SELECT collect_set(props) FROM posts
SELECT collect_set(dept), collect_set(id), collect_set(name), collect_set(CAST(id AS BIGINT)) FROM emp
SELECT dept, collect_set(boss) FROM emp GROUP BY dept
SELECT listagg(name), string_agg(name, ', '), listagg(id, '-') WITHIN GROUP (ORDER BY salary DESC, id) FROM emp
SELECT listagg(DISTINCT city, '|') WITHIN GROUP (ORDER BY city) FROM dept
SELECT listagg(name, ',') FROM nothing
SELECT mode(dept), mode(salary), mode(boss, true), mode() WITHIN GROUP (ORDER BY boss DESC) FROM emp
SELECT stddev(id), stddev_samp(salary), stddev_pop(bonus), std(dept), variance(id), var_samp(id), var_pop(salary) FROM emp -- approximate
SELECT dept, stddev(id), var_pop(id), skewness(id), kurtosis(id) FROM emp GROUP BY dept -- approximate
SELECT skewness(salary), kurtosis(salary) FROM emp -- approximate
SELECT corr(id, salary), covar_pop(id, bonus), covar_samp(dept, boss) FROM emp -- approximate
SELECT corr(id, id), covar_samp(id, id), covar_pop(id, id) FROM emp WHERE id = 1
SELECT corr(id, 1) FROM emp
SELECT regr_count(salary, id), regr_avgx(salary, id), regr_avgy(salary, id), regr_slope(salary, id), regr_intercept(salary, id) FROM emp -- approximate
SELECT regr_r2(salary, id), regr_sxx(salary, id), regr_syy(salary, id), regr_sxy(salary, id) FROM emp -- approximate
SELECT regr_r2(1, id), regr_slope(id, 1), regr_r2(id, 1) FROM emp
SELECT stddev(d), variance(f) FROM nums -- approximate
SELECT percentile(id, 0.5), percentile(salary, 0.3), percentile(bonus, array(0, 0.25, 1)), median(dept), median(salary) FROM emp
SELECT percentile(dept, 0.5, id), percentile(id, array()) FROM emp
SELECT percentile(id, 0.5), median(id), percentile_approx(id, 0.5) FROM nothing
SELECT percentile(id, 2) FROM emp
SELECT percentile(id, bonus) FROM emp
SELECT median(ym), percentile(dt, 0.25) FROM times
SELECT percentile_cont(0.25) WITHIN GROUP (ORDER BY id), percentile_disc(0.25) WITHIN GROUP (ORDER BY id) FROM emp
SELECT percentile_cont(0.3) WITHIN GROUP (ORDER BY salary DESC), percentile_disc(0.3) WITHIN GROUP (ORDER BY salary DESC) FROM emp
SELECT percentile_approx(id, 0.5), approx_percentile(salary, array(0.1, 0.9)), percentile_approx(hired, 0.5, 100) FROM emp
SELECT percentile_approx(id, array(0, 0.5, 0.99, 1)) FROM range(1000)
SELECT approx_count_distinct(dept), approx_count_distinct(name), approx_count_distinct(salary) FROM emp
SELECT approx_count_distinct(id), approx_count_distinct(id % 100), approx_count_distinct(CAST(id AS STRING)) FROM range(50000)
SELECT sum(id, 1) FROM emp
SELECT sum(rand()) FROM emp
SELECT histogram_numeric(id, 3) FROM emp -- unsupported
SELECT n, approx_count_distinct(id) FROM range(3000) JOIN VALUES 390, 410, 700, 1500, 2500, 2600 AS t(n) ON id < n GROUP BY n
SELECT approx_count_distinct(id, 0.01), approx_count_distinct(NULL) FROM range(2000)
SELECT n, collect_set(id * 37) FROM range(30) JOIN VALUES 10, 11, 12, 13, 23, 24, 25 AS t(n) ON id < n GROUP BY n
SELECT collect_set(l), collect_set(i), collect_set(b) FROM nums
SELECT last_value(id) IGNORE NULLS, last_value(id) RESPECT NULLS, first_value(id, true) FROM emp
SELECT count(*) FILTER (WHERE NULL) FROM emp
SELECT sum(ts), avg(ts) FROM times -- approximate
SELECT max_by(name, id, 2), min_by(name, id, 3) FROM emp
SELECT listagg(name, ', ') WITHIN GROUP (ORDER BY id) FROM emp
