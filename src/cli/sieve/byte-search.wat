;; The loops of prefilter.ts, which lays out the memory. Each may read 64 bytes past its end.
(module
  (import "host" "memory" (memory 1))
  ;; Fills in the projection of a code point, and returns it.
  (import "host" "learn" (func $learn (param i32) (result i32)))

  ;; Whether a byte below the tab lies in the range, which is rounded up to 16 bytes.
  (func (export "hasLowByte") (param $at i32) (param $end i32) (result i32)
    (local $found v128)
    (loop $block
      (local.set $found
        (v128.or (local.get $found)
          (i8x16.lt_u (v128.load (local.get $at)) (i8x16.splat (i32.const 9)))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $block (i32.lt_u (local.get $at) (local.get $end))))
    (v128.any_true (local.get $found)))

  ;; Copies valid UTF-8, with its projection for each character outside ASCII. Returns the new end.
  ;; A projection has up to three bytes, and its length plus one in the fourth.
  (func (export "project")
    (param $at i32) (param $end i32) (param $to i32) (param $projections i32) (result i32)
    (local $block v128) (local $plain i32) (local $lead i32) (local $width i32)
    (local $point i32) (local $projection i32)
    (loop $next
      (if (i32.ge_u (local.get $at) (local.get $end))
        (then (return (i32.sub (local.get $to) (i32.sub (local.get $at) (local.get $end))))))
      (v128.store (local.get $to) (local.tee $block (v128.load (local.get $at))))
      (if (i32.eqz (local.tee $plain (i8x16.bitmask (local.get $block))))
        (then
          (local.set $at (i32.add (local.get $at) (i32.const 16)))
          (local.set $to (i32.add (local.get $to) (i32.const 16)))
          (br $next)))
      (local.set $plain (i32.ctz (local.get $plain)))
      (local.set $at (i32.add (local.get $at) (local.get $plain)))
      (local.set $to (i32.add (local.get $to) (local.get $plain)))

      ;; The first byte starts with as many ones as the character has bytes.
      (local.set $lead (i32.load8_s (local.get $at)))
      (local.set $width (i32.sub (i32.clz (i32.xor (local.get $lead) (i32.const -1))) (i32.const 24)))
      (local.set $point (i32.and (local.get $lead) (i32.shr_u (i32.const 0x7f) (local.get $width))))
      (local.set $width (i32.add (local.get $at) (local.get $width)))
      (local.set $at (i32.add (local.get $at) (i32.const 1)))
      (loop $byte
        (local.set $point
          (i32.or (i32.shl (local.get $point) (i32.const 6))
            (i32.and (i32.load8_u (local.get $at)) (i32.const 0x3f))))
        (local.set $at (i32.add (local.get $at) (i32.const 1)))
        (br_if $byte (i32.lt_u (local.get $at) (local.get $width))))

      (local.set $projection
        (i32.load (i32.add (local.get $projections) (i32.shl (local.get $point) (i32.const 2)))))
      (if (i32.eqz (local.get $projection))
        (then (local.set $projection (call $learn (local.get $point)))))
      (i32.store (local.get $to) (local.get $projection))
      (local.set $to
        (i32.add (local.get $to)
          (i32.sub (i32.shr_u (local.get $projection) (i32.const 24)) (i32.const 1))))
      (br $next))
    (unreachable))

  ;; The first place, in steps of $stride, whose four bytes have a mark in the table at address 0.
  ;; The bits of $blur are set first. Returns $end or more if there is none.
  (func (export "search")
    (param $at i32) (param $end i32) (param $stride i32) (param $blur i32) (result i32)
    (local $second i32)
    (loop $pair
      (if (i32.load8_u (i32.shr_u
            (i32.mul (i32.or (i32.load (local.get $at)) (local.get $blur)) (i32.const 0x9e3779b1))
            (i32.const 17)))
        (then (return (local.get $at))))
      (local.set $second (i32.add (local.get $at) (local.get $stride)))
      (if (i32.load8_u (i32.shr_u
            (i32.mul (i32.or (i32.load (local.get $second)) (local.get $blur)) (i32.const 0x9e3779b1))
            (i32.const 17)))
        (then (return (local.get $second))))
      (local.set $at (i32.add (local.get $second) (local.get $stride)))
      (br_if $pair (i32.lt_u (local.get $at) (local.get $end))))
    (local.get $at)))
