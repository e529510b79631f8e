// Loads every module that registers statics under "engine", for a thread that has met one of their names.
import "./broadcast";
import "./formats/hadoop-rdds";
import "./operations/approximate-distinct";
import "./operations/checkpoint";
import "./operations/pipe";
import "./operations/sample-by-key";
import "./operations/statistics";
import "./operations/take-ordered";
import "./operations/transformations";
import "./operations/tree-aggregate";
import "./rdds/parallel-collection-rdd";
import "./shuffle/shuffle-writer";
import "./storage-level";
import "./text-input";
import "./whole-text-files";
