fn main() {
    let _ = worms::ordinal!();
}
