// The kubectl.exe that goes on PATH on Windows, where it does what the sh script does elsewhere. It asks our program
// which kubectl to run, and runs that kubectl. It decides nothing itself.
//
// src/dispatch/script/launcher.ts writes its settings beside it. `npm run launcher` builds it.
#include <stdlib.h>
#include <wchar.h>
#include <windows.h>

#define REFUSED 2
// No path, variable or command line on Windows has more characters.
#define LONGEST 32768

// Every release recognizes our launcher by this text, so it must not change. It is SCRIPT_MARK in own-kubectl.ts.
__attribute__((used)) static const char MARK[] = "Written by setup-kubectl-skew.";

static const wchar_t TOKEN[] = L"KUBECTL_SKEW_MIRROR_TOKEN";

// The text of the settings file: a comment, and then lines of the form KEY=VALUE.
static const wchar_t *settings;

// Returns the parts as one new string. This program frees no string, as it makes only a few.
#define JOIN(...) join((const wchar_t *[]){__VA_ARGS__, NULL})
static wchar_t *join(const wchar_t *parts[]) {
  size_t length = 1;
  for (int i = 0; parts[i]; i++) length += wcslen(parts[i]);
  wchar_t *text = calloc(length, sizeof *text);
  for (int i = 0; parts[i]; i++) wcscat(text, parts[i]);
  return text;
}

static _Noreturn void refuse(const wchar_t *cause, const wchar_t *remedy) {
  static char bytes[3 * LONGEST];
  wchar_t *text = JOIN(L"kubectl-skew: error: ", cause, L" Refusing to run kubectl. ", remedy, L"\n");
  HANDLE errors = GetStdHandle(STD_ERROR_HANDLE);
  DWORD written;
  // A console takes UTF-16. A pipe or a file gets UTF-8, as from kubectl.
  if (!WriteConsoleW(errors, text, wcslen(text), &written, NULL)) {
    int size = WideCharToMultiByte(CP_UTF8, 0, text, wcslen(text), bytes, sizeof bytes, NULL, NULL);
    WriteFile(errors, bytes, size, &written, NULL);
  }
  ExitProcess(REFUSED);
}

// Reads UTF-8 from a file or a pipe until it ends, and closes it. Returns an empty string if it cannot be read.
static wchar_t *readAndClose(HANDLE from) {
  static char bytes[4 * LONGEST];
  DWORD size = 0, more;
  while (size < sizeof bytes && ReadFile(from, bytes + size, sizeof bytes - size, &more, NULL) && more) size += more;
  CloseHandle(from);
  wchar_t *text = calloc(size + 1, sizeof *text);
  MultiByteToWideChar(CP_UTF8, 0, bytes, size, text, size);
  return text;
}

// Returns a value of `key`, or NULL. A key may have several lines, which `index` counts from 0.
static wchar_t *setting(const wchar_t *key, int index) {
  const wchar_t *start = JOIN(L"\n", key, L"="), *at = settings;
  for (; index >= 0; index--) {
    if (!(at = wcsstr(at, start))) return NULL;
    at += wcslen(start);
  }
  wchar_t *value = JOIN(at);
  value[wcscspn(value, L"\r\n")] = 0;
  return value;
}

// Returns an empty string for a variable that is not set.
static wchar_t *variable(const wchar_t *name) {
  wchar_t *value = calloc(LONGEST, sizeof *value);
  GetEnvironmentVariableW(name, value, LONGEST);
  return value;
}

static BOOL exists(const wchar_t *path) { return GetFileAttributesW(path) != INVALID_FILE_ATTRIBUTES; }

// Returns the first node.exe on PATH, or NULL. Windows' own search would also look in the working directory.
static wchar_t *nodeOnPath(void) {
  for (const wchar_t *at = variable(L"PATH"); *at; at += *at == L';') {
    wchar_t *folder = JOIN(at), *end = folder;
    for (BOOL quoted = FALSE; *at && (quoted || *at != L';'); at++) {
      if (*at == L'"') quoted = !quoted;
      else *end++ = *at == L'/' ? L'\\' : *at;
    }
    *end = 0;
    BOOL isFullPath = *folder && (!wcsncmp(folder + 1, L":\\", 2) || !wcsncmp(folder, L"\\\\", 2));
    wchar_t *node = JOIN(folder, L"\\node.exe");
    if (isFullPath && exists(node)) return node;
  }
  return NULL;
}

