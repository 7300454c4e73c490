// Built into the sanitized test host, so that they hold in whatever environment a test gives it. Each report goes to a
// file, which scripts/check/sanitizers.ts looks for: no test waits for the host's exit, where leaks are found.

#define LOG "log_path='" FOLDLINE_REPORTS "/report'"

// NOLINTBEGIN(bugprone-reserved-identifier): the sanitizers choose these names.
#pragma GCC visibility push(default)
extern "C" {

// One test preloads GTK 2, ahead of the sanitizer's library.
const char* __asan_default_options() {
  return LOG ":handle_abort=1:detect_stack_use_after_return=1:strict_string_checks=1:verify_asan_link_order=0";
}

// Beside AddressSanitizer, GCC's writes only to standard error. So it aborts, and the other reports that.
const char* __ubsan_default_options() { return LOG ":print_stacktrace=1:abort_on_error=1"; }

const char* __tsan_default_options() { return LOG ":halt_on_error=1"; }
}
#pragma GCC visibility pop
// NOLINTEND(bugprone-reserved-identifier)
