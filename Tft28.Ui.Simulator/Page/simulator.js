// @ts-check
// The page's tools. Their tabs come in this order.

import { connect } from "./connection.js";
import "./status.js";
import "./token.js";
import "./zoom.js";
import "./screenshot.js";
import "./fingers.js";
import "./wheel.js";
import "./input.js";
import "./setup.js";
import "./faults.js";
import "./overlays.js";
import "./inspector.js";
import "./plots.js";
import "./trace.js";
import "./recorder.js";

connect();
