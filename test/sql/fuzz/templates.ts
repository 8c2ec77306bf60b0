// The forms that an expression of each type can take. `{type}` stands for another expression, `<a|b>` for a choice.
// None of these can fail, since Spark's optimizer decides which of two failures a query meets, or whether any.

const lines = (text) => text.trim().split(/\s*\n\s*/);

export const LITERALS = {
  int: ['0', '1', '2', '3', '7', '10', '20', '-1', '-4', '100', '2147483647'],
  long: ['0L', '3L', '-5L', '9007199254740993L', '4000000000L'],
  double: ['0.0D', '0.5D', '-2.5D', '0.1D', '1E10', '3D', '1E-5'],
  decimal: ['0.0', '1.5', '-0.05', '2.50', '4100.00', '0.333333', '12345678901.5'],
  string: ["''", "'a'", "'b'", "'en'", "'Oslo'", "' '", "'12'", "'é'", "'%a_'", "'2021-07-15'", "'-1.5'", "'Bo'"],
  boolean: ['true', 'false'],
  date: ["DATE '2021-07-15'", "DATE '2020-02-29'", "DATE '1969-12-31'", "DATE '2024-01-31'"],
  timestamp: [
    "TIMESTAMP '2021-01-03 00:00:00'",
    "TIMESTAMP '2024-03-10 09:30:00.25'",
    "TIMESTAMP '1965-10-31 23:59:59'",
  ],
  ints: ['array(1, 2, 3)', 'array(5, NULL, 5)', 'array(0)'],
  strings: ["array('a', 'b')", "array('b', NULL, '')"],
  map: ["map('k', 1)", "map('a', 2, 'j', NULL)"],
};

export const TYPE_NAMES = {
  int: 'INT',
  long: 'BIGINT',
  double: 'DOUBLE',
  decimal: 'DECIMAL(9, 2)',
  string: 'STRING',
  boolean: 'BOOLEAN',
  date: 'DATE',
  timestamp: 'TIMESTAMP',
  ints: 'ARRAY<INT>',
  strings: 'ARRAY<STRING>',
  map: 'MAP<STRING, INT>',
};

/** `{T}` is the type that is wanted. */
export const FORMS_OF_ANY_TYPE = lines(`
  <coalesce|nvl|ifnull>({T}, {T})
  if({boolean}, {T}, {T})
  CASE WHEN {boolean} THEN {T} <|WHEN {boolean} THEN {T} ><|ELSE {T} >END
  CASE {int} WHEN {int} THEN {T} ELSE {T} END
  named_struct('p', {T}, 'q', {int}).p
  get(array({T}, {T}), {int})
`);

