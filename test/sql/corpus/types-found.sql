-- Reduced from the differences that generated queries showed.
SELECT split(name, 'a') FROM emp EXCEPT SELECT tags FROM posts
SELECT hex(translate('a\u0000b', 'a\u0000', 'x\u0000')), hex(translate('ab', 'a', '\u0000')), hex(translate(s, s, s)) FROM texts WHERE id = 10
SELECT get(array(1, id), try_element_at(array(0), -1)), try_element_at(array(0), -1), get(array(1, id), element_at(array(0), 1)), get(array(1, id), 0), get(array(1, 2), 0), get(array(1, boss), 0), array(1, boss)[try_element_at(array(0), 1)] FROM emp WHERE id = 1
SELECT element_at(array(5, NULL), array_min(array(1))), try_element_at(array(5, NULL), array_min(array(1))), array(5, NULL)[array_min(array(0))], get(array(5, NULL), array_min(array(0)))
