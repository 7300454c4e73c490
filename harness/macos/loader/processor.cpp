// The parts of libSystem that depend on the processor's registers.
#include <cstdarg>

#include "loader/symbols.h"

// Darwin's jmp_buf is smaller than glibc's, so these keep just the registers that a call must preserve.
extern "C" void machOSetJump(), machOLongJump(), machOThreadVariable(), machOReturn();

#ifdef __x86_64__

asm(R"(
  .pushsection .text
machOSetJump:
  .set at, 0
  .irp saved, rbx, rbp, r12, r13, r14, r15, rsp
    mov %\saved, at(%rdi)
    .set at, at + 8
  .endr
  mov (%rsp), %rax
  mov %rax, at(%rdi)
  xor %eax, %eax
machOReturn:
  ret
machOLongJump:
  .set at, 0
  .irp saved, rbx, rbp, r12, r13, r14, r15, rsp
    mov at(%rdi), %\saved
    .set at, at + 8
  .endr
  add $8, %rsp
  mov %esi, %eax
  jmp *at(%rdi)
machOThreadVariable:
  mov 8(%rdi), %rax
  ret
  .popsection
)");

#define FORMATTING_CALLS \
  {"printf", printf}, {"fprintf", fprintf}, {"snprintf", snprintf}, {"vsnprintf", vsnprintf}, { "vfprintf", vfprintf }

#else

// On Apple's arm64 all variadic arguments go on the stack, and a va_list is a pointer to them.
extern "C" void machOPrintf(), machOFprintf(), machOSnprintf();

// They must be global, or the linker gives them all one entry in its table of addresses.
asm(R"(
  .pushsection .text
  .globl machOSetJump, machOLongJump, machOThreadVariable, machOReturn, machOPrintf, machOFprintf, machOSnprintf
  .macro eachSaved move
    .set at, 8
    .irp saved, x19, x20, x21, x22, x23, x24, x25, x26, x27, x28, x29, x30, d8, d9, d10, d11, d12, d13, d14, d15
      \move \saved, [x0, at]
      .set at, at + 8
    .endr
  .endm
machOSetJump:
  eachSaved str
  mov x1, sp
  str x1, [x0]
  mov w0, 0
machOReturn:
  ret
machOLongJump:
  eachSaved ldr
  ldr x0, [x0]
  mov sp, x0
  mov w0, w1
  ret
machOThreadVariable:
  ldr x0, [x0, 8]
  ret
machOPrintf:
  mov x1, sp
  b machOVprintf
machOFprintf:
  mov x2, sp
  b machOVfprintf
machOSnprintf:
  mov x3, sp
  b machOVsnprintf
  .popsection
)");

namespace {

/// With no registers left to read, glibc's list takes everything from the stack.
union StackList {
  struct {
    void *stack, *integers, *vectors;
    int integersLeft, vectorsLeft;
  } fields;
  va_list list;
};

}  // namespace

extern "C" int machOVfprintf(FILE* to, const char* format, void* stack) {
  StackList arguments{{stack, nullptr, nullptr, 0, 0}};
  return vfprintf(to, format, arguments.list);
}

extern "C" int machOVprintf(const char* format, void* stack) { return machOVfprintf(stdout, format, stack); }

extern "C" int machOVsnprintf(char* to, size_t size, const char* format, void* stack) {
  StackList arguments{{stack, nullptr, nullptr, 0, 0}};
  return vsnprintf(to, size, format, arguments.list);
}

#define FORMATTING_CALLS                                                                                            \
  {"printf", machOPrintf}, {"fprintf", machOFprintf}, {"snprintf", machOSnprintf}, {"vsnprintf", machOVsnprintf}, { \
    "vfprintf", machOVfprintf                                                                                       \
  }

#endif

const Symbols& processorCalls() {
  static const Symbols kCalls = {
      {"_setjmp", machOSetJump},        {"_longjmp", machOLongJump},       {"_tlv_bootstrap", machOThreadVariable},
      {"__chkstk_darwin", machOReturn}, {"___chkstk_darwin", machOReturn}, FORMATTING_CALLS,
  };
  return kCalls;
}
