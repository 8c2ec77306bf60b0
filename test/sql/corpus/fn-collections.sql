-- Arrays, maps, structs and lambdas.

-- Arrays
SELECT array(), array(NULL), array(1, 2.5, NULL), array(1, '2'), array(array(1), array())
SELECT array(1, DATE '2024-01-01')
SELECT array(struct(1 AS a), struct(2 AS b))
SELECT id, size(tags), cardinality(props), array_size(links), try_element_at(scores, -1) FROM posts
SELECT id, element_at(props, 'k'), try_element_at(props, lang), get(scores, 1), get(scores, -1) FROM posts
SELECT id, element_at(scores, 3) FROM posts
SELECT id, try_element_at(scores, 0) FROM posts
SELECT id, array_contains(tags, 'a'), array_contains(scores, 5.0), array_position(tags, 'b'), array_remove(tags, 'a'), array_max(scores), array_min(links) FROM posts
SELECT id, array_contains(tags, NULL) FROM posts
SELECT id, array_contains(scores, '1') FROM posts
SELECT id, array_append(tags, lang), array_prepend(scores, 1L), array_insert(scores, 5, 0), array_insert(scores, -1, NULL) FROM posts
SELECT id, array_insert(scores, -5, 0), array_compact(links), array_distinct(tags), reverse(scores) FROM posts
SELECT id, array_insert(scores, 0, 0) FROM posts
SELECT id, slice(scores, 2, 5), slice(scores, -2, 1), slice(scores, -9, 2), slice(tags, 1, 0) FROM posts
SELECT id, sort_array(scores), sort_array(tags, false), array_sort(tags), array_sort(links) FROM posts
SELECT id, slice(tags, 0, 1) FROM posts
SELECT id, slice(tags, 1, -1) FROM posts
SELECT id, sort_array(tags, lang = 'en') FROM posts
SELECT id, array_union(tags, array('c', NULL)), array_intersect(scores, array(5, NULL, 1)), array_except(tags, array('b')) FROM posts
SELECT id, arrays_overlap(scores, array(1L)), concat(tags, array(lang)), scores || array(0.5) FROM posts
SELECT id, array_join(tags, '+'), array_join(scores, '', '?'), array_join(tags, lang, NULL), flatten(array(scores, array(0))) FROM posts
SELECT id, array_repeat(lang, 2), array_repeat(1, -1), arrays_zip(tags, scores), arrays_zip(links.text, array(1)) FROM posts
SELECT array_distinct(array(0.0D, -0.0D, double('NaN'), double('NaN'))), array_distinct(array(-0.0D)), array_union(array(-0.0D), array(0.0D)), sort_array(array(0.0D, -0.0D, double('NaN'), NULL))
SELECT sort_array(array(0.0D, -0.0D, 0.0D)), array_max(array(1, double('NaN'))), array_contains(array(-0.0D), 0.0D), array_distinct(array(array(1), array(1), NULL, NULL))
SELECT array_remove(array(X'01', X'02'), X'01'), arrays_zip(), array_union(array(), array(1)), array_append(array(), 1)
SELECT sort_array(array(1), CAST(NULL AS BOOLEAN))
SELECT array_distinct(array(map(1, 1)))
SELECT array_union(array(1), array(1.5))
SELECT flatten(array())
SELECT sequence(3, 1), sequence(1Y, 5Y, 2Y), sequence(1, 1, 0), sequence(9223372036854775806L, 9223372036854775807L), sequence(1, '3'), sequence(1, NULL)
SELECT sequence(1, 5, -1) -- any class
SELECT sequence(1, 5, 0) -- any class
SELECT sequence(1.0, 2.0)
SELECT sequence(DATE '2024-01-31', DATE '2024-05-01', INTERVAL 1 MONTH), sequence(DATE '2024-03-01', DATE '2024-02-28')
SELECT sequence(DATE '2024-01-01', DATE '2024-01-04', INTERVAL 36 HOURS), sequence(TIMESTAMP '2024-01-01', DATE '2024-01-02', INTERVAL 9 HOURS)
SELECT sequence(TIMESTAMP_NTZ '2024-03-31', TIMESTAMP_NTZ '2024-01-01', make_interval(0, -1, 0, -1))
SELECT sequence(DATE '2024-01-01', DATE '2024-01-02', INTERVAL 1 HOUR)
SELECT sequence(DATE '2024-01-01', DATE '2024-01-02', 1)
SELECT sequence(DATE '2024-01-01', DATE '2024-03-02', INTERVAL -1 MONTH) -- any class

