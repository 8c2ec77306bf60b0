-- Reduced from the differences that generated queries showed.
SELECT split(name, 'a') FROM emp EXCEPT SELECT tags FROM posts
SELECT hex(translate('a\u0000b', 'a\u0000', 'x\u0000')), hex(translate('ab', 'a', '\u0000')), hex(translate(s, s, s)) FROM texts WHERE id = 10
SELECT get(array(1, id), try_element_at(array(0), -1)), try_element_at(array(0), -1), get(array(1, id), element_at(array(0), 1)), get(array(1, id), 0), get(array(1, 2), 0), get(array(1, boss), 0), array(1, boss)[try_element_at(array(0), 1)] FROM emp WHERE id = 1
SELECT element_at(array(5, NULL), array_min(array(1))), try_element_at(array(5, NULL), array_min(array(1))), array(5, NULL)[array_min(array(0))], get(array(5, NULL), array_min(array(0)))
SELECT get(array(1, 2), nvl(0, 1)), get(array(1, 2), coalesce(0, 1)), get(array(1, 2), regexp_count('a', 'a')), get(array(1, 2), length(left('ab', 1))), get(array(1, 2), minute(ifnull(TIMESTAMP '2021-01-03 00:00:00', NULL)))
SELECT get(array(1, 2), int(1 BETWEEN 0 AND 2)), get(array(1, 2), int('a' ILIKE 'A')), get(array(1, 2), int('a' LIKE 'A')), get(array(1, 2), length(lpad(X'01', 1))), get(array(1, 2), length(lpad('a', 1)))
SELECT get(array(1, 2), day(DATE '2020-02-01' - INTERVAL 1 MONTH)), get(array(1, 2), day(DATE '2020-02-01' + INTERVAL 1 MONTH)), get(array(1, 2), day(DATE '2020-02-02' - INTERVAL 1 DAY))
