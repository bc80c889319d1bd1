//! The procedural macros behind the crate `worms`. Depend on that crate, which wraps them.
//!
//! A macro works in stages: `source` lays its tokens out as text, the parser of `worm-core` reads and
//! evaluates that, and `value` or `assertion` writes the expansion. Each macro's input begins with the
//! `$crate` of its wrapper.

mod assertion;
mod emit;
mod source;
mod value;

use proc_macro::TokenStream;
use worm_core::syntax::Notation;

use crate::emit::Emitter;
use crate::source::Source;

#[derive(Clone, Copy)]
enum Macro {
    Value(Notation),
    AssertOrder,
    AssertRc,
    AssertGlp,
}

fn expand(kind: Macro, input: TokenStream) -> TokenStream {
    let mut tokens = proc_macro2::TokenStream::from(input).into_iter();
    let Some(library) = tokens.next() else {
        return syn::Error::new(
            proc_macro2::Span::call_site(),
            "use this macro through the crate `worms`",
        )
        .into_compile_error()
        .into();
    };
    let is_value = matches!(kind, Macro::Value(_));
    let (source, message) = Source::new(tokens.collect(), !is_value);
    let emitter = Emitter { library, source: &source };
    let expansion = message.and_then(|message| match kind {
        Macro::Value(notation) => value::expand(&emitter, notation),
        Macro::AssertOrder => assertion::order(&emitter, message.as_deref()),
        Macro::AssertRc => assertion::rc(&emitter, message.as_deref()),
        Macro::AssertGlp => assertion::glp(&emitter, message.as_deref()),
    });
    let expression = expansion.unwrap_or_else(syn::Error::into_compile_error);
    emitter.finish(expression).into()
}

macro_rules! macros {
    ($($name:ident => $kind:expr,)*) => {$(
        #[doc = concat!("The implementation of `worms::", stringify!($name), "!`.")]
        #[proc_macro]
        pub fn $name(input: TokenStream) -> TokenStream {
            expand($kind, input)
        }
    )*};
}

macros! {
    ordinal => Macro::Value(Notation::Ordinal),
    worm => Macro::Value(Notation::Worm),
    spider => Macro::Value(Notation::Spider),
    autonomous_worm => Macro::Value(Notation::AutonomousWorm),
    autonomous_spider => Macro::Value(Notation::AutonomousSpider),
    formula => Macro::Value(Notation::Formula),
    assert_order => Macro::AssertOrder,
    assert_rc => Macro::AssertRc,
    assert_glp => Macro::AssertGlp,
}
