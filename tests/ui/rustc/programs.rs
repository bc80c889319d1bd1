fn is_sent(_: impl Send) {}

async fn recursive(n: u8) {
    worms::decreases!(#n);
    std::future::ready(()).await;
}

fn main() {
    is_sent(recursive(1));
}
