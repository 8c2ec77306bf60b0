-- Fields, arithmetic and time zones of dates and timestamps.

-- Fields
SELECT id, year(d), quarter(d), month(d), day(d), dayofmonth(ts), dayofyear(ntz), weekofyear(d) FROM times
SELECT id, dayofweek(d), weekday(d), dayname(d), monthname(ts), hour(ts), minute(ntz), second(ts), hour(d) FROM times
SELECT year('-0044-03-15'), weekofyear('2020-12-31'), weekofyear('2016-01-03'), weekofyear('1582-10-10'), dayofweek('0001-01-01'), hour('07:08')
SELECT year('soon')
SELECT id, extract(YEAR FROM d), extract(yearofweek FROM d), extract(QTR FROM ts), extract(mons FROM ts) FROM times
SELECT id, extract(W FROM d), extract(DOW FROM d), extract(dow_iso FROM d), extract(DOY FROM d) FROM times
SELECT id, extract(hrs FROM ts), extract(M FROM ts), extract(SECOND FROM ts), extract(sec FROM d), date_part('day', ntz), datepart('Years', d) FROM times
SELECT id, extract(YEAR FROM ym), extract(MONTH FROM ym), extract(DAY FROM dt), extract(HOUR FROM dt), extract(MINUTE FROM dt), extract(SECOND FROM dt) FROM times
SELECT extract(DAY FROM make_interval(1, 14, 1, 2, 50, 70, 1.5)), extract(HOUR FROM make_interval(1, 14, 1, 2, 50, 70, 1.5)), extract(MONTH FROM make_interval(-1, -14))
SELECT extract(HOUR FROM INTERVAL 50 HOURS), extract(MONTH FROM INTERVAL 30 MONTHS)
SELECT date_part(NULL, DATE '2024-01-01'), extract(year FROM NULL), extract(minute FROM '2024-01-01 10:20:30')
SELECT extract(DAY FROM INTERVAL 50 HOURS)
SELECT extract(century FROM DATE '2024-01-01')
SELECT extract(week FROM INTERVAL 9 DAYS)
SELECT date_part(1, DATE '2024-01-01')
SELECT id, date_part(s, DATE '2024-01-01') FROM texts

-- Arithmetic
SELECT id, date_add(d, 366), dateadd(ts, -1), date_sub(d, 1Y), d + 1, 7 + d, d - 31, datediff(d, '2000-01-01'), date_diff(ts, ntz) FROM times
SELECT date_add('2024-01-01', '3'), DATE '2024-03-01' - '2024-01-01', '2024-03-01' - DATE '2024-01-01', date_add('5881580-07-11', 1)
SELECT date_add('2024-01-01', '1.5')
SELECT date_sub(DATE '2024-01-01', 1L)
SELECT DATE '2024-01-01' + '1'
SELECT id, add_months(d, 12), add_months(d, -13), last_day(d), next_day(d, 'su') FROM times
SELECT id, next_day(d, 'THURSDAY'), months_between(ts, d), months_between(ts, ntz, false) FROM times
SELECT months_between('2024-02-29', '2024-01-31'), months_between('2024-01-15 10:00', '2023-11-15 20:00')
SELECT months_between('2024-01-01', '2024-01-01 00:00:01'), next_day(NULL, 'x')
SELECT next_day('2024-01-01', 'someday')
SELECT id, trunc(d, 'YY'), trunc(d, 'quarter'), trunc(ts, 'mon'), trunc(d, 'week'), trunc(d, 'day'), trunc(d, 'era') FROM times
SELECT id, date_trunc('YEAR', ts), date_trunc('week', ts), date_trunc('DD', ts), date_trunc('minute', ntz) FROM times
SELECT id, date_trunc('second', ts), date_trunc('millisecond', ts), date_trunc('decade', d) FROM times
SELECT id, timestampadd(MONTH, 1, ts), timestampadd(quarter, -1, d), timestampadd(WEEK, 2, ntz), dateadd(MICROSECOND, 1, ts), date_add(DAYOFYEAR, 40, ts) FROM times
SELECT id, timestampdiff(YEAR, ts, ntz), timestampdiff(MONTH, ntz, ts), datediff(HOUR, d, ts), date_diff(week, d, ntz), timediff(MILLISECOND, d, ts) FROM times
SELECT timestampdiff(MONTH, '2024-01-31', '2024-02-29'), timestampdiff(MONTH, '2024-01-15 10:00', '2024-02-15 09:59')
SELECT timestampdiff(QUARTER, '2024-07-01', '2024-01-01 00:00:01')
SELECT timestampadd(YEAR, 1000000, '2024-01-01')
SELECT timestampadd('DAY', 1, '2024-01-01')
SELECT timestampdiff(DAYOFYEAR, '2024-01-01', '2024-02-01')
SELECT id, time_bucket(INTERVAL 15 MINUTES, ts), time_bucket(INTERVAL 5 MONTHS, ntz) FROM times
SELECT id, time_bucket(INTERVAL 7 DAYS, ts, TIMESTAMP '2000-01-03'), time_bucket(INTERVAL 1 MONTH, ts, TIMESTAMP '2000-01-31 12:00') FROM times
SELECT id, time_bucket(INTERVAL 0 DAYS, ts) FROM times
SELECT id, time_bucket(INTERVAL 1 DAY, d) FROM times
SELECT id, time_bucket(dt, ts) FROM times

