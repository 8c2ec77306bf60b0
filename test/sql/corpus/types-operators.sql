-- Operators, conditions and the coercions that they make.

-- Arithmetic
SELECT id, y + 1, i - 1L, f + 1, f * f, f + d, m + f, l / 2, i % 3, pmod(i, 3), pmod(d, -2), l div 2, m div 0.3, f % 1 FROM nums
SELECT id, s * y * 0.5 FROM nums
SELECT id, m + big, m * m, m / 3, big / 7.0, big % 0.7, m - y, m * l, -m, +m, pmod(m, 7), 1.0 / 3 * m FROM nums
SELECT id, big * big FROM nums
SELECT id, y + y FROM nums
SELECT id, s * s FROM nums
SELECT id, i + 1 FROM nums
SELECT id, l - 1 FROM nums
SELECT id, -i FROM nums
SELECT id, -y FROM nums
SELECT id, abs(l) FROM nums
SELECT id, abs(s) FROM nums
SELECT id, 1 / i FROM nums
SELECT id, 1 % d FROM nums
SELECT id, 1 div l FROM nums
SELECT id, pmod(1, i) FROM nums
SELECT id, l div -1 FROM nums
SELECT id, 1 / m FROM nums
SELECT id, try_add(i, 1), try_subtract(l, 1), try_multiply(y, y), try_divide(m, i), try_mod(i, y), try_divide(1, d), try_multiply(big, big) FROM nums
SELECT 7 / 2, -7 div 2, -7 % 3, 7.5 % -2, NULL / 0, -2147483648 % -1
SELECT 0.1D + 0.2D, 1E308 * 10, 0 * -1.0D, 1E30BD div 0.1, 1.0000000000000000000000000000000000001 * 1.0000000000000000000000000000000000001, try_add('x', 1)
SELECT 99999999999999999999999999999999999999 + 1
SELECT 12345678912345678912345678912.1234567 / 0.0000001
SELECT try_add(1, 1 / 0)
SELECT try_divide(1, int('x'))
SELECT id, n + 1, n * 1.5, n / 2, -n, n div 2, n > 9, n = 12.0, n > '9' FROM texts
SELECT id, n + n FROM texts
SELECT id, s + 1 FROM texts
SELECT id, y & 5Y, s | i, l ^ 1, ~y, i << 31, l >> 65, y >>> 1 FROM nums
SELECT id, shiftleft(l, 1), shiftright(i, -1), shiftrightunsigned(l, 60), bit_count(y), bit_count(l), bit_count(b), getbit(i, 31) FROM nums
SELECT id, bit_get(y, 8) FROM nums

-- Comparisons
SELECT id, d = d, d > 1E308, d = 0, d <=> NULL, f = 0.1, f = 0.1F, l = 9007199254740992D, l != 9007199254740992, i > 1.5, 6.5 >= i, m < big, b < true, y == s FROM nums
SELECT id, s < 'a\uFFFDb', s >= '', bin < X'80', bin = '%', s BETWEEN 'H' AND 'b', s NOT BETWEEN NULL AND 'b' FROM texts
SELECT id, d = ts, ts > '2021-01-03', d < '2021-01-03 10:00', ntz >= ts, d IN ('2021-01-03', ts) FROM times
SELECT id, d = 1 FROM times
SELECT array(1, 2) < array(1, 2, 0), array(NULL) = array(NULL), array(1) = array(1L), (1, 'a') < (1, 'b')
SELECT named_struct('a', 1) = named_struct('b', 1), true = 'yes', NULL = NULL, NULL <=> NULL
SELECT named_struct('a', 1) = named_struct('b', 1L)
SELECT (1, 2) = (1L, 2.0)
SELECT array(1) = array('1')
SELECT array(1.5) = array(1)
SELECT map(1, 1) = map(1, 1)
SELECT true = 1
SELECT id, i IN (7, 2), i IN (7, NULL), i NOT IN (y, 0), d IN (0, double('NaN')), m IN (2.5, 1), i IN ('7', 2), (id, i) IN ((1, 7), (2, 3)) FROM nums
SELECT id, (y, s) IN ((1Y, 10S), (NULL, NULL)) FROM nums
SELECT id, (id, i) IN ((1L, 7)) FROM nums
SELECT id, i IN (DATE '2024-01-01') FROM nums

-- Logic
SELECT id, b AND NULL, b OR NULL, NOT b, ! b, b IS TRUE, b IS NOT FALSE FROM nums
SELECT id, b IS UNKNOWN, i IS DISTINCT FROM 7, i IS NOT DISTINCT FROM NULL, i <> 0 AND 7 / i > 0, i = 0 OR 7 / i > 0, b AND 'true' FROM nums
SELECT id, b AND 1 FROM nums
SELECT id, CASE WHEN i > 0 THEN y WHEN i < 0 THEN m END, CASE id WHEN 1 THEN '5' ELSE id END, CASE WHEN i = 0 THEN 0 ELSE 7 / i END FROM nums
SELECT id, if(b, f, l), if(b, array(y), array(d)) FROM nums
SELECT id, CASE WHEN b THEN 1 ELSE DATE '2024-01-01' END FROM nums
SELECT id, CASE WHEN 1 THEN 1 END FROM nums
SELECT id, coalesce(y, m, 0), nvl(i, 1.5), ifnull(b, false), nvl2(i, 'a', NULL), nullif(i, 7.0), nullifzero(m), zeroifnull(f) FROM nums
SELECT id, nanvl(d, f), isnan(d), isnull(i), isnotnull(i), equal_null(y, s), coalesce(id, 1 / 0) FROM nums
SELECT id, greatest(y, s, m), least(d, f), greatest(d, 0), least(big, l), greatest(array(i), array(1)), decode(i, 7, 'seven', NULL, 'none', 'other') FROM nums
SELECT id, greatest(i, '1') FROM nums
SELECT id, least(i) FROM nums
SELECT coalesce(CAST(1 AS DECIMAL(38, 0)), CAST(1 AS DECIMAL(38, 30))), coalesce(1, '2', 3.5), coalesce(struct(1 AS a), struct(2L AS A)), coalesce(array(1), array('2'))
SELECT nullif(1, 1), nullif(1, 2), if(true, 1, NULL), nvl2(1, 2, 3)
SELECT coalesce('1', DATE '2024-01-01', 1)
SELECT coalesce(struct(1 AS a), struct(2 AS b))
SELECT coalesce(map(1, 1), map('1', 1))

-- Parts of nested values
SELECT id, props['k'], props.j, author['name'], author.HOME.city, links.text, links['at'], get(links, 0).text FROM posts
SELECT id, tags[0] FROM posts
SELECT id, author.nope FROM posts
SELECT id, lang.x FROM posts
SELECT id, tags['x'] FROM posts
SELECT id, author[0] FROM posts
SELECT array(1, 2)[1], map(1, 'a')[2], map(1.5, 'a')[1.5D], map(array(1), 2)[array(1)]
SELECT array(1, 2)[-1]
SELECT struct(1 AS a, 2 AS A).a
SELECT array(array(struct(1 AS a))).a