/** `{S}` is one type that has an order, the same throughout a form. */
export const FORMS = {
  int: lines(`
    <try_add|try_subtract|try_multiply|try_mod>({int}, {int})
    ({int} % 100 <+|-|*> {int} % 7)
    pmod({int}, <3|10|-4>)
    ({int} <&|^> {int})
    <shiftleft|shiftright|shiftrightunsigned>({int}, {int})
    <greatest|least|nullif>({int}, {int})
    try_cast(<{string}|{long}|{double}|{decimal}|{boolean}> AS INT)
    <length|ascii|octet_length>({string})
    <instr|locate|levenshtein|find_in_set>({string}, {string})
    regexp_count({string}, '<[a-z]|\\\\d+|^>')
    <year|quarter|month|day|dayofweek|weekday|dayofyear|weekofyear>(<{date}|{timestamp}>)
    <hour|minute|second>({timestamp})
    datediff({date}, {date})
    size(<{ints}|{strings}|{map}>)
    <array_max|array_min>({ints})
    try_element_at({ints}, <1|2|-1>)
    element_at({map}, {string})
    aggregate({ints}, 0, (total, x) -> try_add(total, x))
    hash({S}, {string})
    bit_count(<{int}|{long}>)
  `),
  long: lines(`
    <try_add|try_subtract|try_multiply|try_mod>({long}, <{long}|{int}>)
    (<{long}|{int}> div <2|-3|1000>)
    try_cast(<{string}|{int}|{double}|{decimal}|{timestamp}> AS BIGINT)
    <floor|ceil>(nanvl({double} % 1E15, 0D))
    <greatest|least>({long}, {int})
    <unix_seconds|unix_micros|unix_timestamp>({timestamp})
    timestampdiff(<YEAR|MONTH|DAY|HOUR|SECOND>, {timestamp}, {timestamp})
    array_position({ints}, {int})
    xxhash64({S})
    crc32({string})
  `),
  double: lines(`
    ({double} <+|-|*> <{double}|{int}|{decimal}|{long}>)
    try_divide(<{double}|{int}|{long}>, <{double}|{int}>)
    <abs|sqrt|rint|signum|negative>({double})
    <round|bround>({double}, <0|1|3|-1>)
    try_cast(<{string}|{int}|{long}|{decimal}|{timestamp}> AS DOUBLE)
    nanvl({double}, {double})
    months_between({timestamp}, {date})
  `),
  decimal: lines(`
    <try_add|try_subtract|try_multiply|try_divide|try_mod>({decimal}, <{decimal}|{int}|{long}>)
    <abs|negative>({decimal})
    <round|bround|ceil|floor>(try_cast({decimal} AS DECIMAL(24, 4)), <0|1|3|-1>)
    try_cast(<{string}|{int}|{long}|{double}|{decimal}> AS DECIMAL(<5, 1|12, 3|20, 0|38, 10>))
    <greatest|least>({decimal}, <{decimal}|{int}>)
    extract(SECOND FROM {timestamp})
  `),
  string: lines(`
    <upper|lower|initcap|trim|ltrim|rtrim|reverse|soundex|md5|hex|url_encode>({string})
    concat({string}, {string})
    concat_ws({string}, {string}, <{strings}|{int}>)
    substring({string}, {int}<|, {int}>)
    <left|right>({string}, {int})
    <lpad|rpad>({string}, <0|3|8>, {string})
    <replace|translate>({string}, {string}, {string})
    <substring_index|split_part>({string}, {string}, <1|2|-1>)
    regexp_replace({string}, '<[aeiou]|(.)$|\\\\s+>', '<|_|$0$0>')
    regexp_extract({string}, '<([A-Z])|(\\\\w+)$>')
    <greatest|least|nullif>({string}, {string})
    CAST(<{S}|{map}> AS STRING)
    date_format(<{date}|{timestamp}>, '<yyyy-MM|EEE d MMM|h:mm a|D Q|ss.SSS>')
    format_number(<{int}|{decimal}|{long}>, <0|2>)
    array_join({strings}, {string})
    try_element_at({strings}, <1|-1>)
    to_json(named_struct('v', {S}, 'm', {map}))
    get_json_object(to_json({map}), '$.<k|j>')
  `),
  boolean: lines(`
    ({S} <=|!=|≤|≥|‹|›|⇔> {S})
    ({S} <=|‹|›> {S})
    (<{int}|{long}|{double}|{decimal}> <=|‹|≥> <{int}|{long}|{double}|{decimal}>)
    ({date} <=|‹|≥> {timestamp})
    ({S} IS <|NOT >NULL)
    ({S} <|NOT >BETWEEN {S} AND {S})
    ({S} <|NOT >IN ({S}, {S}<|, NULL>))
    ({boolean} <AND|OR> {boolean})
    ({boolean} <AND|OR> {boolean})
    (NOT {boolean})
    ({boolean} IS <|NOT ><TRUE|FALSE>)
    ({string} <LIKE|ILIKE|NOT LIKE> '<%a%|_o|%|a%b|O%>')
    ({string} RLIKE '<^[A-Z]|\\\\d|o$>')
    <contains|startswith|endswith>({string}, {string})
    isnan({double})
    array_contains(<{ints}, {int}|{strings}, {string}>)
    arrays_overlap({ints}, {ints})
    <exists|forall>({ints}, x -> x › {int})
    map_contains_key({map}, {string})
  `),
  date: lines(`
    <date_add|date_sub|add_months>({date}, {int} % 500)
    last_day({date})
    next_day({date}, '<Mon|SA>')
    trunc({date}, '<year|quarter|month|week>')
    CAST({timestamp} AS DATE)
    try_to_date({string}, 'yyyy-MM-dd')
    ({date} <+|-> INTERVAL <1 MONTH|2 YEARS|3 DAYS>)
    <greatest|least>({date}, {date})
  `),
  timestamp: lines(`
    CAST({date} AS TIMESTAMP)
    ({timestamp} <+|-> INTERVAL <1 MONTH|90 MINUTES|0.5 SECONDS>)
    ({timestamp} + ({timestamp} - {timestamp}) / 3)
    date_trunc('<year|week|day|hour|second>', {timestamp})
    timestampadd(<MONTH|DAY|SECOND>, {int} % 500, {timestamp})
    timestamp_seconds({int})
    <from_utc_timestamp|to_utc_timestamp>({timestamp}, '<America/Los_Angeles|Asia/Kolkata|-03:30>')
  `),
  ints: lines(`
    array({int}<|, {int}|, {int}, {int}>)
    <array_distinct|array_compact|sort_array|array_sort|reverse>({ints})
    <array_union|array_intersect|array_except|concat>({ints}, {ints})
    <array_append|array_prepend|array_remove>({ints}, {int})
    slice({ints}, <1|2|-2>, <0|1|3>)
    sequence(1, {int} % 4)
    transform({ints}, x -> try_add(x, {int}))
    transform({strings}, (x, n) -> length(x) + n)
    filter({ints}, x -> x ‹ {int})
    zip_with({ints}, {ints}, (x, z) -> greatest(x, z))
    map_values({map})
  `),
  strings: lines(`
    array({string}, {string})
    split({string}, '< |[,a]|>')
    <array_distinct|sort_array|array_compact>({strings})
    <array_union|array_except>({strings}, {strings})
    array_repeat({string}, {int} % 3)
    CAST({ints} AS ARRAY‹STRING›)
    map_keys({map})
  `),
  map: lines(`
    map('k', {int}, 'z', {int})
    map_filter({map}, (k, v) -> v › {int})
    transform_values({map}, (k, v) -> try_add(v, length(k)))
    map_zip_with({map}, {map}, (k, v, w) -> coalesce(v, w))
  `),
};

