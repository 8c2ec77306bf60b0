-- JSON and CSV within texts.

-- Paths
SELECT get_json_object('{"a": {"b": [1, 2.50, "x"]}}', '$.a'), get_json_object('{"a": {"b": [1, 2.50, "x"]}}', '$.a.b[2]'), get_json_object('{"a": 1.10}', '$.a')
SELECT get_json_object('{"a": 1e3}', '$.a'), get_json_object('{"a": 0.12345678901234567890}', '$.a'), get_json_object('{"a": 12345678901234567890}', '$.a')
SELECT get_json_object('{"a b": true}', "$['a b']"), get_json_object('{"a": null}', '$.a'), get_json_object('[null]', '$[0]')
SELECT get_json_object('{"a": 1, "a": 2}', '$.a'), get_json_object('{"a": -0}', '$.a')
SELECT get_json_object('[{"a": "x"}, {"a": "y"}, {}]', '$[*].a'), get_json_object('[{"a": "x"}, {}]', '$[*].a'), get_json_object('[[1, [2]], [3]]', '$[*][*]')
SELECT get_json_object('[[1], [3]]', '$[0][*]'), get_json_object('[]', '$[*]'), get_json_object('[{"a": [1]}, {"a": []}, {"a": [2, 3]}]', '$[*].a[*]')
SELECT get_json_object('{"a": 1}', '$.*'), get_json_object('[{"a": 1}]', '$.a'), get_json_object('{"a": {"b": 1}}', '$..b')
SELECT get_json_object('{"a": 1', '$.a'), get_json_object('{"a": 1} x', '$.a'), get_json_object("{'a': 'b'}", '$.a'), get_json_object('{a: 1}', '$.a'), get_json_object('"\\u00e9\\n"', '$')
SELECT get_json_object('["\\u00e9\\n😀\\/"]', '$'), get_json_object('', '$'), get_json_object('{"a": 1}', 'a'), get_json_object('[1]', '$[-1]'), get_json_object('[01]', '$')
SELECT get_json_object('[NaN]', '$'), get_json_object('1,', '$'), get_json_object('{"a": 1}', '$. a')
SELECT json_array_length('[]'), json_array_length('{}'), json_array_length('[1,]')
SELECT json_object_keys('{"a": {"b": 1}, "a": 2}'), json_object_keys('[]'), json_object_keys('{"a"')
SELECT json_array_length(1)
SELECT json_tuple('{"a": 1.50, "b": {"c": "d"}, "e": null, "f": "x"}', 'f', 'a', 'b', 'e', 'z', 'a')
SELECT id, j.* FROM posts LATERAL VIEW json_tuple(to_json(author), 'name', 'home', lang) j AS a, b, c
SELECT json_tuple('{"a": 1}', 1)
SELECT json_tuple('{"a": 1}')

