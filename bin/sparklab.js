#!/usr/bin/env node
// Written in old JavaScript, so that an old Node gets as far as the message.
"use strict";

if (parseInt(process.versions.node, 10) < 20) {
  console.error("sparklab needs Node 20 or later, and this is Node " + process.versions.node + ".");
  process.exit(1);
}

require("./bundle.js").load().exports.main(process.argv.slice(2));
