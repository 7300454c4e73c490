;; Real traps. This goes through wasm2c and scripts/build/native-engine.ts as the engine does, and runs in the engine's memory.
(module
  (memory (export "memory") @memory_pages@ @memory_pages@)

  (func $recurse (param $at i32)
    (call $recurse (i32.add (local.get $at) (i32.const 4)))
    (i32.store (local.get $at) (local.get $at)))

  (func $ping (param $at i32)
    (call $pong (local.get $at))
    (i32.store (local.get $at) (local.get $at)))

  (func $pong (param $at i32)
    (call $ping (i32.add (local.get $at) (i32.const 4)))
    (i32.store (local.get $at) (local.get $at)))

  ;; Wrecks the whole memory, then traps in the way that switch.cpp lists at position $kind. `render` is the export that
  ;; the script expects.
  (func (export "render") (param $kind i32) (result i32)
    (local $bytes i32)
    (local $zero i32)
    (local.set $bytes (i32.mul (memory.size) (i32.const 65536)))
    (memory.fill (i32.const 4) (i32.const 0xA5) (i32.sub (local.get $bytes) (i32.const 4)))
    (i32.store (i32.const 0) (i32.const 0))
    (local.set $zero (i32.load (i32.const 0)))
    (block $mutualRecursion
      (block $recursion
        (block $conversion
          (block $overflow
            (block $division
              (block $copy
                (block $store
                  (block $load
                    (block $unreachable
                      (br_table $unreachable $load $store $copy $division $overflow $conversion $recursion $mutualRecursion
                        (local.get $kind)))
                    unreachable)
                  (return (i32.load (local.get $bytes))))
                (v128.store offset=0x7FFFFFF0 (local.get $zero) (v128.const i64x2 0 0))
                (return (i32.const 0)))
              (memory.copy (i32.const 1) (local.get $zero) (local.get $bytes))
              (return (i32.const 0)))
            (return (i32.div_u (local.get $bytes) (local.get $zero))))
          (return (i32.div_s (i32.const 0x80000000) (i32.sub (local.get $zero) (i32.const 1)))))
        (return (i32.trunc_f32_s (f32.div (f32.const 1) (f32.convert_i32_u (local.get $zero))))))
      (call $recurse (local.get $zero))
      (return (i32.const 0)))
    (call $ping (local.get $zero))
    (i32.const 0)))
