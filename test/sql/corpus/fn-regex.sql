-- LIKE and regular expressions.
SELECT id, s LIKE 'H%', s LIKE 'a_b', s LIKE '%\\%\\_%', s LIKE '%\\\\', s NOT LIKE '' FROM texts
SELECT id, s ILIKE 'STRA%', s LIKE '50!%%' ESCAPE '!', like(s, '%d'), ilike(s, '%D') FROM texts
SELECT id, s LIKE s FROM texts
SELECT id, s LIKE ANY ('H%', '%b'), s LIKE ALL ('%a%', '%b'), s NOT LIKE ANY ('H%', NULL), s ILIKE ALL ('h%', n) FROM texts
SELECT 'a\nb' LIKE 'a_b', 'a.b' LIKE 'a.b', 'aab' LIKE '%a%ab', 'ab' LIKE 'ab%b'
SELECT 'A' LIKE 'a', 12 LIKE '1%', like('a_', 'a#_', '#'), '%' LIKE '%%' ESCAPE '%'
SELECT 'a' LIKE 'a\\'
SELECT 'a' LIKE '\\a'
SELECT 'a' LIKE 'a' ESCAPE ''
SELECT id, s RLIKE '^\\w+$', s REGEXP '\\p{IsHan}', regexp_like(s, '(?i)hello'), rlike(s, '^.{3}$'), regexp(s, '\\s\\s'), s NOT RLIKE '[^\\x00-\\x7f]' FROM texts
SELECT 'a\n' RLIKE 'a$', 'a\nb' RLIKE '(?m)^b', 'a\nb' RLIKE '(?s)a.b', 'a\rb' RLIKE 'a.b', 'a+b' RLIKE '\\Qa+b\\E', 'é' RLIKE '\\w'
SELECT 'É' RLIKE '(?i)é', 'É' RLIKE '(?iu)é', 'b' RLIKE '[a-c&&[^b]]', 'aa' RLIKE 'a++a', 'a' RLIKE '\\p{Alpha}\\z', ']' RLIKE '[]]'
SELECT 'a-' RLIKE '\\Aa\\-', 'a b' RLIKE '(?x) a \\  b # c', 'aA' RLIKE 'a(?i:a)', '\u00a0' RLIKE '\\s', 'é' RLIKE '\\bé', 'a}' RLIKE 'a}'
SELECT 'ab' RLIKE '(?>a|ab)$' -- unsupported
SELECT 'b' RLIKE '(a)?\\1b' -- unsupported
SELECT 'a' RLIKE '('
SELECT 'a' RLIKE '*a'
SELECT 'a' RLIKE '[a'
SELECT 'a' RLIKE 'a{'
SELECT 'a' RLIKE '\\y'
SELECT split('a', '(') -- any class
SELECT regexp_replace('a', '[', '')
SELECT id, regexp_extract(s, '(\\w+)\\W+(\\w+)', 2), regexp_extract(s, '(x)?.', 1), regexp_extract(s, '.$', 0), regexp_extract_all(s, '([a-z])([a-z])', 2) FROM texts
SELECT id, regexp_count(s, '[aeiou]'), regexp_substr(s, '[A-Z]\\w'), regexp_instr(s, 'b') FROM texts
SELECT id, regexp_extract_all(s, 'l*', 0) FROM texts -- unsupported
SELECT id, regexp_extract(s, 'H') FROM texts
SELECT id, regexp_replace(s, '(\\w)(\\w)', '$2$1'), regexp_replace(s, '\\s+', ''), regexp_replace(s, '(?<v>[aeo])', '<$1\\$>') FROM texts
SELECT id, regexp_replace(s, 'l', 'L', 4), regexp_replace(s, '^', '>') FROM texts
SELECT id, regexp_replace(s, 'l', '$3') FROM texts
SELECT id, regexp_replace(s, 'l', '', 0) FROM texts
SELECT regexp_replace('abc', '', '-'), regexp_replace('abc', 'b*', '-'), regexp_replace('abc', '^.', '-', 2), regexp_replace('abc', '(?<=a)b', '-', 2)
SELECT regexp_replace('abc', '$', '-', 4), regexp_replace('a😀b😀', '.', '-', 3), regexp_replace('ab', '(a)', '$10'), regexp_extract('a', 'b', 5)
SELECT regexp_instr('ab', 'a(b)', 1), regexp_count('a', '')
SELECT regexp_extract('ab', '(?:(a)|b)+', 1) -- unsupported
SELECT id, split(s, ' '), split(s, ''), split(s, '[ ,]+', 2), split(s, '', 2), split(s, '(?=l)'), split(s, '(l)', 0), split(s, '.') FROM texts
SELECT id, split(s, '|') FROM texts -- unsupported
SELECT str_to_map('a:1,b:2:3,c'), str_to_map(''), str_to_map('a=1;b=', ';', '='), str_to_map('a:1 b:2', '\\s')
SELECT str_to_map('a:1,a:2')
