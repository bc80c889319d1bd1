//! What the compiler says of each kind of mistake.
//! `TRYBUILD=overwrite cargo test --test compiler bad_notation` renews the snapshots.

#[test]
fn mistakes_fail_to_compile_and_the_rest_runs() {
    let cases = trybuild::TestCases::new();
    cases.pass("tests/ui/pass/*.rs");
    cases.compile_fail("tests/ui/fail/*.rs");
    // These hold rustc's own wording, which changes between releases.
    if rustversion::cfg!(stable(1.95)) {
        cases.compile_fail("tests/ui/rustc/*.rs");
    }
}
