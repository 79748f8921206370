import { runAsProcess } from './main.ts';

runAsProcess(__dirname);
