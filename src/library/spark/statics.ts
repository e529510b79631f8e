// Loads every module that registers statics under "spark", for a thread that has met one of their names.
import "./context-accumulators";
import "./context-rdds";
import "./ordered-rdd-functions";
import "./pair-rdd-functions";
import "./rdd";
import "./spark-context";