-- Reading
SELECT from_json('{"a": 1, "B": 2, "c": [1.5, null], "d": {"x": true}}', 'a BIGINT, b INT, c ARRAY<FLOAT>, d MAP<STRING, BOOLEAN>'), from_json('[{"a": 1}, null]', 'ARRAY<STRUCT<a: INT>>')
SELECT from_json('{"a": 1}', 'ARRAY<STRUCT<a: INT>>'), from_json('{"a": [1.10, {"b" : 2}], "b": 1.10}', 'MAP<STRING, STRING>')
SELECT from_json('{"a": 1, "a": 2}', 'MAP<STRING, INT>'), from_json('{"a": 1}', schema_of_json('{"a": 5}'))
SELECT from_json('{"a": "1", "b": 2}', 'a INT, b INT'), from_json('{"a": 1.0, "b": 200, "c": 3000000000}', 'a INT, b TINYINT, c INT'), from_json('{"a": [1, "x", 3], "b": 2}', 'a ARRAY<INT>, b INT')
SELECT from_json('{"a": {"x": "?", "y": 1}, "b": 2}', 'a STRUCT<x: INT, y: INT>, b INT'), from_json('[{"a": "x"}, {"a": 1}]', 'ARRAY<STRUCT<a: INT>>'), from_json('[1, "x"]', 'ARRAY<INT>')
SELECT from_json('{"a": 1, "b": "x"}', 'MAP<STRING, INT>'), from_json('{"m": {"a": 1, "b": "x"}, "n": 1}', 'm MAP<STRING, INT>, n INT'), from_json('{"a": [{"x": "?"}, {"x": 1}]}', 'a ARRAY<STRUCT<x: INT>>')
SELECT from_json('{"a": {"x": "?", "y": 1}}', 'MAP<STRING, STRUCT<x: INT, y: INT>>'), from_json('[[1], ["x"]]', 'ARRAY<ARRAY<INT>>')
SELECT from_json('', 'a INT'), from_json('null', 'a INT'), from_json('[{"a": 1}]', 'a INT'), from_json('{"a": 1, "b": ', 'a INT, b INT')
SELECT from_json('{"a": 1', 'a INT'), from_json('{"a": 1} x', 'a INT'), from_json('oops', 'a INT, _corrupt_record STRING'), from_json('oops', 'ARRAY<INT>')
SELECT from_json('{"a": 1, "b": [1,}', 'a INT, b ARRAY<INT>'), from_json(NULL, 'a INT')
SELECT from_json('{"a": NaN, "b": "-Infinity", "c": "1.5", "d": "1,000.55", "e": 1e2, "f": "aGk="}', 'a DOUBLE, b FLOAT, c DOUBLE, d DECIMAL(5, 1), e DECIMAL(2, 0), f BINARY')
SELECT from_json('{"a": "2024-2-9", "b": "2024-02-09T01:02:03+01:00", "c": 60, "d": "2024-02-09 01:02:03", "e": "", "f": "2024-02-09 01:02:03Z", "g": "17"}', 'a DATE, b TIMESTAMP, c TIMESTAMP, d TIMESTAMP_NTZ, e DATE, f TIMESTAMP_NTZ, g DATE')
SELECT from_json('{"a": "09.02.24", "b": "x"}', 'a DATE, b DATE', map('dateFormat', 'dd.MM.yy'))
SELECT from_json('{"a": "1-2"}', 'a INTERVAL YEAR TO MONTH')
SELECT from_json('x', 'a INT', map('mode', 'FAILFAST')) -- any class
SELECT from_json('x', 'a INT', map('mode', 'DROPMALFORMED'))
SELECT from_json('1', 'INT')
SELECT from_json('{}', 1)
SELECT from_json('{}', 'MAP<INT, INT>')
SELECT from_json('{}', 'a INT', struct(1))
SELECT from_json('{}', 'a INT', map('mode', 1))
SELECT from_json('{"a": 1}', 'a INT NOT NULL', map())
SELECT schema_of_json('{"b": [1, 2.5], "a": {"x": null, "y": {}}, "c d": [], "e": 12345678901234567890}'), schema_of_json('[{"a": 1}, {"a": "x", "b": true}]'), schema_of_json('[1, [2]]')
SELECT schema_of_json('1'), schema_of_json('{}'), schema_of_json('[{}]')
SELECT schema_of_json(''), schema_of_json('{"a": ["", 1], "t": "2024-01-01"}')
SELECT schema_of_json('{') -- any class
SELECT schema_of_json(NULL)

-- Writing
SELECT id, to_json(author), to_json(links), to_json(props), to_json(author, map('ignoreNullFields', 'false')), from_json(to_json(tags), 'ARRAY<STRING>') FROM posts
SELECT id, to_json(id) FROM posts
SELECT id, to_json(struct(*)) FROM nums
SELECT id, to_json(struct(*)), to_json(array(d), map('dateFormat', 'd MMM')) FROM times
SELECT id, to_json(struct(s, bin)), to_json(map(id, s)) FROM texts
SELECT to_json(array(0.00000001, 0)), to_json(map()), to_json(array(NULL)), to_json(struct(make_interval(1)))

-- CSV
SELECT from_csv('1,"a,\\"b",,2024-02-09,TRUE', 'a INT, b STRING, c STRING, d DATE, e BOOLEAN'), from_csv('1', 'a INT, b INT'), from_csv('1,2,3', 'a INT, b INT')
SELECT from_csv('x, 2, c', 'a INT, b INT, c STRING'), from_csv('', 'a STRING'), from_csv('"",NA', 'a STRING, b INT', map('nullValue', 'NA'))
SELECT from_csv('"",1', 'a STRING, b INT'), from_csv('x', 'a INT, _corrupt_record STRING'), from_csv('Inf|1,000.5|NaN', 'a DOUBLE, b DECIMAL(5, 1), c FLOAT', map('sep', '|'))
SELECT from_csv('x', 'a INT', map('mode', 'FAILFAST')) -- any class
SELECT from_csv('1', 1)
SELECT from_csv('1', 'ARRAY<INT>')
SELECT id, to_csv(struct(*)) FROM nums
SELECT id, to_csv(struct(*)) FROM times
SELECT id, to_csv(struct(s, n)), to_csv(struct(id, s), map('sep', ' ')) FROM texts
SELECT schema_of_csv('1,3000000000,12345678901234567890,1.5,1e3,true,2024-02-09,2024-02-09 01:02:03,x,,2024-02')
SELECT schema_of_csv('1|a', map('delimiter', '|'))
SELECT schema_of_csv(NULL)
SELECT to_csv(1)
