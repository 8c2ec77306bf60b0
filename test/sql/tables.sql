CREATE TEMPORARY VIEW emp AS SELECT * FROM VALUES
  (1, 'Ada', 10, 5200.50BD, DATE'2019-03-01', CAST(NULL AS INT), 0.1D),
  (2, 'Bo', 10, 4100.00BD, DATE'2020-02-29', 1, 0.2D),
  (3, 'Chen', 20, 6100.25BD, DATE'2018-12-31', 1, NULL),
  (4, 'dara', 20, 4100.00BD, DATE'2021-07-15', 3, 0.3D),
  (5, 'Émile', 20, NULL, NULL, 3, 0.7D),
  (6, 'Fay', NULL, 3000.75BD, DATE'2021-07-15', 2, 0.2D),
  (7, NULL, 40, 9999.99BD, DATE'2024-01-01', 2, -1.5D)
  AS emp(id, name, dept, salary, hired, boss, bonus);
CREATE TEMPORARY VIEW dept AS SELECT * FROM VALUES
  (10, 'Research', 'Oslo'), (20, 'Sales', 'Lima'), (30, 'Legal', NULL), (NULL, 'Unknown', 'Oslo')
  AS dept(dept, title, city);
CREATE TEMPORARY VIEW nums AS SELECT * FROM VALUES
  (1, 1Y, 10S, 7, 9007199254740993L, 1.5F, 2.5D, 12.34BD, 12345678901234567890.123456BD, true),
  (2, -3Y, -200S, -7, -5L, -0.25F, -0.0D, -0.05BD, -0.000001BD, false),
  (3, 0Y, 0S, 0, 0L, 0.0F, 0.0D, 0.00BD, 0.000000BD, true),
  (4, 127Y, 32767S, 2147483647, 9223372036854775807L, 0.1F, CAST('NaN' AS DOUBLE), 999.99BD, 99.500000BD, false),
  (5, -128Y, -32768S, -2147483648, -9223372036854775808L, 1E10F, CAST('-Infinity' AS DOUBLE), -999.99BD, -2.5BD, true),
  (6, 2Y, 2S, 2, 9007199254740992L, 2.5F, 1E-7D, 2.50BD, 2.500000BD, NULL),
  (7, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL)
  AS nums(id, y, s, i, l, f, d, m, big, b);
CREATE TEMPORARY VIEW texts AS SELECT * FROM VALUES
  (1, 'Hello, World', '12', X'48690A'), (2, '', ' 7 ', X''), (3, NULL, NULL, NULL), (4, '  pad  ', '-3', X'00FF'),
  (5, 'Straße 東京', '0', X'C3A9'), (6, 'a😀b', '12', X'F09F9880'), (7, '50%_off\\', '100', X'25'),
  (8, 'it''s "q"', '9', X'27'), (9, 'a\uFFFDb', '007', X'01'), (10, 'nul\u0000inside', '1', X'00')
  AS texts(id, s, n, bin);
CREATE TEMPORARY VIEW times AS SELECT * FROM VALUES
  (1, DATE'2024-02-29', TIMESTAMP'2024-02-29 23:59:59.999999', TIMESTAMP_NTZ'2024-03-10 02:30:00', INTERVAL '1-2' YEAR TO MONTH, INTERVAL '1 02:03:04.5' DAY TO SECOND),
  (2, DATE'1969-12-31', TIMESTAMP'1969-12-31 23:59:59.5', TIMESTAMP_NTZ'1970-01-01 00:00:00', INTERVAL '-0-1' YEAR TO MONTH, INTERVAL '-0 00:00:00.000001' DAY TO SECOND),
  (3, DATE'2021-01-03', TIMESTAMP'2021-01-03 00:00:00', TIMESTAMP_NTZ'2021-11-07 01:30:00', INTERVAL '0-0' YEAR TO MONTH, INTERVAL '0 12:00:00' DAY TO SECOND),
  (4, DATE'1995-08-01', TIMESTAMP'1995-08-01 06:00:01.25', TIMESTAMP_NTZ'2500-12-31 12:00:00.000123', INTERVAL '10-0' YEAR TO MONTH, INTERVAL '40 00:00:00' DAY TO SECOND),
  (5, NULL, NULL, NULL, NULL, NULL)
  AS times(id, d, ts, ntz, ym, dt);
CREATE TEMPORARY VIEW posts AS SELECT * FROM VALUES
  (9007199254740993L, named_struct('name', 'ann', 'followers', 10L, 'home', named_struct('city', 'Oslo', 'zip', 150)), array('a', 'b', 'a'), array(3, 1, 2), array(named_struct('text', 'x', 'at', 0), named_struct('text', 'y', 'at', 4)), map('k', 1, 'j', 2), 'en'),
  (9007199254740992L, named_struct('name', 'bob', 'followers', NULL, 'home', NULL), array(), array(NULL, 5), array(), map(), 'en'),
  (3L, NULL, NULL, NULL, NULL, NULL, NULL),
  (4L, named_struct('name', 'ann', 'followers', 7L, 'home', named_struct('city', NULL, 'zip', 1)), array('b', NULL), array(), array(named_struct('text', NULL, 'at', 2), NULL), map('k', NULL), 'ja')
  AS posts(id, author, tags, scores, links, props, lang);
CREATE TEMPORARY VIEW nothing AS SELECT id, name, salary, bonus FROM emp WHERE id < 0;
