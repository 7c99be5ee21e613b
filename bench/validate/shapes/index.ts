import { event } from "./event.ts";
import { login } from "./login.ts";
import { order } from "./order.ts";
import { post } from "./post.ts";
import { rows } from "./rows.ts";
import { scores } from "./scores.ts";
import type { Shape } from "./shape.ts";

export const shapes: Shape[] = [order, post, event, scores, rows, login];
