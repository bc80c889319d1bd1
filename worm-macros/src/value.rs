//! The macros that give a constant. Without a splice it is a struct literal, which is also a pattern.

use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote};
use worm_core::eval::Folded;
use worm_core::syntax::{Goal, Notation, Splices};

use crate::emit::{Library, array, greek_statement, view_name};
use crate::error::{Error, Result};
use crate::input::Input;
use crate::reading::Reading;
use crate::steps::Steps;
use crate::tokens::{drop_trailing_comma, find_word, take_keyword, take_workspace};

pub(crate) fn expand(
    library: &Library,
    mut tokens: Vec<TokenTree>,
    notation: Notation,
) -> TokenStream {
    drop_trailing_comma(&mut tokens);
    if matches!(notation, Notation::Ordinal | Notation::Worm | Notation::Spider)
        && let Some(space) = take_workspace(&mut tokens)
    {
        return in_workspace(library, &space, Input::new(tokens), notation)
            .unwrap_or_else(Error::into_tokens);
    }
    let is_inline = take_keyword(&mut tokens, "const");
    let mut input = Input::new(tokens);
    let program = library.program();
    let name = view_name(notation);
    let has_greek = input.has_greek;
    let reading = Reading::new(&mut input, Goal::Value(notation), Splices::Constants);
    let warnings = reading.as_ref().map(Reading::warnings).unwrap_or_default();
    let view = if warnings.is_empty() {
        let name = if has_greek { format_ident!("{name}ω") } else { name };
        quote!(#program::views::#name)
    } else {
        let name = format_ident!("Cautious{name}");
        let greek = greek_statement(has_greek);
        quote!(#program::views::#name::<{ #greek #warnings true }>)
    };
    let value = reading.and_then(|reading| {
        let folded = reading.fold()?;
        match folded.operands[0].words() {
            Some(words) => {
                let words = array(words.iter().copied());
                Ok(quote!(#view { __words: &#words }))
            }
            None => with_splices(library, reading.input, &folded, &view, is_inline),
        }
    });
    value.unwrap_or_else(|error: Error| {
        let error = error.into_tokens();
        quote!(#view { __words: #error })
    })
}

/// A `Result` whose value lives in the workspace.
fn in_workspace(
    library: &Library,
    space: &TokenStream,
    mut input: Input,
    notation: Notation,
) -> Result<TokenStream> {
    let greek = greek_statement(input.has_greek);
    let reading = Reading::new(&mut input, Goal::Value(notation), Splices::Constants)?;
    let folded = reading.fold()?;
    let value = &folded.operands[0];
    let mut steps = Steps::at_compile_time(&folded, reading.input);
    steps.want(0, [value, value]);
    let splices = steps.const_splices(library, reading.input, folded.span)?;
    let count = steps.len();
    let code = steps.code();
    let warnings = reading.warnings();
    let root = &library.0;
    let view = view_name(notation);
    Ok(quote!({
        #greek #warnings
        match (#space).__evaluate::<#count>(&#splices, &#code) {
            ::core::result::Result::Ok(__worms_words) => {
                ::core::result::Result::Ok(#root::#view { __words: __worms_words })
            }
            ::core::result::Result::Err(__worms_error) => {
                ::core::result::Result::Err(__worms_error)
            }
        }
    }))
}

fn with_splices(
    library: &Library,
    input: &Input,
    folded: &Folded,
    view: &TokenStream,
    is_inline: bool,
) -> Result<TokenStream> {
    let program = library.program();
    let value = &folded.operands[0];
    let mut steps = Steps::at_compile_time(folded, input);
    steps.want(0, [value, value]);
    let splices = steps.const_splices(library, input, folded.span)?;
    let count = steps.len();
    let code = steps.code();
    let arguments = quote!(&#splices, &#code);
    if is_inline {
        return Ok(quote!(const {
            #view {
                __words: #program::Padded::words(
                    &const { #program::evaluate_inline::<#count>(#arguments) }
                )
            }
        }));
    }
    let padded = quote!((&#program::evaluate::<#count>(#arguments)));
    let exact = |padded| quote!(#view { __words: &const { #padded.exactly::<{ #padded.len }>() } });
    // An inner item cannot mention `Self`. Without one the steps stand twice, and so may an error in them.
    if find_word(arguments, &["Self"]).is_some() {
        return Ok(exact(padded));
    }
    let exact = exact(quote!(__WORMS_PADDED));
    Ok(quote!({
        const __WORMS_PADDED: &#program::Padded = #padded;
        #exact
    }))
}
