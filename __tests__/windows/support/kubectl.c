// A stand-in for kubectl.exe. scene.js appends a last line to each copy: its version, then maybe a flag's path.
//
//   version --client   tells the version as kubectl does. If there is a flag, it waits on that first.
//   wait FLAG [FILE]   keeps running, with FILE open as a virus scanner has it
//   env NAME           prints a variable
//   env                prints all the variables
//   leave FLAG         starts a copy that waits on FLAG, as a plugin starts a browser, and exits
//   trap FLAG          waits on FLAG. After Ctrl-C it takes a moment to clean up, says so, and exits with 5.
//   interrupt FLAG CMD runs the command line CMD, and presses Ctrl-C once FLAG exists. It needs a console of its own.
//   exit CODE
//   cat                copies stdin to stdout
//   anything else      prints the version and the arguments, one to a line
#include <fcntl.h>
#include <io.h>
#include <stdio.h>
#include <wchar.h>
#include <windows.h>

static wchar_t self[4096];

static void print(FILE *to, const wchar_t *text) {
  char bytes[8192] = "";
  WideCharToMultiByte(CP_UTF8, 0, text, -1, bytes, sizeof bytes, NULL, NULL);
  fprintf(to, "%s\n", bytes);
}

// Writes this program's path to the flag, and returns once the test has deleted that.
static void waitOn(const wchar_t *flag) {
  FILE *file = _wfopen(flag, L"wb");
  print(file, self);
  fclose(file);
  while (GetFileAttributesW(flag) != INVALID_FILE_ATTRIBUTES) Sleep(20);
}

static HANDLE start(wchar_t *line, BOOL sharesStreams) {
  STARTUPINFOW startup = {.cb = sizeof startup, .dwFlags = STARTF_USESTDHANDLES};
  if (sharesStreams) {
    startup.hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE);
    startup.hStdError = GetStdHandle(STD_ERROR_HANDLE);
  }
  PROCESS_INFORMATION child;
  if (!CreateProcessW(NULL, line, NULL, NULL, sharesStreams, 0, NULL, NULL, &startup, &child)) exit(1);
  return child.hProcess;
}

static BOOL WINAPI cleanUp(DWORD event) {
  Sleep(500);
  print(stdout, L"cleaned up");
  exit(5);
}

static DWORD interrupt(const wchar_t *flag, wchar_t *line) {
  // A child inherits whether Ctrl-C is ignored.
  SetConsoleCtrlHandler(NULL, FALSE);
  HANDLE child = start(line, TRUE);
  SetConsoleCtrlHandler(NULL, TRUE);
  while (GetFileAttributesW(flag) == INVALID_FILE_ATTRIBUTES && WaitForSingleObject(child, 20) == WAIT_TIMEOUT) {}
  GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0);
  DWORD code;
  WaitForSingleObject(child, INFINITE);
  GetExitCodeProcess(child, &code);
  return code;
}

int wmain(int argc, wchar_t **argv) {
  _setmode(0, _O_BINARY);
  _setmode(1, _O_BINARY);
  GetModuleFileNameW(NULL, self, ARRAYSIZE(self));
  char tail[1025] = "", version[64] = "", flag[1024] = "";
  FILE *file = _wfopen(self, L"rb");
  fseek(file, -1024, SEEK_END);
  fread(tail, 1, 1024, file);
  fclose(file);
  char *line = tail + 1024;
  while (line > tail && line[-1] != '\n') line--;
  sscanf(line, "%63s %1023[^\n]", version, flag);

  const wchar_t *verb = argc > 2 ? argv[1] : L"";
  if (!wcscmp(verb, L"version") && !wcscmp(argv[2], L"--client")) {
    wchar_t wide[1024];
    if (*flag && MultiByteToWideChar(CP_UTF8, 0, flag, -1, wide, ARRAYSIZE(wide))) waitOn(wide);
    printf("{\"clientVersion\":{\"gitVersion\":\"%s\"}}\n", version);
  } else if (!wcscmp(verb, L"wait")) {
    DWORD share = FILE_SHARE_READ | FILE_SHARE_WRITE;
    if (argc > 3 && CreateFileW(argv[3], GENERIC_READ, share, NULL, OPEN_EXISTING, 0, NULL) == INVALID_HANDLE_VALUE) {
      return 1;
    }
    waitOn(argv[2]);
  } else if (!wcscmp(verb, L"env")) {
    print(stdout, _wgetenv(argv[2]) ? _wgetenv(argv[2]) : L"");
  } else if (argc == 2 && !wcscmp(argv[1], L"env")) {
    for (wchar_t *entry = GetEnvironmentStringsW(); *entry; entry += wcslen(entry) + 1) print(stdout, entry);
  } else if (!wcscmp(verb, L"leave")) {
    static wchar_t copy[8192];
    _snwprintf(copy, ARRAYSIZE(copy) - 1, L"\"%ls\" wait \"%ls\"", self, argv[2]);
    start(copy, FALSE);
  } else if (!wcscmp(verb, L"trap")) {
    SetConsoleCtrlHandler(cleanUp, TRUE);
    waitOn(argv[2]);
  } else if (!wcscmp(verb, L"interrupt")) {
    return interrupt(argv[2], argv[3]);
  } else if (!wcscmp(verb, L"exit")) {
    return _wtoi(argv[2]);
  } else if (argc == 2 && !wcscmp(argv[1], L"cat")) {
    for (int byte; (byte = getchar()) != EOF;) putchar(byte);
  } else {
    printf("%s\n", version);
    for (int i = 1; i < argc; i++) print(stdout, argv[i]);
  }
  return 0;
}
