;; The two inner loops of hot-table.ts. After a change, run `node scripts/wasm.mjs`.
;;
;; 0x00000 units    u16 by index: the block of text
;; 0x10000 trace    u16 by index: the state after reading that unit
;; 0x20000 stops    u16: the indexes that `collect` picks
;; 0x30000 columns  u32 by unit: the cell at which the column of its class starts
;; 0x70000 cells    u16 by column and state: the next state
(module
  (import "table" "memory" (memory 7))

  ;; Fills the trace with eight lanes that start in state 0, each `span` further on. The first goes
  ;; from `from` to `end`. All four count bytes. There is no branch to guess but the loop's own.
  (func (export "walk") (param $from i32) (param $end i32) (param $step i32) (param $span i32)
    (local $at i32)
    (local $a i32) (local $b i32) (local $c i32) (local $d i32)
    (local $e i32) (local $f i32) (local $g i32) (local $h i32)
    (loop $steps
      ;; For each lane: trace[at] = state = cells[state + columns[units[at]]]
      (local.set $at (local.get $from))
      (i32.store16 offset=0x10000 (local.get $at) (local.tee $a
        (i32.load16_u offset=0x70000 (i32.shl (i32.add (local.get $a)
          (i32.load offset=0x30000 (i32.shl (i32.load16_u (local.get $at)) (i32.const 2))))
          (i32.const 1)))))
      (local.set $at (i32.add (local.get $at) (local.get $span)))
      (i32.store16 offset=0x10000 (local.get $at) (local.tee $b
        (i32.load16_u offset=0x70000 (i32.shl (i32.add (local.get $b)
          (i32.load offset=0x30000 (i32.shl (i32.load16_u (local.get $at)) (i32.const 2))))
          (i32.const 1)))))
      (local.set $at (i32.add (local.get $at) (local.get $span)))
      (i32.store16 offset=0x10000 (local.get $at) (local.tee $c
        (i32.load16_u offset=0x70000 (i32.shl (i32.add (local.get $c)
          (i32.load offset=0x30000 (i32.shl (i32.load16_u (local.get $at)) (i32.const 2))))
          (i32.const 1)))))
      (local.set $at (i32.add (local.get $at) (local.get $span)))
      (i32.store16 offset=0x10000 (local.get $at) (local.tee $d
        (i32.load16_u offset=0x70000 (i32.shl (i32.add (local.get $d)
          (i32.load offset=0x30000 (i32.shl (i32.load16_u (local.get $at)) (i32.const 2))))
          (i32.const 1)))))
      (local.set $at (i32.add (local.get $at) (local.get $span)))
      (i32.store16 offset=0x10000 (local.get $at) (local.tee $e
        (i32.load16_u offset=0x70000 (i32.shl (i32.add (local.get $e)
          (i32.load offset=0x30000 (i32.shl (i32.load16_u (local.get $at)) (i32.const 2))))
          (i32.const 1)))))
      (local.set $at (i32.add (local.get $at) (local.get $span)))
      (i32.store16 offset=0x10000 (local.get $at) (local.tee $f
        (i32.load16_u offset=0x70000 (i32.shl (i32.add (local.get $f)
          (i32.load offset=0x30000 (i32.shl (i32.load16_u (local.get $at)) (i32.const 2))))
          (i32.const 1)))))
      (local.set $at (i32.add (local.get $at) (local.get $span)))
      (i32.store16 offset=0x10000 (local.get $at) (local.tee $g
        (i32.load16_u offset=0x70000 (i32.shl (i32.add (local.get $g)
          (i32.load offset=0x30000 (i32.shl (i32.load16_u (local.get $at)) (i32.const 2))))
          (i32.const 1)))))
      (local.set $at (i32.add (local.get $at) (local.get $span)))
      (i32.store16 offset=0x10000 (local.get $at) (local.tee $h
        (i32.load16_u offset=0x70000 (i32.shl (i32.add (local.get $h)
          (i32.load offset=0x30000 (i32.shl (i32.load16_u (local.get $at)) (i32.const 2))))
          (i32.const 1)))))
      (local.set $from (i32.add (local.get $from) (local.get $step)))
      (br_if $steps (i32.ne (local.get $from) (local.get $end)))))

  ;; Lists the indexes whose state is 0 or above `last`, and returns how many there are. It reads
  ;; 32 at a time, so up to 31 may lie beyond `length`.
  (func (export "collect") (param $length i32) (param $last i32) (result i32)
    (local $index i32) (local $at i32) (local $bits i32) (local $out i32)
    (local $bound v128) (local $one v128)
    (local.set $bound (i16x8.splat (local.get $last)))
    (local.set $one (i16x8.splat (i32.const 1)))
    (loop $groups
      ;; Less one, state 0 wraps around to the greatest.
      (local.set $at (i32.shl (local.get $index) (i32.const 1)))
      (local.set $bits (i32.or
        (i8x16.bitmask (i8x16.narrow_i16x8_s
          (i16x8.ge_u (i16x8.sub (v128.load offset=0x10000 (local.get $at)) (local.get $one))
            (local.get $bound))
          (i16x8.ge_u (i16x8.sub (v128.load offset=0x10010 (local.get $at)) (local.get $one))
            (local.get $bound))))
        (i32.shl (i8x16.bitmask (i8x16.narrow_i16x8_s
          (i16x8.ge_u (i16x8.sub (v128.load offset=0x10020 (local.get $at)) (local.get $one))
            (local.get $bound))
          (i16x8.ge_u (i16x8.sub (v128.load offset=0x10030 (local.get $at)) (local.get $one))
            (local.get $bound))))
          (i32.const 16))))
      (if (local.get $bits) (then
        (loop $each
          (i32.store16 offset=0x20000 (local.get $out)
            (i32.add (local.get $index) (i32.ctz (local.get $bits))))
          (local.set $out (i32.add (local.get $out) (i32.const 2)))
          (br_if $each (local.tee $bits
            (i32.and (local.get $bits) (i32.sub (local.get $bits) (i32.const 1))))))))
      (local.set $index (i32.add (local.get $index) (i32.const 32)))
      (br_if $groups (i32.lt_u (local.get $index) (local.get $length))))
    (i32.shr_u (local.get $out) (i32.const 1))))
