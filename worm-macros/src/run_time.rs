//! The macros whose splices are run-time values.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use worm_core::syntax::{Goal, Notation, Place, Splices};

use crate::emit::{Library, array, greek_statement, view_name, wrapper};
use crate::error::{Error, Result};
use crate::input::Input;
use crate::message::text_of;
use crate::reading::Reading;
use crate::steps::Steps;
use crate::tokens::{drop_trailing_comma, is_punct, string_in, take_keyword, unwrapped};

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

/// The array of the ordinals that commas separate, and the message after them.
pub(crate) fn measures(library: &Library, mut tokens: Vec<TokenTree>) -> TokenStream {
    drop_trailing_comma(&mut tokens);
    if let [TokenTree::Group(group)] = &unwrapped(tokens.clone())[..]
        && group.stream().into_iter().any(|token| is_punct(&token, ','))
    {
        let advice = format!("a list of measures takes no brackets\nwrite `{}`", group.stream());
        let error = Error::at(group.span(), advice.replace("# ", "#")).into_tokens();
        let root = &library.0;
        return quote!(([{ let measure: #root::OrdinalBuf = #error; measure }], ""));
    }
    let mut parts: Vec<&[TokenTree]> = tokens.split(|token| is_punct(token, ',')).collect();
    let message = if let [_, .., last] = parts[..] { message_in(last) } else { None };
    if message.is_some() {
        parts.pop();
    }
    let measures = parts.iter().map(|part| expand(library, part.to_vec(), Notation::Ordinal));
    let remark = message.map(|message| format!(": {message}")).unwrap_or_default();
    quote!(([#(#measures),*], #remark))
}

/// A string is one more measure if it reads as one, or has a splice.
fn message_in(tokens: &[TokenTree]) -> Option<String> {
    let text = text_of(tokens)?;
    let has_splice = text.split('#').skip(1).any(|after| {
        after.starts_with(|next: char| next == '(' || next == '_' || next.is_alphabetic())
    });
    let mut input = Input::new(tokens.to_vec());
    let is_string = string_in(&unwrapped(tokens.to_vec())).is_some();
    let reads =
        Reading::new(&mut input, Goal::Value(Notation::Ordinal), Splices::RunTimeValues).is_ok();
    (!is_string || !(reads || has_splice)).then_some(text)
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
    written.sort_unstable_by_key(|place| splices[*place].start);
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
