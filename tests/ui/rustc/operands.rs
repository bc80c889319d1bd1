fn main() {
    let _ = worms::ordinal_buf!(ω + #(0.5));
}
