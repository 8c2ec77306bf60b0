-- Texts, bytes, URLs and number formats.
SELECT id, length(s), len(bin), char_length(n), character_length(id), octet_length(s), bit_length(s), ascii(s), reverse(s) FROM texts
SELECT id, upper(s), lower(s), ucase(s), lcase(s), initcap(s), quote(s), soundex(s), mask(s), mask(s, '*', NULL, '#', '.') FROM texts
SELECT lower('ΟΔΟΣ İ'), upper('ŉǆﬁ'), initcap('ßa ǆe o\'neil a-b\tc ΟΔΟΣ'), initcap('1a (b'), soundex('Ashcraft')
SELECT soundex('Pfister'), soundex('Tymczak'), char(256), chr(-1), chr(233)
SELECT mask('a', 'xx')
SELECT id, substring(s, 2, 3), substr(s, -3), substr(s, 0, 2), substr(s, -20, 18), substring(s FROM 2 FOR -1), substr(bin, 2) FROM texts
SELECT id, left(s, 2), right(s, 2), left(s, -1), right(s, 0), left(bin, 1) FROM texts
SELECT id, lpad(s, 5, 'xy'), rpad(s, 5), lpad(s, -1, 'x'), rpad(s, 20, ''), lpad(bin, 4), rpad(bin, 4, X'AABB') FROM texts
SELECT id, repeat(s, 2), repeat(s, -1), space(id - 2), overlay(s PLACING '__' FROM 2 FOR 1), overlay(s, '_', 20), overlay(bin PLACING X'01' FROM 1) FROM texts
SELECT id, trim(s), ltrim(s), rtrim(s), btrim(s, 'ab'), trim(BOTH 'dH ' FROM s) FROM texts
SELECT id, trim(LEADING FROM s), trim(TRAILING 'b😀' FROM s), trim('a' FROM s), ltrim('H', s), btrim(s) FROM texts
SELECT trim('\t a \n'), trim(BOTH '' FROM ' a'), trim(NULL FROM 'a'), concat(), concat_ws('-')
SELECT concat_ws(NULL, 'a'), concat(1, 2.50, true, DATE '2024-01-01'), concat(X'41', 'b'), elt(NULL, 'a'), elt('1', 5, 6)
SELECT 'a' || 1 + 2
SELECT concat('a', array('b'))
SELECT elt(3, 'a', 'b')
SELECT id, concat(s, '-', n), s || id, concat(bin, bin), concat_ws('|', s, array(n, NULL), id), elt(id % 2 + 1, s, n) FROM texts
SELECT id, instr(s, 'b'), instr(s, ''), locate('l', s, 4), locate('', s, 3), locate('a', s, 0), locate('a', s, NULL) FROM texts
SELECT id, position('b' IN s), position('o', s, 6), contains(s, ', '), startswith(s, ''), endswith(s, 'b'), contains(bin, X'00') FROM texts
SELECT instr('aaaa', 'aa', 1, 2), instr('aaaa', 'aa', -1, 2), instr('abab', 'ab', -2), instr('abab', 'ab', -3), instr('a😀a', 'a', 2), instr('ab', 'a', 0)
SELECT instr('ab', 'a', 9), instr('ab', 'a', -9), instr('ab', '', 2), instr('ab', '', -1), instr('ab', '', 9, 2), instr('ab', 'a', -1, 2)
SELECT instr('ab', 'a', 1, 0)
SELECT id, replace(s, 'l', 'LL'), replace(s, ' '), replace(s, '', 'x'), translate(s, 'lo😀l', '01') FROM texts
SELECT id, substring_index(s, 'l', 2), substring_index(s, ' ', -1), split_part(s, ' ', 2), split_part(s, '', -1) FROM texts
SELECT id, split_part(s, ',', 0) FROM texts
SELECT find_in_set('b', 'a,,b'), find_in_set('', 'a,,b'), find_in_set('a,', 'a,,b'), levenshtein('a😀', 'ab'), levenshtein('', 'abc', 2)
SELECT levenshtein('a', 'a', -1), luhn_check('79927398713'), luhn_check(''), luhn_check('1 8')
SELECT jaro_winkler_similarity('martha', 'marhta'), jaro_winkler_similarity('', ''), jaro_winkler_similarity('a', ''), jaro_winkler_similarity('abcdefgh', 'abzzzzzz')
SELECT jaro_winkler_similarity('a😀bc', 'a😀cb'), jaro_winkler_similarity('dixon', 'dicksonx'), jaro_winkler_similarity('abcdef', 'bcafde')

