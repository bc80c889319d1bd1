//! The procedural macros behind the crate `worms`. Depend on that crate, which wraps them.
//!
//! A macro works in stages: `input` lays its tokens out as text, `reading` has the front end of
//! `worm-core` parse and fold that, and `value`, `run_time` or `assertion` writes the expansion. Each
//! macro's input begins with the `$crate` of its wrapper.

mod advice;
mod assertion;
mod attribute;
mod claim;
mod emit;
mod error;
mod input;
mod law;
mod loops;
mod message;
#[cfg(feature = "laws")]
mod proof;
mod reading;
mod run_time;
mod steps;
mod tokens;
mod value;

use proc_macro::TokenStream;
use proc_macro2::{Span, TokenTree};
use worm_core::syntax::{Goal, Notation};

use crate::emit::Library;

fn expand(
    input: TokenStream,
    write: impl FnOnce(&Library, Vec<TokenTree>) -> proc_macro2::TokenStream,
) -> TokenStream {
    let mut tokens = proc_macro2::TokenStream::from(input).into_iter();
    match tokens.next() {
        Some(library) => write(&Library(library), tokens::without_doc_comments(tokens)),
        None => error::Error::at(Span::call_site(), "use this macro through the crate `worms`")
            .into_tokens(),
    }
    .into()
}

macro_rules! macros {
    ($($name:ident => $write:path $(, $argument:expr)?;)*) => {$(
        #[doc = concat!("What `worms` has behind `", stringify!($name), "!`.")]
        #[proc_macro]
        pub fn $name(input: TokenStream) -> TokenStream {
            expand(input, |library, tokens| $write(library, tokens $(, $argument)?))
        }
    )*};
}

macros! {
    ordinal => value::expand, Notation::Ordinal;
    worm => value::expand, Notation::Worm;
    spider => value::expand, Notation::Spider;
    autonomous_worm => value::expand, Notation::AutonomousWorm;
    autonomous_spider => value::expand, Notation::AutonomousSpider;
    formula => value::expand, Notation::Formula;
    ordinal_buf => run_time::expand, Notation::Ordinal;
    worm_buf => run_time::expand, Notation::Worm;
    spider_buf => run_time::expand, Notation::Spider;
    formula_buf => run_time::expand, Notation::Formula;
    measures => run_time::measures;
    assert_order => assertion::expand, Goal::Comparison;
    assert_rc => assertion::expand, Goal::Sequent;
    assert_glp => assertion::expand, Goal::Glp;
}

/// It needs the feature `alloc`, and `std`.
#[proc_macro_attribute]
pub fn measure(arguments: TokenStream, item: TokenStream) -> TokenStream {
    attribute::measure(arguments.into(), item.into()).into()
}
