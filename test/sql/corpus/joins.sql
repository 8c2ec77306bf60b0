SELECT * FROM emp JOIN dept ON emp.dept = dept.dept
SELECT e.id, d.title FROM emp e LEFT JOIN dept d ON e.dept = d.dept
SELECT e.id, d.title FROM emp e RIGHT OUTER JOIN dept d ON e.dept = d.dept
SELECT e.id, d.title FROM emp e FULL JOIN dept d ON e.dept = d.dept
SELECT e.id, d.title FROM emp e FULL JOIN dept d ON e.dept <=> d.dept
SELECT e.id, d.title FROM emp e FULL JOIN dept d ON e.dept < d.dept AND e.id > 2
SELECT e.id, d.title FROM emp e FULL JOIN dept d ON false
SELECT count(*) FROM emp FULL JOIN dept
SELECT e.id, n.id FROM emp e FULL JOIN nothing n ON e.id = n.id
SELECT e.id, d.title FROM emp e FULL JOIN dept d ON e.dept + 10 = d.dept WHERE e.id IS NULL OR e.id > 5
SELECT e.id, d.title FROM emp e CROSS JOIN dept d
SELECT count(*) FROM emp, dept, nums
SELECT e.id, d.title FROM emp e, dept d WHERE e.dept = d.dept AND d.city = 'Oslo'
SELECT * FROM emp LEFT SEMI JOIN dept ON emp.dept = dept.dept
SELECT id FROM emp ANTI JOIN dept ON emp.dept = dept.dept
SELECT id FROM emp LEFT ANTI JOIN dept ON emp.dept = dept.dept AND id > 3 AND city = 'Lima'
SELECT id FROM emp SEMI JOIN nothing USING (id)
SELECT * FROM dept ANTI JOIN emp USING (dept)
SELECT title FROM emp SEMI JOIN dept ON emp.dept = dept.dept
SELECT id FROM emp SEMI JOIN (SELECT dept + 10 AS d, count(*) AS n FROM emp GROUP BY 1) ON dept = d AND n > 1
SELECT * FROM emp JOIN dept USING (dept)
SELECT * FROM emp LEFT JOIN dept USING (dept)
SELECT * FROM emp RIGHT JOIN dept USING (dept)
SELECT * FROM emp FULL JOIN dept USING (dept)
SELECT dept, emp.dept, dept.dept FROM emp FULL JOIN dept USING (dept)
SELECT d.* FROM emp e JOIN dept d USING (dept)
SELECT * FROM emp NATURAL JOIN dept
SELECT * FROM emp NATURAL FULL JOIN nothing
SELECT count(*) FROM dept NATURAL JOIN nums
SELECT * FROM emp JOIN dept USING (id)
SELECT * FROM (SELECT id, name FROM emp) a FULL JOIN (SELECT id + 5 AS id FROM nums) b USING (id) FULL JOIN range(3) USING (id)
SELECT dept FROM emp JOIN dept ON emp.dept = dept.dept
SELECT 1 FROM emp JOIN dept ON id
SELECT e.name, b.name FROM emp e JOIN emp b ON e.boss = b.id
SELECT e.name, b.name, g.name FROM emp e LEFT JOIN emp b ON e.boss = b.id LEFT JOIN emp g ON b.boss = g.id
SELECT e.id, d.title FROM emp e LEFT JOIN dept d ON e.dept = d.dept AND e.id > 1 AND d.city = 'Oslo'
SELECT e.id, d.title FROM emp e LEFT JOIN dept d ON e.dept = d.dept WHERE d.city IS NULL
SELECT e.id, d.title FROM emp e RIGHT JOIN dept d ON e.dept = d.dept AND d.city = 'Oslo' WHERE e.id IS NULL
SELECT e.id, x.c, x.t FROM emp e LEFT JOIN (SELECT dept, 1 AS c, coalesce(city, 'none') AS t FROM dept) x ON e.dept = x.dept
SELECT e.id, d.title, n.i FROM emp e LEFT JOIN (dept d JOIN nums n ON d.dept = n.s) ON e.dept = d.dept
SELECT e.id, d.title, n.i FROM emp e JOIN nums n ON e.id = n.id RIGHT JOIN dept d ON e.dept = d.dept
SELECT e.id, d.title, n.i FROM emp e SEMI JOIN texts t ON e.id = t.id + 3 RIGHT JOIN dept d ON e.dept = d.dept LEFT JOIN nums n ON n.id = e.id
SELECT e.id, d.title FROM emp e JOIN dept d ON e.dept = d.dept OR e.id * 10 = d.dept
SELECT e.id, d.title FROM emp e JOIN dept d ON e.id * 10 BETWEEN d.dept AND d.dept + 10
SELECT e.id, t.id FROM emp e JOIN texts t ON e.id = t.n
SELECT n.id, p.id FROM nums n JOIN posts p ON n.l = p.id
SELECT a.id, b.id FROM nums a JOIN nums b ON a.d = b.d
SELECT a.id, b.id FROM nums a JOIN nums b ON a.m = b.big
SELECT a.id, b.id FROM nums a JOIN nums b ON array(a.d) = array(b.d)
SELECT a.id, b.id FROM posts a JOIN posts b ON a.tags = b.tags
SELECT a.id, b.id FROM posts a JOIN posts b ON a.author.name = b.author.name AND a.id < b.id
SELECT d.title, count(e.id), sum(e.salary) FROM dept d LEFT JOIN emp e USING (dept) GROUP BY d.title
SELECT * FROM (SELECT dept, max(id) AS m FROM emp GROUP BY dept) a JOIN (SELECT * FROM emp ORDER BY id DESC LIMIT 3) b ON a.m = b.id
SELECT count(*), sum(a.id) FROM range(30000) a JOIN range(30000) b ON a.id = b.id + 1
SELECT count(*), count(a.id) FROM range(30000) a FULL JOIN range(30000) b ON a.id * 2 = b.id
SELECT count(*) FROM range(30000) a ANTI JOIN range(30000) b ON a.id = b.id * 3
-- LATERAL
SELECT id, x FROM emp, LATERAL (SELECT id * 2 AS x)
SELECT d.title, x.id FROM dept d JOIN LATERAL (SELECT id FROM emp WHERE dept = d.dept) x
SELECT d.title, x.id FROM dept d LEFT JOIN LATERAL (SELECT id FROM emp WHERE dept = d.dept ORDER BY id DESC LIMIT 1) x ON x.id > 2
SELECT d.title, n FROM dept d, LATERAL (SELECT count(*) AS n FROM emp WHERE dept = d.dept)
SELECT id, x FROM emp, (SELECT id * 2 AS x)
-- Set operations
SELECT dept FROM emp UNION SELECT dept FROM dept
SELECT dept FROM emp UNION ALL SELECT dept FROM dept
SELECT dept FROM emp INTERSECT SELECT dept FROM dept
SELECT dept FROM dept EXCEPT SELECT dept FROM emp
SELECT dept FROM emp MINUS SELECT 10
SELECT dept FROM emp EXCEPT ALL SELECT dept FROM dept
SELECT boss FROM emp INTERSECT ALL SELECT id % 4 FROM emp
SELECT id, name FROM emp UNION ALL SELECT salary, NULL FROM emp
SELECT id FROM emp UNION ALL SELECT n FROM texts
SELECT id FROM emp UNION ALL SELECT hired FROM emp
SELECT id, name FROM emp UNION SELECT id FROM emp
SELECT 1 UNION SELECT 2 INTERSECT SELECT 3
SELECT 1 UNION ALL SELECT 1 EXCEPT SELECT 2 UNION ALL SELECT 1
(SELECT id FROM emp ORDER BY id LIMIT 2) UNION ALL (SELECT id FROM emp ORDER BY id DESC LIMIT 2)
SELECT id AS a FROM emp UNION SELECT dept FROM dept ORDER BY a DESC LIMIT 4
SELECT id, id FROM emp UNION ALL SELECT id + 1, id + 1 FROM emp
SELECT d FROM nums INTERSECT SELECT -d FROM nums
SELECT tags, author FROM posts EXCEPT SELECT tags, author FROM posts WHERE id = 3
SELECT props FROM posts UNION ALL SELECT map('a', 1.5)
SELECT props FROM posts UNION SELECT props FROM posts
SELECT named_struct('a', 1) UNION ALL SELECT named_struct('b', 2.5)
SELECT count(*) FROM (SELECT id FROM emp UNION ALL SELECT dept FROM dept)
SELECT a FROM (SELECT id AS a, name AS b FROM emp UNION SELECT id, 'x' FROM emp) WHERE a > 6
SELECT hired FROM emp UNION SELECT ts FROM times
SELECT NULL UNION SELECT NULL
-- CTEs
WITH a AS (SELECT id, dept FROM emp), b(x) AS (SELECT max(id) FROM a) SELECT * FROM a JOIN b ON id = x
WITH a AS (SELECT id FROM emp) SELECT x.id, y.id FROM a x JOIN a y ON x.id = y.id + 5
WITH emp AS (SELECT id + 100 AS id FROM emp) SELECT * FROM emp
WITH a AS (SELECT 1 AS x) SELECT * FROM (WITH a AS (SELECT x + 1 AS x FROM a) SELECT * FROM a)
WITH a AS (SELECT 1), a AS (SELECT 2) SELECT * FROM a
WITH a AS (SELECT * FROM b), b AS (SELECT 1) SELECT * FROM a
WITH a AS (SELECT nope FROM emp) SELECT 1
WITH a(x, y) AS (SELECT 1) SELECT * FROM a
WITH a AS (SELECT dept FROM dept) SELECT id FROM emp WHERE dept IN (SELECT * FROM a)
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 5) SELECT * FROM n -- unsupported
SELECT * FROM (SELECT id, id, dept FROM emp) a NATURAL JOIN (SELECT dept, title FROM dept) b
