import { runProgram } from '../system/exit.ts';
import { log, run } from './main.ts';

runProgram(log, () => run(__dirname));
