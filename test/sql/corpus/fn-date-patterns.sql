-- Writing and reading by date patterns.

-- Writing
SELECT id, date_format(ts, 'yyyy-MM-dd HH:mm:ss.SSS'), date_format(ntz, 'y yy yyy yyyyy G GGGG'), date_format(d, 'M MM MMM MMMM L LL LLL LLLL') FROM times
SELECT id, date_format(ts, 'd dd D DD DDD F E EEEE'), date_format(ts, 'Q QQ QQQ QQQQ q qq qqq qqqq'), date_format(ts, 'h hh H k K a m s S SSSSSSSSS') FROM times
SELECT id, date_format(ts, 'VV z zzzz O OOOO X XXX x xx xxx xxxx xxxxx Z ZZZZ ZZZZZ'), date_format(ts, "'at' HH 'o''clock' '' [mm]") FROM times
SELECT id, date_format(ts, ''), date_format(ts, 'yyyy年M月') FROM times
SELECT date_format('-0044-03-15', 'yyyy yy y'), date_format('-0044-03-15', 'yyyy G')
SELECT date_format('+12345-01-01', 'yyyy y yyyyy yyyyyy'), date_format('0000-01-01', 'y G')
SELECT from_unixtime(0), from_unixtime(-1, 'yyyy D'), from_unixtime('86400', 'EEE'), from_unixtime(1.9), from_unixtime(NULL)
SELECT from_unixtime(0, NULL), from_unixtime(9223372036854775807), to_char(DATE '2024-02-29', 'dd/MM'), to_varchar(TIMESTAMP '2024-02-29 10:00', 'HH')

-- Patterns that Spark refuses
SELECT date_format('2024-01-01', 'YYYY')
SELECT date_format('2024-01-01', 'w')
SELECT date_format('2024-01-01', 'u')
SELECT date_format('2024-01-01', 'e')
SELECT date_format('2024-01-01', 'MMMMM')
SELECT date_format('2024-01-01', 'qqqqq')
SELECT date_format('2024-01-01', 'yyyyyyy')
SELECT date_format('2024-01-01', 'ddd')
SELECT date_format('2024-01-01', 'aa')
SELECT date_format('2024-01-01', 'A')
SELECT date_format('2024-01-01', 'B')
SELECT date_format('2024-01-01', 'V')
SELECT date_format('2024-01-01', 'yyyy-MM-ddTHH')
SELECT date_format('2024-01-01', "yyyy'")
SELECT date_format('2024-01-01', 'd#')
SELECT date_format('2024-01-01', 'd]')
SELECT date_format('2024-01-01', 'SSSSSSSSSS')
SELECT date_format('2024-01-01', 'XXXXXX')
SELECT date_format('2024-01-01', 'OO')
SELECT date_format('2024-01-01', 'zzzzz')
SELECT date_format('2024-01-01', 'HH:mi')
SELECT to_timestamp(NULL, 'YYYY')
SELECT to_timestamp('Mon', 'E')
SELECT to_timestamp('1', 'Q')
SELECT try_to_timestamp('2024', 'YYYY')
SELECT to_date('1', 'F')