-- Maps and structs
SELECT map(), map(1, 'a', 2L, NULL), map(array(1), map(1, 2)), map(-0.0D, 1), map_concat()
SELECT map(1)
SELECT map(NULL, 1)
SELECT map(1, 1, 1, 2)
SELECT map(map(1, 1), 1)
SELECT id, map_keys(props), map_values(props), map_entries(props) FROM posts
SELECT id, map_contains_key(props, 'j'), map_concat(props, map('z', 1.5)), map_from_entries(map_entries(props)) FROM posts
SELECT id, map_concat(props, props) FROM posts
SELECT map_from_arrays(array(1, 2), array('a', NULL)), map_from_entries(array((1, 2), NULL)), map_contains_key(map(1, 1), 1.0), element_at(map(1, 2), 1L)
SELECT map_from_arrays(array(1), array())
SELECT map_from_arrays(array(NULL), array(1))
SELECT map_from_entries(array(1))
SELECT map_contains_key(map(1, 1), '1')
SELECT element_at(map(1, 2), '1')
SELECT element_at(map('1', 2), 1)
SELECT id, struct(id, lang), struct(author.name, 1, id + 1, lang AS l), named_struct('a', id, 'b', struct(1)) FROM posts
SELECT id, (id, lang), struct(props['k'], props.j, links.text, CAST(id AS STRING), author['name']) FROM posts
SELECT id, named_struct(lang, 1) FROM posts
SELECT id, named_struct('a') FROM posts
SELECT id, named_struct(NULL, 1) FROM posts

-- Lambdas
SELECT id, transform(scores, x -> x * 2), transform(tags, (x, i) -> concat(x, i, lang)), transform(scores, 0) FROM posts
SELECT id, transform(links, l -> l.text), transform(scores, x -> transform(scores, y -> x + y)) FROM posts
SELECT id, transform(scores, (a, b, c) -> a) FROM posts
SELECT id, transform(props, x -> x) FROM posts
SELECT id, filter(scores, x -> x > 1), filter(tags, (x, i) -> i % 2 = 0), exists(scores, x -> x > 5), forall(scores, x -> x > 0), filter(scores, x -> NULL) FROM posts
SELECT id, filter(scores, x -> x) FROM posts
SELECT id, filter(scores, x -> 'true') FROM posts
SELECT id, aggregate(scores, 0, (a, x) -> a + x), reduce(tags, '', (a, x) -> concat(x, a), a -> length(a)) FROM posts
SELECT id, aggregate(scores, (0 AS n, 0L AS total), (a, x) -> (a.n + 1 AS n, a.total + x AS total), a -> try_divide(a.total, a.n)), aggregate(scores, array(0), (a, x) -> concat(a, array(1))) FROM posts
SELECT id, aggregate(scores, array(0), (a, x) -> array_append(a, x)), aggregate(scores, CAST(array() AS ARRAY<INT>), (a, x) -> array_append(a, x)) FROM posts
SELECT id, aggregate(scores, 0, (a, x) -> a + 0.5) FROM posts
SELECT id, zip_with(tags, scores, (t, s) -> struct(t, s)), array_sort(tags, (a, b) -> CASE WHEN a > b THEN -1 WHEN a < b THEN 1 ELSE 0 END) FROM posts
SELECT id, array_sort(scores, (a, b) -> a - b) FROM posts -- any class
SELECT id, array_sort(scores, (a, b) -> 1L) FROM posts
SELECT id, transform_keys(props, (k, v) -> upper(k)), transform_values(props, (k, v) -> v / 2) FROM posts
SELECT id, map_filter(props, (k, v) -> v > 1), map_zip_with(props, map('z', 'a', 'k', 'b'), (k, a, b) -> concat(k, a, b)) FROM posts
SELECT id, transform_keys(props, (k, v) -> 1) FROM posts
SELECT id, transform_keys(props, (k, v) -> v) FROM posts
SELECT id, transform_values(props, v -> v) FROM posts
