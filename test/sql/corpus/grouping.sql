SELECT count(*), count(1), count(name), count(DISTINCT dept), count(name, dept), count(NULL) FROM emp
SELECT count(DISTINCT dept, salary), count(DISTINCT *) FROM emp
SELECT count(*), sum(id), avg(id), min(name), max(salary), collect_list(id), first(id), stddev(bonus) FROM nothing
SELECT name, count(*) FROM nothing GROUP BY name
SELECT 1 FROM nothing GROUP BY ()
SELECT count(*) FROM nothing GROUP BY 'x'
SELECT count(*) FROM (SELECT max(id) FROM nothing)
SELECT count(*)
SELECT dept, count(*), sum(salary), avg(salary), min(name), max(hired) FROM emp GROUP BY dept
SELECT dept, boss, count(*) FROM emp GROUP BY dept, boss
SELECT dept, boss, hired, salary, count(*) FROM emp GROUP BY salary, hired, boss, dept
SELECT dept AS d, count(*) FROM emp GROUP BY d
SELECT dept + 1, count(*) FROM emp GROUP BY 1
SELECT dept + 1 + 2, count(*) FROM emp GROUP BY dept + 1
SELECT 1 + dept, count(*) FROM emp GROUP BY dept + 1
SELECT id % 2 AS id, count(*) FROM emp GROUP BY id
SELECT dept, upper(name), count(*) FROM emp GROUP BY ALL
SELECT count(*) FROM emp GROUP BY ALL
SELECT dept + count(*) FROM emp GROUP BY ALL
SELECT 5, 'a', count(*) FROM emp GROUP BY 1, 2
SELECT count(*) FROM emp GROUP BY dept
SELECT * FROM dept GROUP BY dept, title, city
SELECT name, count(*) FROM emp GROUP BY dept
SELECT name, count(*) FROM emp
SELECT count(*) FROM emp GROUP BY 1
SELECT dept FROM emp GROUP BY 2
SELECT dept FROM emp GROUP BY count(*)
SELECT sum(count(*)) FROM emp
SELECT author.name, count(*) FROM posts GROUP BY author.name
SELECT author.name, count(*) FROM posts GROUP BY author
SELECT author, count(*) FROM posts GROUP BY author.name
SELECT tags, count(*) FROM posts GROUP BY tags
SELECT props, count(*) FROM posts GROUP BY props
SELECT id, count(*) FROM posts GROUP BY id
SELECT d, count(*) FROM (SELECT d FROM nums UNION ALL SELECT -d FROM nums) GROUP BY d
SELECT f, b, big, count(*) FROM nums GROUP BY ALL
SELECT s, bin, count(*) FROM texts GROUP BY ALL
SELECT NULL, count(*) FROM emp GROUP BY 1
SELECT dept FROM emp GROUP BY dept HAVING count(*) > 1
SELECT dept, count(*) AS n FROM emp GROUP BY dept HAVING n > 1 AND dept > 10
SELECT dept, sum(id) AS id FROM emp GROUP BY dept HAVING id > 6
SELECT dept, sum(id) AS id FROM emp GROUP BY dept HAVING max(id) > 5
SELECT dept + 1 AS d FROM emp GROUP BY dept + 1 HAVING dept + 1 > 11
SELECT dept FROM emp GROUP BY dept HAVING name = 'Ada'
SELECT count(*) FROM emp HAVING count(*) > 100
SELECT 1 FROM emp HAVING true
SELECT id FROM emp HAVING id > 1
SELECT dept FROM emp GROUP BY dept ORDER BY count(*) DESC, max(id)
SELECT dept, count(*) FROM emp GROUP BY dept ORDER BY 2 DESC, 1 LIMIT 2
SELECT dept, count(*) AS n FROM emp GROUP BY dept ORDER BY n * 2 + min(id), dept
SELECT count(*) FROM emp GROUP BY dept ORDER BY dept
SELECT dept FROM emp GROUP BY dept ORDER BY name
SELECT id FROM emp ORDER BY count(*)
SELECT sum(id) AS s, s * 2 AS twice FROM emp GROUP BY dept
SELECT dept, sum(salary) / count(*), max(id) - min(id) FROM emp GROUP BY dept
SELECT DISTINCT count(*) FROM emp GROUP BY dept
SELECT max(n), avg(n) FROM (SELECT count(*) AS n FROM emp GROUP BY dept)
SELECT count(*) FILTER (WHERE dept = 20), sum(id) FILTER (WHERE false), count(DISTINCT salary) FILTER (WHERE id > 1) FROM emp
SELECT dept, avg(bonus) FILTER (WHERE boss = 3), count_if(id > 3) FILTER (WHERE id < 7) FROM emp GROUP BY dept
SELECT sum(7 div i) FILTER (WHERE i != 0) FROM nums
SELECT upper(name) FILTER (WHERE true) FROM emp
-- Grouping sets
SELECT dept, boss, count(*) FROM emp GROUP BY ROLLUP (dept, boss)
SELECT dept, boss, sum(id), grouping(dept), grouping(boss), grouping_id() FROM emp GROUP BY CUBE (dept, boss)
SELECT dept, boss, count(*) FROM emp GROUP BY dept, boss WITH ROLLUP
SELECT dept, count(*) FROM emp GROUP BY dept WITH CUBE
SELECT dept, boss, count(*) FROM emp GROUP BY GROUPING SETS ((dept), (boss), ())
SELECT dept, count(*) FROM emp GROUP BY GROUPING SETS ((dept), (dept))
SELECT dept, boss, count(*) FROM emp GROUP BY dept, boss GROUPING SETS (dept, (dept, boss))
SELECT dept, boss, count(*) FROM emp GROUP BY dept, ROLLUP (boss)
SELECT dept, boss, hired, count(*) FROM emp GROUP BY ROLLUP ((dept, boss), hired)
SELECT dept, boss, count(*) FROM emp GROUP BY GROUPING SETS (ROLLUP (dept), CUBE (boss))
SELECT id % 2 AS odd, sum(id), count(id) FROM emp GROUP BY ROLLUP (odd)
SELECT id, sum(id), max(id) FROM emp GROUP BY ROLLUP (id)
SELECT id + 1, count(*) FROM emp GROUP BY ROLLUP (1)
SELECT dept, count(*) FROM emp GROUP BY CUBE (dept) HAVING grouping(dept) = 1
SELECT dept, count(*) FROM emp GROUP BY CUBE (dept) ORDER BY grouping_id(dept) DESC, dept
SELECT dept, grouping__id FROM emp GROUP BY ROLLUP (dept)
SELECT name, count(*) FROM nothing GROUP BY ROLLUP (name)
SELECT count(*) FROM nothing GROUP BY GROUPING SETS (())
SELECT grouping(dept) FROM emp GROUP BY dept
SELECT grouping(boss) FROM emp GROUP BY ROLLUP (dept)
-- PIVOT and UNPIVOT
SELECT * FROM (SELECT dept, boss, salary FROM emp) PIVOT (sum(salary) FOR dept IN (10, 20 AS sales, NULL))
SELECT * FROM (SELECT dept, id FROM emp) PIVOT (count(id) AS n, max(id) FOR dept IN (10, 30))
SELECT * FROM (SELECT dept, boss, id FROM emp) PIVOT (count(*) FOR dept IN (10, 20))
SELECT * FROM (SELECT dept, boss, name FROM emp) PIVOT (max(name) FOR (dept, boss) IN ((10, 1), (20, 3) AS x))
SELECT * FROM (SELECT dept, boss, name FROM emp) PIVOT (count(name), max(name) FOR dept IN (10, 40))
SELECT * FROM dept PIVOT (sum(dept) + 1 FOR city IN ('Oslo', 'Lima'))
SELECT * FROM dept PIVOT (collect_list(title) FOR city IN ('Oslo', 'Rome'))
SELECT Oslo FROM dept PIVOT (min(dept) FOR city IN ('Oslo')) WHERE title = 'Research'
SELECT * FROM dept PIVOT (dept FOR city IN ('Oslo')) -- any class
SELECT * FROM dept PIVOT (min(dept) FOR city IN (title))
SELECT * FROM (SELECT id, dept, boss FROM emp) UNPIVOT (v FOR k IN (dept, boss))
SELECT * FROM (SELECT id, dept, boss FROM emp) UNPIVOT INCLUDE NULLS (v FOR k IN (dept AS d, boss))
SELECT u.* FROM (SELECT id, y, l FROM nums) UNPIVOT (v FOR k IN (y, l)) AS u
SELECT * FROM (SELECT id, y, s, f, d FROM nums) UNPIVOT ((a, b) FOR k IN ((y, f) AS one, (s, d)))
SELECT * FROM emp UNPIVOT (v FOR k IN (id, hired))
SELECT dept, count(*) FROM emp GROUP BY GROUPING SETS ((1), ())
SELECT dept AS all, count(*) FROM emp GROUP BY all
SELECT dept FROM emp GROUP BY dept HAVING 'true'
SELECT (SELECT max(dept) FROM dept), count(*) FROM emp GROUP BY (SELECT max(dept) FROM dept)
