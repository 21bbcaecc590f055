import { lintTask } from './lint-task.js';
import { schemaTask } from './schema-task.js';

/** The child process's tasks, by the names that commands ask for them. */
export const TASKS = {
  lint: lintTask,
  schema: schemaTask,
};