/** These can fail, so a query has one at most, as its only column. No index is NULL: Spark may give a stray value for it. */
export const FAILING_FORMS = lines(`
  {int} <+|-|*|/|%|div> {int}
  {long} <+|-|*|%> {long}
  {decimal} <*|/|%> {decimal}
  {double} </|%> {double}
  abs(<{int}|{long}>)
  CAST({string} AS <INT|DOUBLE|DATE|BOOLEAN|DECIMAL(3, 1)>)
  CAST(<{long}|{double}|{decimal}> AS <TINYINT|INT|DECIMAL(4, 2)>)
  {string} <+|=|‹> <{int}|{decimal}>
  <floor|ceil>({double})
  element_at({ints}, coalesce({int}, 1))
  {strings}[coalesce({int}, 0)]
  map({string}, 1, {string}, 2)
  make_date(2023, {int}, {int})
`);

export const AGGREGATES = {
  long: lines(`
    count(<*|{S}|DISTINCT {S}>)
    count_if({boolean})
    <sum|bit_xor>(<|DISTINCT >{long} % 1000)
    sum({int})
  `),
  double: ['avg(<|DISTINCT >{int})'],
  decimal: ['<sum|avg>(try_cast({decimal} AS DECIMAL(12, 2)))', '<min|max>({decimal})'],
  int: ['<min|max>({int})', 'bit_or({int})'],
  string: ['<min|max>({string})'],
  boolean: ['<bool_and|bool_or>({boolean})'],
  date: ['<min|max>({date})'],
  timestamp: ['<min|max>({timestamp})'],
};

/** The operators that would clash with the brackets of a choice. */
export const ESCAPES = { '‹': '<', '›': '>', '≤': '<=', '≥': '>=', '⇔': '<=>' };
