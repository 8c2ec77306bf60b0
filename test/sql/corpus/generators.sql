SELECT id, explode(tags) FROM posts
SELECT id, explode_outer(tags) AS tag FROM posts
SELECT id, posexplode(scores) FROM posts
SELECT id, posexplode_outer(scores) AS (p, s) FROM posts
SELECT id, explode(props) FROM posts
SELECT id, posexplode_outer(props) FROM posts
SELECT id, inline(links) FROM posts
SELECT id, inline_outer(links) AS (t, a) FROM posts
SELECT explode(links) FROM posts
SELECT explode(links.text) AS t FROM posts
SELECT explode(props) AS x FROM posts
SELECT explode(id) FROM posts
SELECT explode(NULL)
SELECT explode(array())
SELECT upper(explode(tags)) FROM posts
SELECT id FROM posts WHERE explode(tags) = 'a'
SELECT explode(tags), explode(scores) FROM posts
SELECT explode(tags) AS t FROM posts ORDER BY t DESC NULLS LAST LIMIT 3
SELECT DISTINCT explode(tags) FROM posts
SELECT dept, explode(collect_list(id)) AS id FROM emp GROUP BY dept
SELECT explode(array(min(id), max(id))) FROM emp
SELECT explode(tags) AS t, count(*) FROM posts GROUP BY t
SELECT t, count(*) FROM (SELECT explode(tags) AS t FROM posts) GROUP BY t
SELECT count(*) FROM (SELECT explode(tags) FROM posts)
SELECT stack(2, 1, 'a', 2, 'b')
SELECT stack(2, 1, 2, 3)
SELECT id, stack(2, 'dept', dept, 'boss', boss) AS (k, v) FROM emp
SELECT stack(2, 1, 'a')
SELECT stack(0, 1)
SELECT id, tag FROM posts LATERAL VIEW explode(tags) t AS tag
SELECT id, t.* FROM posts LATERAL VIEW OUTER posexplode(tags) t
SELECT id, tag, score FROM posts LATERAL VIEW explode(tags) t AS tag LATERAL VIEW OUTER explode(scores) s AS score
SELECT id, k, v FROM posts LATERAL VIEW explode(props) p AS k, v WHERE v > 1 OR id = 4
SELECT l.text, count(*) FROM posts LATERAL VIEW explode(links) x AS l GROUP BY l.text
SELECT id, col FROM posts LATERAL VIEW explode(tags) t WHERE col IS NOT NULL AND id > 4
SELECT x FROM (SELECT array(array(1, 2), array(3)) AS a) LATERAL VIEW explode(a) p AS b LATERAL VIEW explode(b) q AS x
SELECT * FROM posts LATERAL VIEW explode(tags) t AS a, b
SELECT * FROM posts LATERAL VIEW upper(lang) t AS a
SELECT e.id, tag FROM emp e JOIN posts p ON e.id = p.id LATERAL VIEW OUTER explode(p.tags) t AS tag
SELECT e.id, x FROM (SELECT id FROM emp ORDER BY id LIMIT 2) e LATERAL VIEW explode(array(1.5D, id, NULL)) t AS x
SELECT * FROM explode(array(1, 2))
SELECT * FROM posexplode(map('a', 1)) AS t(p, k, v)
SELECT * FROM inline(array((1, 'a'), (2, NULL)))
SELECT * FROM stack(2, 1, 2)
SELECT id, x FROM posts, LATERAL explode(scores) AS t(x)
SELECT id, x FROM posts LEFT JOIN LATERAL explode(scores) AS t(x) ON x > 2
SELECT word, count(*) FROM texts LATERAL VIEW explode(split(s, ' ')) w AS word GROUP BY word
SELECT count(*), sum(x) FROM (SELECT explode(sequence(1, 50000)) AS x FROM dept)
SELECT json_tuple('{"a": 1, "b": {"c": [1, "x"]}, "d": "t", "e": null}', 'a', 'b', 'd', 'e', 'z')
SELECT id, j.* FROM emp LATERAL VIEW json_tuple(if(id < 3, concat('{"n": "', name, '"}'), if(id = 3, 'bad', NULL)), 'n', NULL) j AS n, m
SELECT * FROM nope(1)
SELECT explode(array(1, 2, 3)), count(*) OVER ()
SELECT id, explode(tags), count(*) OVER (PARTITION BY lang) FROM posts
SELECT lang, explode(array(1, 2)), count(*), sum(count(*)) OVER () FROM posts GROUP BY lang
SELECT explode(tags), count(*) FROM posts GROUP BY 1
SELECT explode(tags), count(*) FROM posts GROUP BY ALL
SELECT explode(tags), count(*) FROM posts GROUP BY tags
SELECT explode(collect_list(id)), lang FROM posts GROUP BY ALL
SELECT posexplode(tags), lang, count(*) FROM posts GROUP BY ALL
SELECT explode(tags) AS tag, upper(tag) FROM posts
SELECT explode(tags) AS tag FROM posts ORDER BY tag
