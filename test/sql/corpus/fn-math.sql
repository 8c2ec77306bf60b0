-- Math, random numbers and hashes.
SELECT id, abs(m), abs(d), abs(f), negative(m), positive(y), mod(i, 4), sign(m), signum(d), rint(d), sqrt(m), div(i, 2) FROM nums
SELECT id, round(m, 1), round(m), round(m, -2), round(big, 10), round(d), round(f, 1), round(s, -4), round(i, 2), round(m, NULL) FROM nums
SELECT id, round(y, -1) FROM nums
SELECT id, round(m, id) FROM nums
SELECT id, bround(m, 1), bround(big), bround(d), bround(f, 1), bround(id * 5, -1) FROM nums
SELECT id, ceil(m), floor(m), floor(f), ceil(l), floor(i), ceil(m, 1), floor(m, -1), ceil(i, -1) FROM nums
SELECT id, ceiling(d) FROM nums
SELECT id, floor(f, 1) FROM nums
SELECT round(2.675D, 2), round(0.5D), round(-0.4D), round(1.15F, 1), round(1E300, -299)
SELECT round(12.5, -40), round(5, -20), round('2.5'), ceil(0.001), ceil(-0.1D)
SELECT round(99999999999999999999999999999999999999, -1)
SELECT round(9223372036854775807L, -1)
SELECT floor(1.5, NULL)
SELECT ceil(1.5, 1L)
SELECT ceil(1.5, 'a')
SELECT id, ln(m), log(m), log(3, m), log10(m), log2(m), log1p(m), exp(y), expm1(f), power(m, 3), pow(f, 0.5), cbrt(m), hypot(m, f) FROM nums -- approximate
SELECT id, sin(m), cos(m), tan(m), cot(m), sec(m), csc(m), asin(f), acos(f), atan(d), atan2(d, m), degrees(m), radians(m) FROM nums -- approximate
SELECT id, sinh(y), cosh(y), tanh(d), asinh(m), acosh(m), atanh(f) FROM nums -- approximate
SELECT e(), pi(), log(1, 1), log(1, 2), ln(0), pow(0, -1), pow(1, double('NaN')), pow(-1, double('inf'))
SELECT pow(10, 308), pow(10, -5), pow(5, 23), pow(1.1, 10), exp(1), log10(1E-5), log2(8), sqrt(-1)
SELECT sqrt(-0.0D), rint(-0.5), asinh(1), acosh(2), atanh(0.5), hypot(double('inf'), double('NaN')), hypot(0.1, 0.7)
SELECT id, factorial(id * 4 - 5), bin(l), hex(i), conv(i, 10, 36), conv(l, 10, -16), width_bucket(m, 0, 20, 4), width_bucket(d, 10, -10, 5) FROM nums
SELECT conv('zz', 36, 2), conv('12x4', 10, 10), conv('', 10, 2), conv('1', 1, 2), conv('-1', 10, 16)
SELECT conv('ffffffffffffffff', 16, -10), conv('-0', 10, -2), width_bucket(1, 1, 1, 1), width_bucket(1, 0, 2, 0), width_bucket(INTERVAL 5 DAYS, INTERVAL 0 DAYS, INTERVAL 10 DAYS, 4)
SELECT conv('1ffffffffffffffff', 16, 10)
SELECT rand(7), random(-1L), rand(NULL), round(randn(3), 9), rand() BETWEEN 0 AND 1 AS ok, length(uuid()) AS n, sort_array(shuffle(array(2, 1, 3))) AS a
SELECT rand(1.5)
SELECT rand('1')
SELECT id, hash(y, s, i, l), hash(f, d), hash(m, big, b), xxhash64(y, i, l), xxhash64(f, d, m, big) FROM nums
SELECT id, hash(s), xxhash64(s, bin), xxhash64(repeat(s, 9)), md5(s), sha(bin), sha1(s), sha2(s, 256), sha2(s, 512), sha2(s, 1), crc32(s) FROM texts
SELECT id, hash(d, ts, ntz, ym, dt), xxhash64(d, ts) FROM times
SELECT id, hash(make_interval(id, 1, 0, 2, 3)) FROM times -- unsupported
SELECT id, hash(author, tags), xxhash64(links) FROM posts
SELECT id, hash(props) FROM posts
SELECT hex(hmac('key', 'text')), hex(hmac('k', 'm', 'sha512')), hmac('k', 'm', 'SHA-1')
SELECT hex(hmac('', '', 'MD5'))
SELECT hmac('k', 'm', 'nope')
SELECT uniform(0, 10, 3), uniform(-5L, 5, 1), uniform(0.5D, 2, 7), uniform(1Y, 9S, 2), uniform(1.5F, 2.5, 4)
SELECT randstr(12, 5), length(randstr(3)) AS n, randstr(0, 1)
SELECT count(DISTINCT n), min(n) FROM (SELECT monotonically_increasing_id() AS n FROM emp)
