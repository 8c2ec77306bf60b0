SELECT id, (SELECT max(salary) FROM emp) FROM emp
SELECT id FROM emp WHERE salary > (SELECT avg(salary) FROM emp)
SELECT (SELECT id FROM nothing), (SELECT count(*) FROM nothing), (SELECT 1) + 1
SELECT (SELECT id FROM emp) -- any class
SELECT (SELECT id, name FROM emp LIMIT 1)
SELECT (SELECT author FROM posts WHERE id = 4).name
SELECT (SELECT name FROM emp ORDER BY -id LIMIT 1 OFFSET 1)
SELECT id, (SELECT title FROM dept d WHERE d.dept = e.dept) AS title FROM emp e
SELECT id, (SELECT name FROM emp b WHERE b.dept = e.dept) FROM emp e
SELECT title, (SELECT count(*) FROM emp WHERE emp.dept = dept.dept) AS n FROM dept
SELECT title, (SELECT count(*) + 1 FROM emp WHERE emp.dept = dept.dept HAVING count(*) < 3) AS n FROM dept
SELECT id FROM emp e WHERE salary = (SELECT max(salary) FROM emp WHERE dept = e.dept)
SELECT id, (SELECT count(*) FROM emp x WHERE x.salary > e.salary) AS above FROM emp e
SELECT id, (SELECT e.id * 2) AS twice FROM emp e
SELECT id, (SELECT max(x.id) + e.id FROM emp x WHERE x.dept = e.dept) AS m FROM emp e
SELECT id, (SELECT name FROM emp x WHERE x.dept = e.dept ORDER BY id DESC LIMIT 1) AS newest FROM emp e
SELECT id, (SELECT stddev(id) FROM emp x WHERE x.dept = e.dept) AS s FROM emp e -- approximate
SELECT id, (SELECT sum(x) FROM (SELECT e.id AS x FROM dept)) AS s FROM emp e
SELECT id, (SELECT sum(n) FROM (SELECT count(*) AS n FROM emp x WHERE x.dept = e.dept GROUP BY boss)) AS s FROM emp e
SELECT id, (SELECT max(r) FROM (SELECT avg(id) OVER (ORDER BY id) AS r FROM emp x WHERE x.dept = e.dept)) AS r FROM emp e
SELECT id, (SELECT sum(x) FROM (SELECT id AS x FROM emp WHERE dept = e.dept UNION ALL SELECT dept FROM dept WHERE dept = e.dept)) AS s FROM emp e
SELECT id, (SELECT count(*) FROM emp a FULL JOIN dept d ON a.dept = d.dept WHERE a.boss = e.id) AS n FROM emp e
SELECT id, (SELECT sum(col) FROM explode(p.scores)) AS total FROM posts p
SELECT id FROM emp ORDER BY (SELECT count(*) FROM emp x WHERE x.boss = emp.id) DESC, id
SELECT dept, count(*) / (SELECT count(*) FROM emp) AS share FROM emp GROUP BY dept
SELECT dept, (SELECT max(title) FROM dept d WHERE d.dept = e.dept) AS t FROM emp e GROUP BY dept
SELECT dept FROM emp GROUP BY dept HAVING count(*) > (SELECT count(*) FROM dept WHERE city = 'Oslo')
SELECT dept FROM emp e GROUP BY dept HAVING EXISTS (SELECT 1 FROM nums WHERE nums.id = max(e.id) + 4)
SELECT sum((SELECT count(*) FROM emp x WHERE x.boss = e.id)) AS s FROM emp e
SELECT CASE WHEN id > 5 THEN (SELECT max(id) FROM nums) ELSE 0 END AS c FROM emp
SELECT coalesce((SELECT city FROM dept d WHERE d.dept = e.dept), '?') AS city FROM emp e
SELECT id FROM emp e WHERE EXISTS (SELECT 1 FROM emp x WHERE x.boss = e.id)
SELECT id FROM emp e WHERE NOT EXISTS (SELECT * FROM dept d WHERE d.dept = e.dept)
SELECT id FROM emp e WHERE EXISTS (SELECT 1 FROM dept WHERE dept = e.dept AND city = 'Lima') OR id = 1
SELECT id, EXISTS (SELECT 1 FROM emp x WHERE x.id > e.id + 4) FROM emp e
SELECT EXISTS (SELECT * FROM nothing), EXISTS (SELECT max(id) FROM nothing), NOT EXISTS (SELECT 1)
SELECT id FROM emp e WHERE EXISTS (SELECT count(*) FROM nothing n WHERE n.id = e.id)
SELECT id FROM emp e WHERE EXISTS (SELECT 1 FROM emp x WHERE x.dept = e.dept GROUP BY x.dept HAVING count(*) > 2)
SELECT id FROM emp e WHERE EXISTS (SELECT 1 FROM emp x WHERE x.dept = e.dept LIMIT 1 OFFSET 2)
SELECT id FROM emp e WHERE EXISTS (SELECT 1 FROM emp x WHERE x.dept = e.dept LIMIT 0)
SELECT id FROM emp e WHERE EXISTS (SELECT 1 FROM emp x WHERE x.boss = e.id AND EXISTS (SELECT 1 FROM emp y WHERE y.boss = x.id))
SELECT e.id, d.title FROM emp e LEFT JOIN dept d ON e.dept = d.dept AND EXISTS (SELECT 1 FROM nums WHERE s = d.dept)
SELECT id FROM emp WHERE dept IN (SELECT dept FROM dept)
SELECT id FROM emp WHERE dept NOT IN (SELECT dept FROM dept)
SELECT id FROM emp WHERE dept NOT IN (SELECT dept FROM dept WHERE dept IS NOT NULL)
SELECT id FROM emp WHERE dept NOT IN (SELECT id FROM nothing)
SELECT id FROM emp WHERE NOT (dept IN (SELECT dept FROM dept) AND id > 5)
SELECT id, dept IN (SELECT dept FROM dept), dept NOT IN (SELECT dept FROM dept) FROM emp
SELECT id FROM emp WHERE (dept IN (SELECT dept FROM dept)) IS NULL
SELECT id FROM emp WHERE (dept, boss) IN (SELECT dept, 1 FROM dept)
SELECT id FROM emp WHERE (dept, boss) NOT IN (SELECT dept, 1 FROM dept)
SELECT id FROM emp WHERE id IN (SELECT id, name FROM emp)
SELECT id FROM emp WHERE id IN (SELECT n FROM texts)
SELECT id FROM emp WHERE id IN (SELECT hired FROM emp)
SELECT id FROM emp WHERE id + 0.5 IN (SELECT m FROM nums)
SELECT id FROM emp e WHERE id IN (SELECT max(id) FROM emp WHERE dept = e.dept)
SELECT id FROM emp e WHERE boss NOT IN (SELECT boss FROM emp x WHERE x.dept = e.dept AND x.id != e.id)
SELECT id FROM emp WHERE id IN (SELECT id FROM emp ORDER BY -salary NULLS LAST LIMIT 2)
SELECT id FROM emp WHERE id IN (SELECT 1 UNION SELECT 7)
SELECT id FROM posts WHERE tags IN (SELECT array('b', NULL))
SELECT id FROM nums WHERE l IN (SELECT id FROM posts WHERE lang = 'en' AND size(tags) > 0)
SELECT count(*) FROM range(30000) a WHERE EXISTS (SELECT 1 FROM range(30000) b WHERE b.id * 2 = a.id)
SELECT sum((SELECT count(*) FROM range(30000) b WHERE b.id % 10000 = a.id)) AS s FROM range(30000) a
SELECT count(*) FROM range(30000) a WHERE a.id > (SELECT avg(id) FROM range(30000) b WHERE b.id div 10 = a.id div 10)
SELECT id FROM emp e WHERE EXISTS (SELECT e.id FROM emp x GROUP BY x.dept)
SELECT id, (SELECT x.id FROM emp x ORDER BY abs(x.id - e.id) LIMIT 1) FROM emp e
SELECT id, (SELECT sum(x.id + e.id) FROM emp x) FROM emp e
SELECT dept FROM emp e GROUP BY dept HAVING count(*) > (SELECT count(*) FROM dept d WHERE d.dept = e.dept)
SELECT id, (SELECT count(*) FROM emp x WHERE x.boss = e.id) AS n FROM emp e ORDER BY n DESC, id
SELECT id FROM emp e WHERE EXISTS (SELECT 1 FROM nums WHERE id < e.id + 9 AND i != 0 AND 14 div i = e.id)
SELECT * FROM dept d, LATERAL (SELECT d.dept, d.dept + 1)
