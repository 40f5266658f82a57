// @ts-check
// The page's tools. Their tabs come in this order.

import { connect } from "./connection.js";
import "./status.js";
import "./fingers.js";
import "./tabs.js";

connect();
