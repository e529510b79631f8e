package org.apache.spark.sql

@partial object functions {
  def add_months(startDate: Column, numMonths: Int): Column
  def add_months(startDate: Column, numMonths: Column): Column
  def curdate(): Column
  def current_date(): Column
  def current_timezone(): Column
  def current_timestamp(): Column
  def now(): Column
  def localtimestamp(): Column
  def date_format(dateExpr: Column, format: String): Column
  def date_add(start: Column, days: Int): Column
  def date_add(start: Column, days: Column): Column
  def dateadd(start: Column, days: Column): Column
  def date_sub(start: Column, days: Int): Column
  def date_sub(start: Column, days: Column): Column
  def datediff(end: Column, start: Column): Column
  def date_diff(end: Column, start: Column): Column
  def date_from_unix_date(days: Column): Column
  def year(e: Column): Column
  def quarter(e: Column): Column
  def month(e: Column): Column
  def dayofweek(e: Column): Column
  def dayofmonth(e: Column): Column
  def day(e: Column): Column
  def dayofyear(e: Column): Column
  def hour(e: Column): Column
  def extract(field: Column, source: Column): Column
  def date_part(field: Column, source: Column): Column
  def datepart(field: Column, source: Column): Column
  def last_day(e: Column): Column
  def minute(e: Column): Column
  def weekday(e: Column): Column
  def make_date(year: Column, month: Column, day: Column): Column
  def months_between(end: Column, start: Column): Column
  def months_between(end: Column, start: Column, roundOff: Boolean): Column
  def next_day(date: Column, dayOfWeek: String): Column
  def next_day(date: Column, dayOfWeek: Column): Column
  def second(e: Column): Column
  def weekofyear(e: Column): Column
  def from_unixtime(ut: Column): Column
  def from_unixtime(ut: Column, f: String): Column
  def unix_timestamp(): Column
  def unix_timestamp(s: Column): Column
  def unix_timestamp(s: Column, p: String): Column
  def to_timestamp(s: Column): Column
  def to_timestamp(s: Column, fmt: String): Column
  def try_to_timestamp(s: Column, format: Column): Column
  def try_to_timestamp(s: Column): Column
  def to_date(e: Column): Column
  def to_date(e: Column, fmt: String): Column
  def unix_date(e: Column): Column
  def unix_micros(e: Column): Column
  def unix_millis(e: Column): Column
  def unix_seconds(e: Column): Column
  def trunc(date: Column, format: String): Column
  def date_trunc(format: String, timestamp: Column): Column
  def from_utc_timestamp(ts: Column, tz: String): Column
  def from_utc_timestamp(ts: Column, tz: Column): Column
  def to_utc_timestamp(ts: Column, tz: String): Column
  def to_utc_timestamp(ts: Column, tz: Column): Column
  def window_time(windowColumn: Column): Column
  def session_window(timeColumn: Column, gapDuration: String): Column
  def session_window(timeColumn: Column, gapDuration: Column): Column
  def timestamp_seconds(e: Column): Column
  def timestamp_millis(e: Column): Column
  def timestamp_micros(e: Column): Column
  def to_timestamp_ltz(timestamp: Column, format: Column): Column
  def to_timestamp_ltz(timestamp: Column): Column
  def to_timestamp_ntz(timestamp: Column, format: Column): Column
  def to_timestamp_ntz(timestamp: Column): Column
  def to_unix_timestamp(e: Column, format: Column): Column
  def to_unix_timestamp(e: Column): Column
  def convert_timezone(sourceTz: Column, targetTz: Column, sourceTs: Column): Column
  def convert_timezone(targetTz: Column, sourceTs: Column): Column
  def make_dt_interval(days: Column, hours: Column, mins: Column, secs: Column): Column
  def make_dt_interval(days: Column, hours: Column, mins: Column): Column
  def make_dt_interval(days: Column, hours: Column): Column
  def make_dt_interval(days: Column): Column
  def make_dt_interval(): Column
  def make_interval(
      years: Column, months: Column, weeks: Column, days: Column, hours: Column, mins: Column, secs: Column
  ): Column
  def make_interval(years: Column, months: Column, weeks: Column, days: Column, hours: Column, mins: Column): Column
  def make_interval(years: Column, months: Column, weeks: Column, days: Column, hours: Column): Column
  def make_interval(years: Column, months: Column, weeks: Column, days: Column): Column
  def make_interval(years: Column, months: Column, weeks: Column): Column
  def make_interval(years: Column, months: Column): Column
  def make_interval(years: Column): Column
  def make_interval(): Column
  def make_timestamp(
      years: Column, months: Column, days: Column, hours: Column, mins: Column, secs: Column, timezone: Column
  ): Column
  def make_timestamp(years: Column, months: Column, days: Column, hours: Column, mins: Column, secs: Column): Column
  def make_timestamp_ltz(
      years: Column, months: Column, days: Column, hours: Column, mins: Column, secs: Column, timezone: Column
  ): Column
  def make_timestamp_ltz(years: Column, months: Column, days: Column, hours: Column, mins: Column, secs: Column): Column
  def make_timestamp_ntz(years: Column, months: Column, days: Column, hours: Column, mins: Column, secs: Column): Column
  def make_ym_interval(years: Column, months: Column): Column
  def make_ym_interval(years: Column): Column
  def make_ym_interval(): Column
}
