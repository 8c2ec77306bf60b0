SELECT id, row_number() OVER (PARTITION BY dept ORDER BY salary DESC, id) FROM emp
SELECT id, rank() OVER (ORDER BY salary), dense_rank() OVER (ORDER BY salary DESC NULLS FIRST) FROM emp
SELECT id, percent_rank() OVER (ORDER BY dept), cume_dist() OVER (PARTITION BY boss ORDER BY dept) FROM emp
SELECT id, ntile(3) OVER (ORDER BY id), ntile(10) OVER (ORDER BY id DESC) FROM emp
SELECT id, lag(name) OVER (ORDER BY id), lead(salary, 2) OVER (ORDER BY id), lag(dept, 1, -1) OVER (ORDER BY id) FROM emp
SELECT id, lag(id, -1) OVER (ORDER BY id), lead(id, 0) OVER (ORDER BY id), lag(dept, 2, id) OVER (ORDER BY id) FROM emp
SELECT id, lag(salary) IGNORE NULLS OVER (ORDER BY id), lead(dept, 2, 0) IGNORE NULLS OVER (ORDER BY id) FROM emp
SELECT id, lag(author) OVER (ORDER BY id), lead(id) OVER (ORDER BY id) FROM posts
SELECT id, first_value(boss) OVER w, last_value(salary) OVER w, nth_value(name, 2) OVER w FROM emp WINDOW w AS (PARTITION BY dept ORDER BY id)
SELECT id, last(salary, true) OVER (ORDER BY id), first(boss) IGNORE NULLS OVER (ORDER BY id) FROM emp
SELECT id, nth_value(boss, 2) IGNORE NULLS OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING) FROM emp
SELECT id, count(*) OVER (), sum(id) OVER (), avg(salary) OVER (), max(name) OVER () FROM emp
SELECT id, sum(salary) OVER (PARTITION BY dept), avg(id) OVER (PARTITION BY dept, boss) FROM emp
SELECT id, sum(id) OVER (ORDER BY dept), avg(id) OVER (ORDER BY dept), count(salary) OVER (ORDER BY dept DESC) FROM emp
SELECT id, sum(bonus) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND CURRENT ROW) FROM emp
SELECT id, avg(salary) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING), min(name) OVER (ORDER BY id ROWS 2 PRECEDING) FROM emp
SELECT id, collect_list(id) OVER (ORDER BY id ROWS BETWEEN 2 FOLLOWING AND 3 FOLLOWING) AS a, count(*) OVER (ORDER BY id ROWS BETWEEN 3 PRECEDING AND 2 PRECEDING) AS b FROM emp
SELECT id, collect_list(id) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING) AS a, collect_list(id) OVER (ORDER BY id DESC) AS b FROM emp
SELECT id, sum(id) OVER (ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) FROM emp
SELECT id, sum(id) OVER (ORDER BY dept RANGE BETWEEN 10 PRECEDING AND CURRENT ROW), avg(id) OVER (ORDER BY dept DESC RANGE BETWEEN 10 PRECEDING AND 5 FOLLOWING) FROM emp
SELECT id, count(*) OVER (ORDER BY salary RANGE BETWEEN 1100.5 PRECEDING AND 0 FOLLOWING) AS n FROM emp
SELECT id, count(*) OVER (ORDER BY bonus RANGE BETWEEN 0.15 PRECEDING AND 0.15 FOLLOWING) AS n FROM emp
SELECT id, count(*) OVER (ORDER BY d RANGE BETWEEN 1 PRECEDING AND 3 FOLLOWING) AS n FROM nums
SELECT id, count(*) OVER (ORDER BY dept NULLS LAST RANGE BETWEEN 10 FOLLOWING AND UNBOUNDED FOLLOWING) AS n FROM emp
SELECT id, count(*) OVER (ORDER BY hired RANGE BETWEEN 365 PRECEDING AND CURRENT ROW) AS n FROM emp
SELECT id, count(*) OVER (ORDER BY hired RANGE BETWEEN INTERVAL 100 DAYS PRECEDING AND CURRENT ROW) AS n FROM emp
SELECT id, count(*) OVER (ORDER BY ts RANGE BETWEEN INTERVAL 2000 DAYS PRECEDING AND CURRENT ROW) AS n FROM times
SELECT id, count(*) OVER (ORDER BY name RANGE 1 PRECEDING) FROM emp
SELECT id, count(*) OVER (ORDER BY id, dept RANGE 1 PRECEDING) FROM emp
SELECT id, count(*) OVER (ORDER BY id ROWS BETWEEN 1 FOLLOWING AND 1 PRECEDING) FROM emp
SELECT id, sum(l) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND CURRENT ROW) AS s FROM nums
SELECT id, sum(l) OVER (ORDER BY id) AS s FROM nums
SELECT id, stddev(id) OVER (PARTITION BY dept) AS s, median(id) OVER (PARTITION BY dept) AS m, corr(id, boss) OVER () AS c FROM emp -- approximate
SELECT id, count_if(dept = 20) OVER (ORDER BY id) AS n, bool_or(boss = 3) OVER (ORDER BY id) AS b, max_by(name, salary) OVER (ORDER BY id) AS m FROM emp
SELECT id, size(collect_set(salary) OVER (PARTITION BY dept)) AS n FROM emp
SELECT id, sum(id) FILTER (WHERE dept = 20) OVER (ORDER BY id) AS s FROM emp
SELECT id, count(DISTINCT dept) OVER () FROM emp
SELECT id, count(*) OVER (PARTITION BY d) AS n FROM (SELECT id, d FROM nums UNION ALL SELECT -id, -d FROM nums)
SELECT id, count(*) OVER (PARTITION BY author.name, size(tags) > 0) AS n, rank() OVER (ORDER BY tags) AS r FROM posts
SELECT id, row_number() OVER (PARTITION BY 1 ORDER BY 1, id DESC) AS n FROM emp
SELECT id, salary - avg(salary) OVER (PARTITION BY dept) AS gap, 100 * id / sum(id) OVER () AS share FROM emp
SELECT dept, sum(count(*)) OVER (ORDER BY dept) AS running, rank() OVER (ORDER BY sum(salary) DESC) AS r FROM emp GROUP BY dept
SELECT dept, count(*) OVER () AS n FROM emp GROUP BY dept HAVING count(*) > 1
SELECT dept, sum(id) OVER () FROM emp GROUP BY dept
SELECT * FROM (SELECT id, rank() OVER (PARTITION BY dept ORDER BY salary DESC) AS r FROM emp) WHERE r = 1 AND id > 1
SELECT * FROM (SELECT id, avg(id) OVER () AS a FROM emp) WHERE id = 1
SELECT id FROM emp QUALIFY row_number() OVER (PARTITION BY dept ORDER BY id DESC) = 1
SELECT id, rank() OVER (ORDER BY dept) AS r FROM emp QUALIFY r < 3
SELECT id FROM emp ORDER BY row_number() OVER (ORDER BY name DESC) LIMIT 3
SELECT DISTINCT dept, count(*) OVER (PARTITION BY dept) AS n FROM emp
SELECT id, sum(r) OVER (ORDER BY id) AS s FROM (SELECT id, avg(id) OVER (ORDER BY id) AS r FROM emp)
SELECT id * 2 AS x, sum(x) OVER (ORDER BY id) AS s FROM emp
SELECT id, sum(id) OVER () AS s, s - id AS rest FROM emp
SELECT id, sum(id) OVER () FROM nothing
SELECT max(a), sum(b) FROM (SELECT avg(id) OVER (ORDER BY id) AS a, avg(id) OVER (PARTITION BY id % 3) AS b FROM range(30000)) -- approximate
SELECT row_number() OVER () FROM emp
SELECT row_number() FROM emp
SELECT upper(name) OVER () FROM emp
SELECT id FROM emp WHERE row_number() OVER (ORDER BY id) = 1
SELECT sum(row_number() OVER (ORDER BY id)) FROM emp -- any class
SELECT rank() OVER (ORDER BY id ROWS 1 PRECEDING) FROM emp -- any class
SELECT sum(id) OVER nope FROM emp
SELECT ntile(0) OVER (ORDER BY id) FROM emp
SELECT id, count(*) OVER (ORDER BY id RANGE BETWEEN 2 PRECEDING AND 1 PRECEDING), rank(id) OVER (ORDER BY id) FROM emp