-- Reading
SELECT to_timestamp('01/Aug/1995:00:00:01 -0400', 'dd/MMM/yyyy:HH:mm:ss Z'), to_timestamp('Oct 10 20:19:24 +0000 2018', 'MMM dd HH:mm:ss Z yyyy')
SELECT to_timestamp('20240229235959', 'yyyyMMddHHmmss'), to_timestamp('2024-02-29t01:02z', "yyyy-MM-dd'T'HH:mmX")
SELECT to_date('5/3/24', 'd/M/yy'), to_date('05/03/2024', 'd/M/y'), to_date('fEBRUARY 9', 'MMMM d'), to_date('2024 366', 'yyyy DDD')
SELECT to_date('60', 'D'), to_date('202402', 'yyyyMM'), to_date('44 BC', 'y G'), to_date('-44', 'y')
SELECT to_date('+12345', 'yyyy'), to_date('1582-10-10', 'yyyy-MM-dd'), to_date('2024-01-01 23:00 -05', 'yyyy-MM-dd HH:mm X')
SELECT to_timestamp('12:30 am', 'hh:mm a'), to_timestamp('12 PM', 'h a'), to_timestamp('PM', 'a'), to_timestamp('12', 'hh')
SELECT to_timestamp('24', 'kk'), to_timestamp('11 PM', 'K a'), to_timestamp('15 PM', 'HH a'), to_timestamp('7', 's')
SELECT to_timestamp('1.5', 's.SSS'), to_timestamp('1.123456789', 's.SSSSSSSSS'), to_timestamp('10', 'HH[:mm[:ss]]')
SELECT to_timestamp('10:20', 'HH[:mm[:ss]]'), to_timestamp('', ''), to_timestamp('2024 2024', 'yyyy yyyy')
SELECT to_timestamp('2024-07-01 PST', 'yyyy-MM-dd z'), to_timestamp('2024-01-01 EDT', 'yyyy-MM-dd z'), to_timestamp('2024-07-01 EST', 'yyyy-MM-dd z')
SELECT to_timestamp('2024-07-01 CST', 'yyyy-MM-dd z'), to_timestamp('2024-07-01 MST', 'yyyy-MM-dd z'), to_timestamp('2024-07-01 CET', 'yyyy-MM-dd z')
SELECT to_timestamp('2024-07-01 JST', 'yyyy-MM-dd z'), to_timestamp('2024-07-01 UTC', 'yyyy-MM-dd zzz'), to_timestamp('2024-07-01 Asia/Tokyo', 'yyyy-MM-dd VV')
SELECT to_timestamp('2024-07-01 GMT+08:00', 'yyyy-MM-dd z')
SELECT to_timestamp('10 +0530', 'HH X'), to_timestamp('10 +05:30', 'HH XXX'), to_timestamp('10 +00', 'HH x'), to_timestamp('10 GMT+8', 'HH O')
SELECT to_timestamp('10 GMT-08:00', 'HH ZZZZ'), to_timestamp('10 GMT', 'HH O'), to_timestamp_ntz('10 +05', 'HH X'), to_timestamp_ltz('10 +05', 'HH X')
SELECT to_timestamp('10 +05:30', 'HH X')
SELECT to_timestamp('10 Z', 'HH Z')
SELECT try_to_timestamp('5/3/24', 'dd/MM/yy'), try_to_timestamp('24', 'yyyy'), try_to_timestamp('12345', 'yyyy'), try_to_timestamp('2024', 'yy')
SELECT try_to_timestamp('2023-02-29', 'yyyy-MM-dd'), try_to_timestamp('2024-01-01 ', 'yyyy-MM-dd'), try_to_timestamp('02-29', 'MM-dd'), try_to_timestamp('366', 'D')
SELECT try_to_timestamp('24', 'HH'), try_to_timestamp('0', 'h'), try_to_timestamp('13', 'hh'), try_to_timestamp('15 AM', 'HH a')
SELECT try_to_timestamp('60', 'ss'), try_to_timestamp('1.1234', 's.SSS'), try_to_timestamp('1.', 's.S'), try_to_timestamp('2024 2025', 'yyyy yyyy')
SELECT try_to_timestamp('02 31', 'MM D'), try_to_timestamp('20240229235959123', 'yyyyMMddHHmmssSSS'), try_to_timestamp('2024115', 'yyyyMd'), try_to_timestamp('August', 'MMM')
SELECT try_to_timestamp('235959123', 'HHmmssSSS'), try_to_timestamp('1 2 AM', 'h K a'), try_to_timestamp('3 16', 'h H'), try_to_timestamp('BC', 'G')
SELECT to_date('2024-13-01', 'yyyy-MM-dd')
SELECT to_timestamp('x', 'yyyy')
SELECT unix_timestamp('2024-01-01')
SELECT to_date('x')
SELECT to_timestamp_ntz('x')
SELECT to_timestamp('294248', 'y') -- any class
SELECT to_date('02-29', 'MM-dd')
SELECT id, to_date(ts), to_date(ntz, 'yyyy'), to_timestamp(d), to_timestamp_ntz(ts), to_timestamp_ltz(ntz) FROM times
SELECT id, try_to_date(string(ts)), try_to_timestamp(id), to_timestamp(d, 'x'), try_to_date(string(d), 'yyyy-MM-dd') FROM times
SELECT unix_timestamp('1969-12-31 23:59:59.5', 'yyyy-MM-dd HH:mm:ss.S'), to_unix_timestamp('2024', 'yyyy'), unix_timestamp(NULL), to_date('2024', NULL), to_date(20240229, 'yyyyMMdd')
SELECT to_timestamp(1.5), to_timestamp(DATE '2024-01-01', NULL), to_timestamp('epoch'), to_date('epoch')
SELECT to_timestamp(20240229, 'yyyyMMdd') -- any class
