// What the action's script says if our program gives no answer. The script leaves an empty file among the notes, from
// which the post step says it again.
const KILLED = 'The program that chooses the kubectl was killed or cannot start.';
const ELSEWHERE =
  "This kubectl is a script that works only in the job that set it up, and that job's files are not here.";
const RUNNING = 'Running the default kubectl, which may not fit the cluster.';
const REFUSING = 'Refusing to run kubectl.';
const CHECK_MEMORY = 'Check that memory is not short.';
const COPY_BINARY =
  'To use kubectl elsewhere, as in a container, copy the binary in the kubectl-path output, or set dispatch: false.';

/** By the name of the file, which ends in the call's result. */
export const NO_ANSWER = {
  'killed-warned': `${KILLED} ${RUNNING} ${CHECK_MEMORY}`,
  'killed-refused': `${KILLED} ${REFUSING} ${CHECK_MEMORY} Unless strict is set, the input allow-unsupported runs the default kubectl anyway.`,
  'elsewhere-warned': `${ELSEWHERE} ${RUNNING} ${COPY_BINARY}`,
  'elsewhere-refused': `${ELSEWHERE} ${REFUSING} ${COPY_BINARY}`,
};
