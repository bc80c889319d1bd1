//! Short lines that ask for much, and long ones. The benchmark of refusals has them too.

pub fn lines() -> Vec<String> {
    let list = (0..500).map(|n| n.to_string()).collect::<Vec<_>>().join(", ");
    let offsets: String = (0..40).map(|n| format!("<n+{}>", 240_000 + n)).collect();
    vec![
        "rc for n: <n+10000>T => <9^40000>T".into(),
        format!("rc for n: {offsets}T => T"),
        "cf((a+1)^1000000) + b + c >= c".into(),
        format!("for a, b in [{list}]: (w+1)^20000 + a > b"),
        format!("for a, b in [{list}]: 3^80000 + a > b"),
        format!("for a, b in [{list}]: slow(ζ_0, 2) + natural_product((w+1)^300, (w+a)^300) > b"),
        "<1>^4000000 T;".repeat(40),
        format!("for a in [{}]: a > 0", "<1>^4000000 T, ".repeat(40)),
        (0..40).map(|n| format!("let a{n} = <1>^4000000 T;")).collect(),
        "(w+1)^1000000;".repeat(40),
        "2^131071;".repeat(10_000),
        "1;".repeat(5_000_000),
        "1+".repeat(20_000_000) + "1",
        "1+".repeat(4_000_000) + "1",
        "p&".repeat(480_000) + "p",
        ":expand fast((w+1)^100000, 9^999)".into(),
    ]
}

/// Lines that took time in the square of their length.
pub fn repetitive(count: usize) -> [String; 3] {
    [
        "w^2_1 + ".repeat(count) + "1",
        "w^2_1;".repeat(count),
        (0..count).map(|n| format!("let a{n} = {n};")).collect(),
    ]
}
