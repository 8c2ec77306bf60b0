-- Select lists, names and stars
SELECT * FROM emp
SELECT * FROM nums
SELECT * FROM texts
SELECT * FROM times
SELECT * FROM posts
SELECT * FROM nothing
SELECT 1, 'a', NULL, 1.50, 1e2, true, -1, - -1, 1 + 1
SELECT ID, Name, EMP.dept, `salary` FROM Emp
SELECT e.*, e.id FROM emp e WHERE id = 1
SELECT id, id, id + 1, id + 1 FROM emp
SELECT id AS a, a + 1 AS b, b * 2 AS c FROM emp
SELECT id AS a, a + 1 FROM emp
SELECT id + 1 AS id, id + 1 AS next FROM emp
SELECT 1 AS a, 2 AS a, a FROM emp
SELECT id `two words`, name AS `a``b`, dept AS `ü` FROM emp
SELECT * EXCEPT (name, hired) FROM emp
SELECT * EXCEPT (author.home, tags, links) FROM posts
SELECT * EXCEPT (author.home.zip, author.name) FROM posts
SELECT * EXCEPT (nope) FROM emp
SELECT * EXCEPT (id, id) FROM emp
SELECT e.* EXCEPT (salary), d.title FROM emp e JOIN dept d ON e.dept = d.dept
SELECT author.* FROM posts
SELECT author.home.* FROM posts
SELECT p.author.* EXCEPT (home) FROM posts p
SELECT nope.* FROM emp
SELECT id.* FROM emp -- any class
SELECT struct(*) FROM dept
SELECT array(*) FROM VALUES (1, 2), (3, 4)
SELECT author.name, author.home.city, posts.author.HOME.Zip FROM posts
SELECT links.text, links[0].text, links.at[1] FROM posts WHERE id > 5 AND size(links) > 0
SELECT author.nope FROM posts
SELECT id.x FROM posts
SELECT props['k'], props.j, author['name'] FROM posts
SELECT tags[5] FROM posts
SELECT (id AS a, name AS b) AS s FROM emp
SELECT (id, name, id + 1) FROM emp
SELECT (author.name AS name, author.followers AS n) AS user, id AS time FROM posts
SELECT user.name, time FROM (SELECT author AS user, id AS time FROM posts)
SELECT "text", 'a' 'b', 'it''s', r'a\b'
SELECT 7 / 2, 7 div 2, 7 % 2, -7 % 2
SELECT nope FROM emp
SELECT emp.id FROM emp e
SELECT id FROM nope
SELECT nope(1)
SELECT *
SELECT id FROM emp, nums
SELECT DISTINCT dept FROM emp
SELECT DISTINCT dept, salary FROM emp
SELECT DISTINCT d FROM nums
SELECT DISTINCT author, tags FROM posts
SELECT DISTINCT props FROM posts
SELECT DISTINCT 1, NULL FROM emp
SELECT ALL dept FROM emp
SELECT /* a comment /* nested */ */ id -- and another
  FROM emp WHERE id = 1