-- Bytes
SELECT id, hex(s), hex(bin), unhex(n), base64(s), unbase64(base64(bin)) FROM texts
SELECT id, encode(s, 'utf-16'), encode(s, 'UTF-16LE'), decode(encode(s, 'UTF-16BE'), 'UTF-16BE'), decode(bin, 'ISO-8859-1'), is_valid_utf8(bin) FROM texts
SELECT id, make_valid_utf8(bin), try_validate_utf8(bin), validate_utf8(s), to_base32(bin), from_base32(to_base32(s)) FROM texts
SELECT id, validate_utf8(bin) FROM texts
SELECT base64(repeat('a', 60)), unbase64('YQ'), unbase64('Y Q=='), encode('a😀', 'UTF-32')
SELECT decode(X'00000061', 'UTF-32'), from_base32('me======'), from_base32('ME')
SELECT encode('é', 'US-ASCII')
SELECT encode('a', 'latin1')
SELECT decode(X'FF', 'UTF-8')
SELECT decode(1)
SELECT from_base32('M!') -- unsupported
SELECT to_binary('4a4B'), to_binary('é', 'UTF8'), to_binary('YQ==', 'base64'), to_binary('a', NULL), try_to_binary('Y', 'base64')
SELECT try_to_binary('a', 'nope'), to_char(X'4869', 'hex'), to_char(X'4869', 'base64'), to_char(X'4869', 'UTF-8')
SELECT to_binary('zz')
SELECT to_binary('a', 'nope')
SELECT to_binary('Y===', 'base64')
SELECT to_char(X'48', 'nope')

-- URLs
SELECT id, url_encode(s), url_decode(url_encode(s)), try_url_decode(s) FROM texts
SELECT id, url_decode(s) FROM texts
SELECT parse_url('https://me:pw@example.org:8080/a%20b/c?x=1&y=&x=2#top', 'HOST'), parse_url('https://me:pw@example.org:8080/a%20b/c?x=1#top', 'PATH'), parse_url('https://me:pw@example.org:8080/a?x=1#top', 'AUTHORITY')
SELECT parse_url('https://me:pw@example.org/a?x=1#top', 'FILE'), parse_url('https://me:pw@example.org', 'USERINFO'), parse_url('/a?x=1&y=&x=2', 'QUERY', 'y')
SELECT parse_url('example.org/a', 'HOST'), parse_url('http://a_b.org/', 'HOST'), parse_url('http://a.org', 'host')
SELECT parse_url('mailto:a@example.org', 'PROTOCOL'), try_parse_url('http://a b', 'HOST')
SELECT parse_url('http://a b', 'HOST')

-- Numbers as text
SELECT id, format_number(m, 1), format_number(l, 0), format_number(d, 3), format_number(f, 2), format_number(big, '#,###.##') FROM nums
SELECT id, format_number(i, -1), format_number(m, '000.0'), format_number(m, '$#.00'), format_number(m, '') FROM nums
SELECT id, format_string('%d|%5d|%-5d|%05d|%,d|%x|%+d', i, y, y, s, l, y, i), format_string('%s %s %s %b', f, m, b, i), printf('%.2f|%10.3e|%f', d, f, f) FROM nums
SELECT id, format_string('%.1f', m) FROM nums -- unsupported
SELECT format_string('%2$s %1$S %%', 'a', 'b'), format_string('%.2s|%5s', 'abc', NULL), format_string('plain')
SELECT format_string(NULL, 1), format_string('%.0f %.1f', 0.5D, 0.25D)
SELECT format_string('%0$s', 1)
SELECT id, to_char(m, '999.99'), to_char(m, 'S0000.000'), to_char(m, '$9,999.9MI'), to_char(m, '999D99PR') FROM nums
SELECT id, to_char(y, '999'), to_varchar(s, 'MI99G999'), to_char(m, '999.99S') FROM nums
SELECT id, to_char(m, 'x') FROM nums
SELECT to_number('12', '999'), to_number('-1,234.5', 'S9,999.99'), to_number('<7>', '9PR'), to_number('$.5-', '$9.9MI'), try_to_number('12', '000')
SELECT try_to_number('1234', '9,999'), try_to_number('', '9'), try_to_number('1.55', '9.9'), try_to_number(' 1 ', '9'), to_number('1', NULL)
SELECT to_number('x', '9')
SELECT to_number('1', '9$')
SELECT to_number('1', '')
SELECT assert_true(1 < 2), if(true, 1, raise_error('stop')), current_catalog(), current_schema(), current_database(), not(true)
SELECT assert_true(1 > 2)
SELECT assert_true(NULL, 'no')
SELECT raise_error('stop')
