-- What each kind of parameter casts, and what it refuses.

-- Parameters that cast
SELECT upper(1.50), length(DATE '2024-02-29'), sqrt('4'), substring('abc', 2.9), repeat('a', '2'), year(TIMESTAMP_NTZ '2024-02-29 01:00:00'), md5('2')
SELECT bin(2.5), chr(65.9D), abs('-2'), date_format(DATE '2024-02-29', 1), reverse(123), get(array(1, 2), 1L), slice(array(1, 2), '2', 1.5)
SELECT upper(array('a'))
SELECT sqrt(true)
SELECT sqrt('four')
SELECT year(2024)
SELECT md5(2)
SELECT substring('abc', DATE '2024-02-29')
SELECT hour(INTERVAL 1 HOUR)
SELECT abs(DATE '2024-02-29')

-- Parameters that do not
SELECT format_number('2', 1)
SELECT format_number(2, 1L)
SELECT parse_url(1, 'HOST')
SELECT str_to_map(1)
SELECT unix_timestamp(1)
SELECT timestamp_seconds('2')
SELECT element_at(array(1), '1')
SELECT element_at(array(1), 1L)
SELECT element_at(array(1), NULL)
SELECT array_join(array('a'), 1)
SELECT array_repeat('a', 2L)
SELECT get_json_object(1, '$')
SELECT from_json(1, 'a INT')
SELECT assert_true('true')
SELECT unix_date('2024-01-01')
SELECT unix_seconds(DATE '2024-01-01')
SELECT to_timestamp(20240229, 'yyyyMMdd') -- any class

-- A bare NULL
SELECT size(NULL), slice(NULL, 1, 1), array_max(NULL), array_compact(NULL), sort_array(NULL), array_distinct(NULL), arrays_zip(NULL, array(1))
SELECT array_position(array(1), NULL), map_keys(NULL), map_entries(NULL), map_from_arrays(NULL, array(1)), to_json(NULL), to_csv(NULL), abs(NULL)
SELECT round(NULL), -NULL, NULL + NULL, NULL div 1, NULL & NULL, NULL || NULL
SELECT array_contains(NULL, 1)
SELECT flatten(NULL)
SELECT array_union(NULL, array(1))
SELECT transform(NULL, x -> x)
SELECT map_concat(NULL)
SELECT element_at(NULL, 1)
SELECT NULL + make_interval(1)

-- Elements and keys
SELECT array_append(array(1), 1.5F), array_remove(array(1), 1.5F), array(1, 1.5F)
SELECT array_insert(array(1Y), 1S, 2L), get(array(1), NULL), element_at(array(1, 2), if(true, 1, NULL))
SELECT array_append(array(1), 1.5)
SELECT array_append(array(1), '1')
