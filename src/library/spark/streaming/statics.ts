// Loads every module that registers statics under "streaming", for a thread that has met one of their names.
import "./kafka08";
import "./pair-dstream";
import "./state";
