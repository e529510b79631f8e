// Loads every module that registers statics under "spark.sql", for a thread that has met one of their names.
import "./aggregators";
import "./frequent-items";
import "./typed-aggregates";
import "./typed-steps";
import "./untyped-aggregates";