-- Making and converting
SELECT make_date(2024, 2, 29), make_date(-44, 3, 15), make_date(12345, 1, 1), make_date(2023, NULL, 1)
SELECT make_date(2023, 2, 29)
SELECT make_date(2023, 0, 1)
SELECT make_date(9999999, 1, 1)
SELECT make_timestamp(2024, 3, 10, 2, 30, 0, 'America/Los_Angeles'), make_timestamp_ltz(2024, 12, 31, 23, 59, 60)
SELECT make_timestamp_ntz(1, 1, 1, 0, 0, 0.000001)
SELECT make_timestamp(2024, 1, 1, 0, 0, 60.5)
SELECT make_timestamp(2024, 1, 1, 0, 0, 61)
SELECT make_timestamp(2024, 1, 1, 24, 0, 0)
SELECT make_timestamp(2024, 1, 1, 0, 0, 0, 'Mars')
SELECT make_timestamp(2024, 1, 1, 0)
SELECT make_timestamp(DATE '2024-01-01') -- unsupported
SELECT make_timestamp(2024, 1, 1, 0, 0, -1)
SELECT try_make_timestamp(2024, 2, 30, 0, 0, 0), try_make_timestamp_ltz(2024, 1, 1, 0, 0, 1, '+01')
SELECT try_make_timestamp(2024, 1, 1, 0, 0, 1, '+01'), try_make_timestamp_ntz(2024, 1, 1, 0, 0, 60.5)
SELECT try_make_timestamp(2024, 1, 1, 0, 0, 0, 'Mars')
SELECT timestamp_seconds(-1.5), timestamp_seconds(1.0000005D), timestamp_seconds(1.5F)
SELECT timestamp_seconds(double('NaN')), timestamp_millis(-1), timestamp_micros(9223372036854775807)
SELECT timestamp_seconds(0.0000001) -- any class
SELECT timestamp_seconds(9223372036854775807)
SELECT timestamp_millis(9223372036854775807)
SELECT id, unix_seconds(ts), unix_millis(ts), unix_micros(ntz), unix_date(d) FROM times
SELECT id, date_from_unix_date(id - 3), unix_timestamp(ts), to_unix_timestamp(d), unix_timestamp(ntz, 'ignored') FROM times

-- Time zones
SELECT id, from_utc_timestamp(ts, 'Asia/Kathmandu'), to_utc_timestamp(ntz, 'America/Los_Angeles') FROM times
SELECT id, from_utc_timestamp(d, 'GMT-3:30'), to_utc_timestamp(ts, 'PST') FROM times
SELECT id, convert_timezone('America/New_York', 'Australia/Lord_Howe', ntz), convert_timezone('Europe/Oslo', ts) FROM times
SELECT from_utc_timestamp('1880-01-01', 'Europe/Amsterdam'), from_utc_timestamp('1800-01-01', 'America/Chicago'), from_utc_timestamp('2024-07-01', 'EST')
SELECT from_utc_timestamp('2024-07-01', 'CET'), from_utc_timestamp('2024-07-01', 'Etc/GMT+5'), from_utc_timestamp('2024-07-01', 'EST5EDT')
SELECT from_utc_timestamp('2024-07-01', 'US/Pacific')
SELECT from_utc_timestamp('2024-07-01', 'europe/paris')
SELECT from_utc_timestamp('2024-07-01', '+19:00')
SELECT from_utc_timestamp('2024-07-01', 'PDT')

-- The clock
SELECT current_timezone(), current_date() = date(now()), current_timestamp = now(), year(curdate()) > 2000
SELECT typeof(localtimestamp()), unix_timestamp() > 0, current_date > DATE '2020-01-01'
SELECT curdate(1)
SELECT current_timestamp() = now() AS same