// Returns our command line after the program's name, exactly as the caller wrote it.
static const wchar_t *callersArguments(void) {
  const wchar_t *at = GetCommandLineW();
  for (BOOL quoted = FALSE; *at && (quoted || (*at != L' ' && *at != L'\t')); at++) quoted ^= *at == L'"';
  return at;
}

// Inside quotes, "" stands for one quote. In Go it also ends the quotes, but in Node it does not, so our program
// could miss a --context that kubectl obeys. Returns the arguments with "\" for each such "", which Node reads as Go.
static wchar_t *spellForNode(const wchar_t *arguments) {
  wchar_t *text = calloc(2 * wcslen(arguments) + 1, sizeof *text), *end = text;
  BOOL quoted = FALSE, escaped = FALSE;
  for (const wchar_t *at = arguments; *at; at++) {
    *end++ = *at;
    if (*at == L'"' && !escaped) {
      if (quoted && at[1] == L'"') {
        *end++ = L'\\';
        *end++ = *++at;
      }
      quoted = !quoted;
    }
    escaped = *at == L'\\' && !escaped;
  }
  return text;
}

// Starts a program that ends when we do. With no `environment`, it gets ours. Returns NULL if it cannot start.
static HANDLE start(const wchar_t *program, const wchar_t *arguments, wchar_t *environment, HANDLE in, HANDLE out) {
  STARTUPINFOW startup = {.cb = sizeof startup, .dwFlags = STARTF_USESTDHANDLES, .hStdInput = in, .hStdOutput = out};
  startup.hStdError = GetStdHandle(STD_ERROR_HANDLE);
  // Node must not inherit the caller's pipes as well. A tunnel that a plugin leaves running would hold them open.
  SetHandleInformation(GetStdHandle(STD_INPUT_HANDLE), HANDLE_FLAG_INHERIT, 0);
  SetHandleInformation(GetStdHandle(STD_OUTPUT_HANDLE), HANDLE_FLAG_INHERIT, 0);
  HANDLE streams[] = {in, out, startup.hStdError};
  for (int i = 0; i < 3; i++) SetHandleInformation(streams[i], HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);

  // If we have no console, Windows would open a window for the program.
  DWORD flags = CREATE_SUSPENDED | CREATE_UNICODE_ENVIRONMENT | (GetConsoleCP() ? 0 : DETACHED_PROCESS);
  wchar_t *line = JOIN(L"\"", program, L"\"", arguments);
  PROCESS_INFORMATION child;
  if (!CreateProcessW(program, line, NULL, NULL, TRUE, flags, environment, NULL, &startup, &child)) return NULL;

  // The job holds only the program itself. What that program starts, such as a browser, may outlive us.
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {0};
  limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_SILENT_BREAKAWAY_OK;
  HANDLE job = CreateJobObjectW(NULL, NULL);
  SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
  AssignProcessToJobObject(job, child.hProcess);
  ResumeThread(child.hThread);
  return child.hProcess;
}

static DWORD waitForExitCode(HANDLE process) {
  DWORD code = REFUSED;
  WaitForSingleObject(process, INFINITE);
  GetExitCodeProcess(process, &code);
  return code;
}

// Returns the path that our program prints, or NULL if there is no answer. Exits if our program refuses the call.
static wchar_t *ask(const wchar_t *node, const wchar_t *arguments) {
  // Input from a pipe or a file is for kubectl alone. A credential plugin may need a console.
  HANDLE in = GetStdHandle(STD_INPUT_HANDLE), answer, out;
  DWORD mode;
  if (!GetConsoleMode(in, &mode)) in = CreateFileW(L"NUL", GENERIC_READ, 0, NULL, OPEN_EXISTING, 0, NULL);
  if (!node || !CreatePipe(&answer, &out, NULL, 0)) return NULL;
  HANDLE process = start(node, arguments, NULL, in, out);
  CloseHandle(out);
  wchar_t *path = readAndClose(answer);
  if (!process) return NULL;
  DWORD code = waitForExitCode(process);
  if (code == REFUSED) ExitProcess(REFUSED);
  return code == 0 && *path ? path : NULL;
}