SELECT /*+ BROADCAST(emp) */ id FROM emp
SELECT id::string, salary::int FROM emp
SELECT 1 AS select, 2 AS from, 3 order
SELECT count, year, date, value, first, end FROM VALUES (1, 2, 3, 4, 5, 6) AS t(count, year, date, value, first, end)
TABLE dept
FROM emp SELECT id WHERE id < 3
(SELECT id FROM emp)
((SELECT id FROM emp ORDER BY id LIMIT 3)) LIMIT 2
SELECT * FROM (emp)
SELECT * FROM (SELECT id, name FROM emp) AS x(a, b) WHERE x.a = 2
SELECT * FROM emp AS x(a, b)
SELECT FROM emp WHERE
SELECT id, FROM emp
SELECT 'open
SELECT (1
SELECT id FROM emp WHERE id = = 1
-- WHERE
SELECT id FROM emp WHERE name LIKE 'a%'
SELECT id FROM emp WHERE dept = NULL
SELECT id FROM emp WHERE dept <=> NULL
SELECT id FROM emp WHERE NOT dept = 10
SELECT id FROM emp WHERE dept != 10 OR boss IS NULL
SELECT id FROM emp WHERE dept IN (10, NULL)
SELECT id FROM emp WHERE dept NOT IN (10, NULL)
SELECT id FROM emp WHERE dept BETWEEN 0 AND 20
SELECT id FROM emp WHERE dept NOT BETWEEN 15 AND 30
SELECT id FROM emp WHERE dept >= 0
SELECT id FROM emp WHERE 20 > dept
SELECT id FROM emp WHERE dept > 2147483647
SELECT id FROM emp WHERE dept < 3000000000
SELECT id FROM emp WHERE dept = '10'
SELECT id FROM emp WHERE dept > 10.5
SELECT id FROM emp WHERE salary = 4100
SELECT id FROM emp WHERE hired >= '2020-02-29'
SELECT id FROM emp WHERE name > 'Z'
SELECT id FROM emp WHERE id
SELECT id FROM emp WHERE NULL
SELECT id FROM emp WHERE true AND NOT false
SELECT id AS a FROM emp WHERE a = 1
SELECT id FROM emp WHERE count(*) > 1
SELECT id FROM nums WHERE i != 0 AND 7 / i > 1
SELECT id FROM nums WHERE i = 0 OR 7 / i > 1
SELECT id, i != 0 AND 7 / i > 1, CASE WHEN i = 0 THEN 0 ELSE 7 div i END FROM nums
SELECT id FROM nums WHERE 7 / i > 1
SELECT id FROM nums WHERE d = 0
SELECT id FROM nums WHERE d > 1E300
SELECT id FROM nums WHERE d = CAST('NaN' AS DOUBLE)
SELECT id FROM nums WHERE l = 9007199254740993
SELECT id FROM nums WHERE l > 9007199254740992
SELECT id FROM nums WHERE l = -9223372036854775808
SELECT id FROM nums WHERE big < 0
SELECT id FROM nums WHERE f = 0.1F
SELECT id FROM nums WHERE b
SELECT id FROM nums WHERE b IS NOT TRUE
SELECT id FROM nums WHERE y < 0 AND s >= -200
SELECT id FROM texts WHERE s = 'nul\u0000inside'
SELECT id FROM texts WHERE s = 'it''s "q"' OR s = ''
SELECT id FROM texts WHERE n = 12
SELECT id FROM texts WHERE bin > X'25'
SELECT id FROM posts WHERE tags = array('a', 'b', 'a')
SELECT id FROM posts WHERE author.home IS NULL
SELECT id FROM posts WHERE (id, lang) IN ((4L, 'ja'), (3L, 'en'))
SELECT id FROM times WHERE ts > '1970-01-01' AND dt < INTERVAL 2 DAYS
SELECT x FROM (SELECT 7 div i AS x FROM nums WHERE i != 0) WHERE x > 0
SELECT id FROM (SELECT id, 1 / (id - id) AS x FROM range(3))
SELECT 1 / 0 FROM nothing
-- ORDER BY and LIMIT
SELECT id, dept FROM emp ORDER BY dept, id
SELECT id, dept FROM emp ORDER BY dept DESC, id
SELECT id, dept FROM emp ORDER BY dept NULLS LAST, id DESC
SELECT id, dept FROM emp ORDER BY dept DESC NULLS FIRST, 1
SELECT name FROM emp ORDER BY name
SELECT name FROM emp ORDER BY salary * -1, id
SELECT -id AS id FROM emp ORDER BY id
SELECT -id AS id FROM emp ORDER BY emp.id
SELECT id + 1 AS x, id + 1 AS y FROM emp ORDER BY x + id DESC
SELECT dept, name FROM emp ORDER BY ALL
SELECT dept, name FROM emp ORDER BY ALL DESC NULLS LAST
SELECT id FROM emp ORDER BY 2
SELECT id FROM emp ORDER BY 0
SELECT id FROM emp ORDER BY 1 + 1, 'a', NULL, id DESC
SELECT 5 AS c, id FROM emp ORDER BY c, id DESC
SELECT d FROM nums ORDER BY d, id
SELECT big FROM nums ORDER BY big DESC
SELECT l FROM nums ORDER BY l
SELECT b FROM nums ORDER BY b
SELECT s FROM texts ORDER BY s
SELECT bin FROM texts ORDER BY bin
SELECT id FROM posts ORDER BY tags
SELECT id FROM posts ORDER BY author DESC
SELECT id FROM posts ORDER BY scores, links
SELECT id FROM posts ORDER BY props
SELECT DISTINCT dept FROM emp ORDER BY dept DESC
SELECT DISTINCT dept + 1 FROM emp ORDER BY dept + 1
SELECT DISTINCT dept FROM emp ORDER BY id
SELECT id FROM emp ORDER BY id LIMIT 0
SELECT id FROM emp ORDER BY id LIMIT ALL
SELECT id FROM emp ORDER BY id DESC LIMIT 1 + 1
SELECT id FROM emp ORDER BY id LIMIT 2 OFFSET 3
SELECT id FROM emp ORDER BY id OFFSET 5
SELECT id FROM emp ORDER BY id LIMIT 2 OFFSET 50
SELECT id FROM emp ORDER BY salary DESC NULLS FIRST, id LIMIT 3
SELECT id FROM nums ORDER BY d DESC LIMIT 2
SELECT id FROM emp LIMIT 3
SELECT id FROM emp LIMIT 0
SELECT id FROM emp WHERE dept = 20 LIMIT 2
SELECT id FROM emp LIMIT 2 OFFSET 1
SELECT id FROM emp LIMIT -1
SELECT id FROM emp LIMIT id
SELECT id FROM emp LIMIT '1'
SELECT 7 div (id - 50) AS x FROM range(100) LIMIT 2
SELECT DISTINCT dept AS d FROM emp ORDER BY dept
SELECT DISTINCT e.dept FROM emp e ORDER BY e.dept
SELECT DISTINCT dept, dept + 1 FROM emp ORDER BY dept + 1
SELECT * FROM VALUES struct(1 AS a, 2 AS b)
SELECT * FROM (SELECT id FROM emp ORDER BY id DESC LIMIT 4) WHERE id % 2 = 0
SELECT * FROM (SELECT id, dept FROM emp ORDER BY id DESC LIMIT 4) ORDER BY dept, id LIMIT 2
SELECT id FROM (SELECT * FROM emp ORDER BY salary DESC) LIMIT 2
SELECT count(*) FROM (SELECT * FROM emp LIMIT 3)
SELECT id FROM emp SORT BY id
SELECT id FROM emp DISTRIBUTE BY dept
SELECT id FROM emp CLUSTER BY id
-- VALUES and range
VALUES (1, 'a'), (2, NULL)
VALUES 1, 2.5, NULL
VALUES (1, 2), (3)
VALUES 1, 'a'
VALUES (1 + 1, upper('a')) AS t(a, b)
SELECT * FROM VALUES (array(1), named_struct('a', 1)), (array(2.5), named_struct('a', NULL))
SELECT * FROM (VALUES (1, 2)) AS t(a, a)
SELECT * FROM VALUES (1 AS a, 2 AS b)
SELECT * FROM VALUES count(1)
SELECT * FROM range(3)
SELECT * FROM range(5, 0, -2)
SELECT * FROM range(0)
SELECT * FROM range(3, 1)
SELECT r.x FROM range(1, 7, 3, 2) AS r(x)
SELECT count(*), sum(id), max(id % 1000) FROM range(200000)
SELECT * FROM range(9223372036854775805, 9223372036854775807)
SELECT * FROM range()
SELECT * FROM emp TABLESAMPLE (50 PERCENT) REPEATABLE (1) -- unsupported
SELECT name AS id, salary AS id FROM emp ORDER BY id
SELECT NULL.a
SELECT x.a FROM (SELECT NULL AS x)
