import { members, overLiterals } from "./calls";

export const functions$ = {
  ...members(
    overLiterals,
    `add_months curdate current_date current_timezone current_timestamp now localtimestamp date_format date_add
     dateadd date_sub datediff date_diff date_from_unix_date year quarter month dayofweek dayofmonth day
     dayofyear hour extract date_part datepart last_day minute weekday make_date months_between next_day second
     weekofyear from_unixtime unix_timestamp to_timestamp try_to_timestamp to_date unix_date unix_micros
     unix_millis unix_seconds trunc date_trunc from_utc_timestamp to_utc_timestamp window_time session_window
     timestamp_seconds timestamp_millis timestamp_micros to_timestamp_ltz to_timestamp_ntz to_unix_timestamp
     convert_timezone make_dt_interval make_interval make_timestamp make_timestamp_ltz make_timestamp_ntz
     make_ym_interval`,
  ),
};
