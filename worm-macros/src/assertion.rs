//! The macros that check a claim. A false one without splices is reported by the macro, at its own tokens.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use worm_core::syntax::{Goal, Splices};

use crate::claim::Assertion;
use crate::emit::{Library, greek_statement};
use crate::error::{Error, Result};
use crate::input::Input;
use crate::law;
use crate::loops::Loops;
use crate::message::take_message;
use crate::reading::Reading;
use crate::tokens::{drop_trailing_comma, take_keyword, unbracketed};

/// An item or, after `const`, a block of the type `()`. The item is written here because rustc would
/// offer to edit one in the wrapper.
pub(crate) fn expand(library: &Library, mut tokens: Vec<TokenTree>, goal: Goal) -> TokenStream {
    drop_trailing_comma(&mut tokens);
    let is_inline = goal != Goal::Glp && take_keyword(&mut tokens, "const");
    let message = take_message(&mut tokens);
    let mut input = Input::new(unbracketed(tokens));
    let greek = greek_statement(input.has_greek);
    let statements = message
        .and_then(|message| statements(library, &mut input, goal, message.as_deref(), is_inline))
        .unwrap_or_else(Error::into_tokens);
    let block = quote!({ #greek #statements });
    if is_inline { block } else { quote!(const _: () = #block;) }
}

fn statements(
    library: &Library,
    input: &mut Input,
    goal: Goal,
    message: Option<&str>,
    is_inline: bool,
) -> Result<TokenStream> {
    let reading = &Reading::new(input, goal, Splices::Constants)?;
    let checks = match reading.line.law() {
        #[cfg(feature = "laws")]
        Some(law) if law.is_open() => {
            crate::proof::check(library, reading, message, law).map(|()| TokenStream::new())
        }
        Some(law) => law::checks(library, reading, message, law, is_inline),
        None => {
            let loops = &Loops::default();
            Assertion { library, reading, message, folded: &reading.fold()?, instance: None, loops }
                .checks()
        }
    };
    // A caution may be why the claim fails, so it is given then too.
    let checks = checks.unwrap_or_else(Error::into_tokens);
    let warnings = reading.warnings();
    Ok(quote!(#warnings #checks))
}
