;; The inner loops of line-shapes.ts, which lays out the memory and says what a shape is.
(module
  (import "scanner" "memory" (memory 1))
  ;; 2^15 addresses, each of the newest entry with that hash. The entries follow them.
  (import "scanner" "table" (global $table i32))

  ;; Entry:  0  the next entry, or 0     4  the shape's length     8  its id     16  its bytes, and 16 zeros
  (global $free (mut i32) (i32.const 0))
  (global $count (mut i32) (i32.const 0))

  (func (export "clear")
    (memory.fill (global.get $table) (i32.const 0) (i32.const 131072))
    (global.set $free (i32.add (global.get $table) (i32.const 131072)))
    (global.set $count (i32.const 0)))

  (func (export "usedBytes") (result i32) (i32.sub (global.get $free) (global.get $table)))

  ;; The address of the first line feed from $at on, or $end.
  (func (export "lineEnd") (param $at i32) (param $end i32) (result i32)
    (local $found i32)
    (loop $vectors
      (local.set $found (i8x16.bitmask (i8x16.eq (v128.load (local.get $at)) (i8x16.splat (i32.const 10)))))
      (local.set $at (i32.add (local.get $at) (i32.ctz (i32.or (local.get $found) (i32.const 65536)))))
      (br_if $vectors (i32.and (i32.eqz (local.get $found)) (i32.lt_u (local.get $at) (local.get $end)))))
    (select (local.get $at) (local.get $end) (i32.lt_u (local.get $at) (local.get $end))))

  ;; The address after the last line feed before $at, or $start.
  (func (export "lineStart") (param $at i32) (param $start i32) (result i32)
    (local $found i32)
    (loop $vectors
      (local.set $found (i8x16.bitmask
        (i8x16.eq (v128.load (i32.sub (local.get $at) (i32.const 16))) (i8x16.splat (i32.const 10)))))
      (local.set $at (i32.sub (local.get $at) (i32.sub (i32.clz (local.get $found)) (i32.const 16))))
      (br_if $vectors (i32.and (i32.eqz (local.get $found)) (i32.gt_u (local.get $at) (local.get $start)))))
    (select (local.get $at) (local.get $start) (i32.gt_u (local.get $at) (local.get $start))))

  ;; Copies a line, with a 0 for each digit that does not follow a letter.
  (func $copyWithoutFigures (param $at i32) (param $end i32) (param $to i32)
    (local $bytes v128)
    (loop $vectors
      (local.set $bytes (v128.load (local.get $at)))
      (v128.store (local.get $to) (v128.bitselect (i8x16.splat (i32.const 48)) (local.get $bytes)
        (v128.andnot
          (i8x16.lt_u (i8x16.sub (local.get $bytes) (i8x16.splat (i32.const 48))) (i8x16.splat (i32.const 10)))
          (i8x16.lt_u
            (i8x16.sub
              (v128.or (v128.load (i32.sub (local.get $at) (i32.const 1))) (i8x16.splat (i32.const 32)))
              (i8x16.splat (i32.const 97)))
            (i8x16.splat (i32.const 26))))))
      (local.set $to (i32.add (local.get $to) (i32.const 16)))
      (br_if $vectors (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end)))))

  ;; A bit for each of 16 bytes that is one of the $count values from $first on.
  (func $within (param $at i32) (param $first i32) (param $count i32) (result i32)
    (i8x16.bitmask (i8x16.lt_u
      (i8x16.sub (v128.load (local.get $at)) (i8x16.splat (local.get $first)))
      (i8x16.splat (local.get $count)))))

  (func $hexDigits (param $at i32) (result i32)
    (i32.or
      (call $within (local.get $at) (i32.const 48) (i32.const 10))
      (call $within (local.get $at) (i32.const 97) (i32.const 6))))

  ;; Overwrites the UUID, or the hexadecimal id, that starts at $at, and gives the address after it.
  ;; The mark is a line feed, which no line holds. Decimal digits alone are no such id, and are left as they are.
  (func $maskId (param $at i32) (result i32)
    (local $length i32)
    (if (i32.and
          (i32.and
            (i32.eq (call $hexDigits (local.get $at)) (i32.const 0xDEFF))
            (i32.eq (call $within (local.get $at) (i32.const 45) (i32.const 1)) (i32.const 0x2100)))
          (i32.eq (call $hexDigits (i32.add (local.get $at) (i32.const 20))) (i32.const 0xFFF7)))
      (then
        (memory.fill (local.get $at) (i32.const 10) (i32.const 18))
        (memory.fill (i32.add (local.get $at) (i32.const 19)) (i32.const 10) (i32.const 4))
        (memory.fill (i32.add (local.get $at) (i32.const 24)) (i32.const 10) (i32.const 12))
        (return (i32.add (local.get $at) (i32.const 36)))))
    (local.set $length (i32.ctz (i32.xor (call $hexDigits (local.get $at)) (i32.const -1))))
    (if (i32.lt_u (i32.ctz (call $within (local.get $at) (i32.const 97) (i32.const 6))) (local.get $length))
      (then (memory.fill (local.get $at) (i32.const 10) (local.get $length))))
    (i32.add (local.get $at) (local.get $length)))

  ;; Looks for 7 hexadecimal digits in a row. Calls are not inlined, so $hexDigits is written out.
  (func $maskIds (param $at i32) (param $end i32)
    (local $bytes v128) (local $runs i32)
    (loop $vectors
      (local.set $bytes (v128.load (local.get $at)))
      (local.set $runs (i8x16.bitmask (v128.or
        (i8x16.lt_u (i8x16.sub (local.get $bytes) (i8x16.splat (i32.const 48))) (i8x16.splat (i32.const 10)))
        (i8x16.lt_u (i8x16.sub (local.get $bytes) (i8x16.splat (i32.const 97))) (i8x16.splat (i32.const 6))))))
      (local.set $runs (i32.and (local.get $runs) (i32.shr_u (local.get $runs) (i32.const 1))))
      (local.set $runs (i32.and (local.get $runs) (i32.shr_u (local.get $runs) (i32.const 2))))
      (local.set $runs (i32.and (local.get $runs) (i32.shr_u (local.get $runs) (i32.const 3))))
      (local.set $at (if (result i32) (local.get $runs)
        (then (call $maskId (i32.add (local.get $at) (i32.ctz (local.get $runs)))))
        (else (i32.add (local.get $at) (i32.const 10)))))
      (br_if $vectors (i32.lt_u (local.get $at) (local.get $end)))))

  (func $hash (param $at i32) (param $end i32) (result i32)
    (local $hash i64)
    (loop $words
      (local.set $hash (i64.mul
        (i64.add
          (i64.xor (i64.rotl (local.get $hash) (i64.const 23)) (i64.load (local.get $at)))
          (i64.mul (i64.rotl (i64.load offset=8 (local.get $at)) (i64.const 32)) (i64.const 0xC2B2AE3D27D4EB4F)))
        (i64.const 0x9E3779B97F4A7C15)))
      (br_if $words (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (i32.wrap_i64 (i64.shr_u (local.get $hash) (i64.const 49))))

  (func $holds (param $entry i32) (param $at i32) (param $end i32) (result i32)
    (if (i32.ne (i32.load offset=4 (local.get $entry)) (i32.sub (local.get $end) (local.get $at)))
      (then (return (i32.const 0))))
    (loop $vectors
      (if (v128.any_true (v128.xor (v128.load (local.get $at)) (v128.load offset=16 (local.get $entry))))
        (then (return (i32.const 0))))
      (local.set $entry (i32.add (local.get $entry) (i32.const 16)))
      (br_if $vectors (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (i32.const 1))

  ;; The shape is written where a new entry would hold it. Only the 8 newest entries of a hash are tried.
  (func (export "idOf") (param $line i32) (param $lineEnd i32) (result i32)
    (local $at i32) (local $end i32) (local $head i32) (local $entry i32) (local $tries i32)
    (local.set $at (i32.add (global.get $free) (i32.const 16)))
    (local.set $end (i32.add (local.get $at) (i32.sub (local.get $lineEnd) (local.get $line))))
    (call $copyWithoutFigures (local.get $line) (local.get $lineEnd) (local.get $at))
    (v128.store (local.get $end) (v128.const i64x2 0 0))
    (call $maskIds (local.get $at) (local.get $end))
    (local.set $head (i32.add (global.get $table) (i32.shl (call $hash (local.get $at) (local.get $end)) (i32.const 2))))
    (local.set $entry (local.get $head))
    (block $isNew
      (loop $entries
        (br_if $isNew (i32.eqz (local.tee $entry (i32.load (local.get $entry)))))
        (if (call $holds (local.get $entry) (local.get $at) (local.get $end))
          (then (return (i32.load offset=8 (local.get $entry)))))
        (br_if $entries (i32.lt_u (local.tee $tries (i32.add (local.get $tries) (i32.const 1))) (i32.const 8)))))
    (local.set $entry (global.get $free))
    (i32.store (local.get $entry) (i32.load (local.get $head)))
    (i32.store offset=4 (local.get $entry) (i32.sub (local.get $end) (local.get $at)))
    (i32.store offset=8 (local.get $entry) (global.get $count))
    (i32.store (local.get $head) (local.get $entry))
    (global.set $free (i32.and (i32.add (local.get $end) (i32.const 31)) (i32.const -16)))
    (global.set $count (i32.add (global.get $count) (i32.const 1)))
    (i32.load offset=8 (local.get $entry))))
