use worms::{assert_glp, assert_order, assert_rc};

assert_order!(for a, b in [1, ω]: a + b == b + a, "sums commute");
assert_order!(for a: a < a + 1);
assert_order!(for a in [1, 0]: div(ω, a) == ω);
assert_order!(for w in [1]: w == 1);
assert_order!(for a in [1] a == 1);
assert_order!(for a, b, c, d, i, j in [0, 1, 2, 3, 4, 5, 6, 7, 8]: a == a);
assert_rc!(for m, n: <m>p => <n>p);
assert_rc!(for n: <n * 2>p => <n>p);
assert_rc!(for n: <#N>p => <n>p);
assert_rc!(unprovable for n: <n + 1>p => <n>p);
assert_glp!(for m, n if m <= n: <m>p -> [n]<m>p);

fn main() {}
