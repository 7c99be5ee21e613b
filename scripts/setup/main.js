// `npm run setup`: everything that `npm start` and `npm test` need.
import { build, install } from "./steps.js";

install();
build();