// Returns the caller's environment, for kubectl. kubectl would pass the mirror's token on to credential plugins.
static wchar_t *copyEnvironmentWithoutToken(void) {
  wchar_t *token = variable(TOKEN);
  SetEnvironmentVariableW(TOKEN, NULL);
  wchar_t *environment = GetEnvironmentStringsW();
  if (*token) SetEnvironmentVariableW(TOKEN, token);
  return environment;
}

// Sets the variables that script-call.ts reads.
static void setVariablesForNode(const wchar_t *self) {
  const wchar_t *name, *stored = setting(L"stored", 0);
  for (int i = 0; (name = setting(L"hide", i)); i++) {
    wchar_t *value = variable(name);
    if (*value) SetEnvironmentVariableW(JOIN(L"KUBECTL_SKEW_", name), value);
    SetEnvironmentVariableW(name, NULL);
  }
  SetEnvironmentVariableW(L"KUBECTL_SKEW_SCRIPT", self);
  SetEnvironmentVariableW(L"KUBECTL_SKEW_STORED", stored);
}

// The console sends Ctrl-C and Ctrl-Break to kubectl too, which decides whether to end.
static BOOL WINAPI keepWaiting(DWORD event) { return event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT; }

// The entry point. There is no `main`, so that the built file holds no start-up code of the compiler's.
void launch(void) {
  static wchar_t self[LONGEST];
  GetModuleFileNameW(NULL, self, LONGEST);
  const wchar_t *file = JOIN(self, L".skew");
  DWORD sharing = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
  settings = readAndClose(CreateFileW(file, GENERIC_READ, sharing, NULL, OPEN_EXISTING, 0, NULL));
  const wchar_t *program = setting(L"program", 0), *job = setting(L"job", 0);
  const wchar_t *elsewhere = L"This kubectl works only in the job that set it up. To use kubectl elsewhere, copy the "
                             L"binary in the kubectl-path output, or set dispatch: false.";
  if (!program) {
    refuse(JOIN(self, L" is a launcher, and its settings in ", file, L" are missing."),
           L"Run \"kubectl-skew link\" again. In a job, copy the binary in the kubectl-path output instead.");
  }
  if (!exists(program) || (job && !exists(job))) {
    refuse(JOIN(exists(program) ? job : program, L" is gone, so no kubectl can be chosen."),
           job ? elsewhere : L"Install kubectl-skew again, and run \"kubectl-skew link\".");
  }

  wchar_t *environment = copyEnvironmentWithoutToken();
  setVariablesForNode(self);
  const wchar_t *request = JOIN(L" -- \"", program, L"\" __which", job ? JOIN(L" \"", job, L"\"") : L"",
                                spellForNode(callersArguments()));
  const wchar_t *kubectl = NULL, *node;
  for (int i = 0; !kubectl && (node = setting(L"node", i)); i++) kubectl = ask(node, request);
  // On a laptop, Node may be upgraded or removed long after `link` ran.
  if (!kubectl && !job) kubectl = ask(nodeOnPath(), request);
  if (!kubectl) {
    refuse(L"The program that chooses the kubectl was killed or cannot start.",
           job ? L"Check that the runner's Node is still there, and that memory is not short."
               : L"Check that Node 20.3 or later is on PATH, and run \"kubectl-skew link\" again.");
  }

  HANDLE in = GetStdHandle(STD_INPUT_HANDLE), out = GetStdHandle(STD_OUTPUT_HANDLE);
  HANDLE process = start(kubectl, callersArguments(), environment, in, out);
  if (!process) refuse(JOIN(kubectl, L" cannot start."), L"If it was removed, set kubectl up again.");
  // Until now, Ctrl-C has ended us, so that no kubectl starts after it.
  SetConsoleCtrlHandler(keepWaiting, TRUE);
  ExitProcess(waitForExitCode(process));
}
