//! The macros whose splices are run-time values.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use worm_core::syntax::{Goal, Notation, Place, Splices};

use crate::emit::{Library, array, greek_statement, view_name, wrapper};
use crate::error::Result;
use crate::input::Input;
use crate::reading::Reading;
use crate::steps::Steps;
use crate::tokens::{drop_trailing_comma, is_punct, take_keyword};

pub(crate) fn expand(
    library: &Library,
    mut tokens: Vec<TokenTree>,
    notation: Notation,
) -> TokenStream {
    drop_trailing_comma(&mut tokens);
    let is_checked = take_keyword(&mut tokens, "try");
    let mut input = Input::new(tokens);
    let program = library.program();
    let greek = greek_statement(input.has_greek);
    let value = match checked(library, &mut input, notation) {
        Ok(result) if is_checked => result,
        Ok(result) => quote!(#program::or_panic(#result)),
        Err(error) => error.into_tokens(),
    };
    quote!({ #greek #value })
}

/// The array of the ordinals that commas separate.
pub(crate) fn measure(library: &Library, mut tokens: Vec<TokenTree>) -> TokenStream {
    drop_trailing_comma(&mut tokens);
    let parts = tokens
        .split(|token| is_punct(token, ','))
        .map(|part| expand(library, part.to_vec(), Notation::Ordinal));
    quote!([#(#parts),*])
}

/// An expression of the type `Result<_, Error>`.
fn checked(library: &Library, input: &mut Input, notation: Notation) -> Result<TokenStream> {
    let reading = Reading::new(input, Goal::Value(notation), Splices::RunTimeValues)?;
    let folded = reading.fold()?;
    let program = library.program();
    let value = &folded.operands[0];
    let mut steps = Steps::at_run_time(&folded);
    let root = &library.0;
    let view = view_name(notation);
    let owned = format_ident!("{}Buf", view_name(notation));
    if let Some(words) = value.words() {
        let words = array(words.iter().copied());
        let warnings = reading.warnings();
        let value = quote!(#root::#owned::from(#root::#view { __words: &#words }));
        return Ok(quote!({ #warnings #program::known(#value) }));
    }
    steps.want(0, [value, value]);
    let splices = steps.splices(library, reading.input, &quote!(#program::room()))?;
    // A constant of the same name would turn a binding into a pattern.
    let name = |place: usize| {
        Ident::new(&format!("__worms_{place}"), Span::mixed_site().located_at(splices[place].span))
    };
    let mut written: Vec<usize> = (0..splices.len()).collect();
    written.sort_by_key(|place| splices[*place].start);
    let names = written.iter().map(|place| name(*place));
    let expressions = written.iter().map(|place| &splices[*place].expression);
    let mut warnings = reading.warnings();
    let lent: Vec<_> = (splices.iter().enumerate())
        .map(|(number, splice)| {
            let name = name(number);
            let place = wrapper(splice.place);
            if splice.place == Place::AsBareEntry {
                let method = quote_spanned!(splice.span=> caution);
                warnings.extend(quote!(#program::AsBareEntry(#name).#method();));
            }
            quote!(#program::lend::<#program::#place<()>, _>(#name))
        })
        .collect();
    let count = steps.len();
    let (algorithms, code) = steps.for_program(library);
    let compute = quote!(#program::compute::<#count, #root::#owned>);
    let result = match folded.powers_of_polynomial().filter(|_| notation == Notation::Ordinal) {
        Some(powers) => {
            let powers = array(powers);
            let all = Ident::new("__worms_all", Span::mixed_site());
            let in_general = quote!(|#all| #compute(#algorithms, #all, &#code));
            quote!(#program::polynomial(#powers, || [#(#lent),*], #in_general))
        }
        None => quote!(#compute(#algorithms, &[#(#lent),*], &#code)),
    };
    // A scrutinee keeps its temporaries until the steps have run.
    Ok(quote!(match (#(&(#expressions),)*) { (#(#names,)*) => { #warnings #result } }))
}
